#include "core/sim/machine.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace launchscope::sim {
namespace {

using namespace literals;
using testing::ElementsAre;
using trace::StepKind;

Vocabulary smallVocabulary() {
    Vocabulary vocabulary;
    const auto define = [&](std::string_view name, Mechanism mechanism, const std::vector<std::string>& methods) {
        Operation& operation = vocabulary.define(name);
        operation.mechanism = mechanism;
        operation.thread = mechanism == Mechanism::Post ? "main" : "";
        operation.what = "MSG";
        for (const std::string& method : methods) {
            operation.frames.push_back({.method = {.name = method}});
        }
    };
    define("note", Mechanism::Note, {});
    define("records.update", Mechanism::Note, {});
    define("loop", Mechanism::Call, {"A.loop"});
    define("chain", Mechanism::Call, {"A.outer", "A.inner"});
    define("absent", Mechanism::Call, {});
    define("ask", Mechanism::Binder, {"B.ask"});
    define("tell", Mechanism::Oneway, {"B.tell"});
    define("write", Mechanism::Socket, {"B.read"});
    define("message", Mechanism::Post, {"A.handle"});
    return vocabulary;
}

class MachineTest : public testing::Test {
protected:
    MachineTest() { machine.beginAction("note"_op, "", "group", "phase"); }

    [[nodiscard]] std::vector<StepKind> kindsAfterAction() const {
        std::vector<StepKind> kinds;
        for (const trace::Step& step : std::span(trace.steps).subspan(1)) {
            kinds.push_back(step.kind);
        }
        return kinds;
    }

    Machine::Work noting(int number) {
        return [this, number] { ran.push_back(number); };
    }

    Vocabulary vocabulary = smallVocabulary();
    trace::Trace trace;
    Machine machine{vocabulary, trace};
    trace::ProcessId app = machine.addProcess("app", 10);
    trace::ProcessId server = machine.addProcess("server", 11);
    std::vector<int> ran;
};

TEST_F(MachineTest, ASynchronousCallNestsAndRepliesOnTheCallersThread) {
    {
        const Frame there = machine.switchTo(app);
        const Frame outer = machine.call("chain"_op);
        Frame call = machine.send("ask"_op, server);
        call.reply("42");
    }
    ASSERT_THAT(kindsAfterAction(), ElementsAre(StepKind::Call, StepKind::Call, StepKind::Binder, StepKind::Reply));
    EXPECT_EQ(trace.steps[3].cause, 2U);
    EXPECT_EQ(trace.steps[3].parent, trace::none);
    EXPECT_EQ(trace.threadOf(3).name, "binder");
    EXPECT_EQ(trace.steps[3].peer, 4U);
    EXPECT_EQ(trace.steps[4].parent, 2U);
    EXPECT_EQ(trace.labelOf(4), "42");
    EXPECT_EQ(trace.steps[1].last, 4U);
}

TEST_F(MachineTest, OnewayGetsNoReplyAndBinderWithinAProcessIsACall) {
    const Frame there = machine.switchTo(app);
    {
        const Frame call = machine.send("tell"_op, server);
    }
    {
        const Frame call = machine.send("ask"_op, app);
    }
    EXPECT_THAT(kindsAfterAction(), ElementsAre(StepKind::Oneway, StepKind::Call));
}

TEST_F(MachineTest, JobsRunByTimeThenInOrderAndNotOnceCancelled) {
    machine.post("message"_op, app, noting(3), 5);
    machine.post("message"_op, app, noting(1));
    machine.cancel(machine.post("message"_op, app, noting(9)));
    machine.post("message"_op, server, noting(2));
    machine.runUntilIdle();
    EXPECT_THAT(ran, ElementsAre(1, 2, 3));
    EXPECT_EQ(machine.now(), 5U);
    EXPECT_THAT(trace.history.aliveAt(trace.size() - 1), testing::IsEmpty());
}

TEST_F(MachineTest, APostThatTheReleaseLacksRunsAtOnce) {
    machine.post("absent"_op, app, noting(1), 100);
    EXPECT_THAT(ran, ElementsAre(1));
}

TEST_F(MachineTest, ABusyThreadKeepsItsMessagesInOrder) {
    machine.post("message"_op, app, noting(2), 1);
    machine.post("message"_op, app, noting(3), 2);
    machine.post("message"_op, server, noting(1), 50);
    machine.occupy(app, 100);
    machine.runUntilIdle();
    EXPECT_THAT(ran, ElementsAre(1, 2, 3));
}

TEST_F(MachineTest, OthersRunWhileACallLingersButItsOwnThreadsDoNot) {
    const trace::ProcessId third = machine.addProcess("third", 12);
    machine.post("message"_op, app, noting(3), 1);
    machine.post("message"_op, third, noting(1), 2);
    {
        const Frame there = machine.switchTo(app);
        const Frame call = machine.send("write"_op, server);
        machine.linger(call, 5);
        ran.push_back(2);
    }
    machine.runUntilIdle();
    EXPECT_THAT(ran, ElementsAre(1, 2, 3));
}

TEST_F(MachineTest, MessagesRunOnTheResidentFrame) {
    machine.resume(app, 0, [&] { machine.reside("loop"_op); });
    machine.post("message"_op, app, noting(1), 1);
    machine.runUntilIdle();
    const std::vector<trace::StepId> stack = trace.stackAt(trace.size() - 1);
    ASSERT_EQ(stack.size(), 2U);
    EXPECT_EQ(trace.methodOf(stack[1])->name, "A.loop");
}

TEST_F(MachineTest, ADeadProcessDoesNoWork) {
    machine.post("message"_op, app, noting(1));
    machine.kill("note"_op, app, "why", [] {});
    machine.post("message"_op, app, noting(2));
    machine.runUntilIdle();
    EXPECT_THAT(ran, testing::IsEmpty());
    EXPECT_THROW({ const Frame call = machine.send("ask"_op, app); }, std::logic_error);
}

TEST_F(MachineTest, AChangeAfterACallHasReturnedGetsAStepOfItsOwn) {
    const Frame there = machine.switchTo(app);
    const Frame outer = machine.call("loop"_op);
    const trace::EntityId task = machine.create(trace::EntityKind::Task);
    machine.leaf("chain"_op);
    machine.set(task, trace::Field::Id, "7");
    EXPECT_EQ(trace.history.entity(task).born, 1U);
    EXPECT_EQ(trace.steps.back().kind, StepKind::Update);
    EXPECT_EQ(trace.history.entity(task).changes.back().step, trace.size() - 1);
}

TEST_F(MachineTest, JobsThatWaitGoOnInTheOrderOfTheirTimes) {
    const auto waiting = [this](int number, Millis duration) {
        return [this, number, duration] {
            machine.wait(duration);
            ran.push_back(number);
        };
    };
    machine.allowWaits(app);
    machine.allowWaits(server);
    machine.post("message"_op, app, waiting(1, 10));
    machine.post("message"_op, app, noting(2));
    machine.post("message"_op, server, waiting(3, 1000));
    machine.runUntilIdle();
    EXPECT_THAT(ran, ElementsAre(1, 2, 3));
    EXPECT_EQ(machine.now(), 1000U);
}

TEST_F(MachineTest, ABlockedBinderThreadLeavesCallsToAnother) {
    machine.allowWaits(app);
    machine.post("message"_op, app, [this] {
        const Frame asking = machine.send("ask"_op, server);
        ran.push_back(machine.wait(500) ? 1 : 0);
    });
    machine.later(5, [this] {
        const Frame telling = machine.send("tell"_op, server);
        machine.wake(app);
    });
    machine.runUntilIdle();
    EXPECT_THAT(ran, ElementsAre(1));
    EXPECT_EQ(machine.now(), 5U);
    EXPECT_EQ(trace.threads.back().name, "binder 2");
}

TEST_F(MachineTest, ADeathUnwindsTheJobThatWaits) {
    machine.allowWaits(app);
    machine.post("message"_op, app, [this] {
        const Frame asking = machine.send("ask"_op, server);
        machine.wait();
        ran.push_back(1);
    });
    machine.later(5, [this] { machine.kill("note"_op, app, "", [] {}); });
    machine.runUntilIdle();
    EXPECT_TRUE(ran.empty());
    EXPECT_THAT(kindsAfterAction(), testing::Contains(StepKind::Reply));
    EXPECT_EQ(trace.steps.back().kind, StepKind::Death);
}

TEST_F(MachineTest, AfterAnUncaughtExceptionTheThreadTakesNoMessage) {
    machine.allowWaits(app);
    machine.post("message"_op, app, [this] { machine.throwUncaught("message"_op, noting(1)); });
    machine.post("message"_op, app, noting(2));
    machine.runUntilIdle();
    EXPECT_THAT(ran, ElementsAre(1));
}

TEST_F(MachineTest, AnErrorInAJobComesOutWhileAnotherStillWaits) {
    machine.allowWaits(app);
    machine.allowWaits(server);
    machine.post("message"_op, app, [this] { machine.wait(); });
    machine.post("message"_op, server, [] { throw std::runtime_error("refused"); });
    EXPECT_THROW(machine.runUntilIdle(), std::runtime_error);
}

} // namespace
} // namespace launchscope::sim
