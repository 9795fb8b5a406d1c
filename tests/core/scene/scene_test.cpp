#include "core/android/engine.h"
#include "core/scenario/library.h"
#include "core/scene/containers.h"
#include "core/scene/records.h"
#include "core/scene/screen.h"
#include "core/text/narrator.h"

#include <gmock/gmock.h>

namespace launchscope::scene {
namespace {

using testing::ElementsAre;

std::string_view nameOfRecord(const trace::Trace& trace, trace::StepId step, std::string_view wanted = {}) {
    const trace::EntityId record = recordThatMatters(trace, step, wanted).value_or(0);
    return classOf(trace::Snapshot(trace, step).value(record, trace::Field::Component));
}

TEST(Records, TheOneThatMattersChangedLastUnlessAnotherIsWanted) {
    const trace::Trace trace = android::run(scenario::loadScenario("cold-start"), 10);
    EXPECT_EQ(nameOfRecord(trace, 0), "Launcher");
    EXPECT_EQ(nameOfRecord(trace, 0, "Inbox"), "Launcher");
    EXPECT_EQ(nameOfRecord(trace, trace.size() - 1), "Inbox");
    EXPECT_EQ(nameOfRecord(trace, trace.size() - 1, "Launcher"), "Launcher");
    EXPECT_FALSE(recordThatMatters(android::run(scenario::loadScenario("boot"), 10), 0));
}

TEST(Records, EachChangeOnEitherTrackHasItsCause) {
    const trace::Trace trace = android::run(scenario::loadScenario("cold-start"), 10);
    const text::Narrator narrator(trace, text::Language::English);
    const trace::StepId end = trace.size() - 1;
    std::vector<std::string> told;
    for (const StateChange& change : historyOf(trace, recordThatMatters(trace, end, "Inbox").value_or(0), end)) {
        told.push_back(narrator.caption(change.cause) + (change.client ? " app " : " server ") +
                       std::string(change.state) + (change.current ? "!" : ""));
    }
    EXPECT_THAT(told, ElementsAre("startActivity(Inbox) server INITIALIZING", "attachApplication server RESUMED!",
                                  "scheduleTransaction(LaunchActivityItem) app ON_CREATE",
                                  "scheduleTransaction(LaunchActivityItem) app ON_START",
                                  "scheduleTransaction(LaunchActivityItem) app ON_RESUME!"));
}

TEST(Screen, NamesTheAppByItsLabelAndListsItsTask) {
    const scenario::Scenario scenario = scenario::loadScenario("cold-start");
    const trace::Trace trace = android::run(scenario, 14);
    const Screen screen = screenAt(trace, trace.size() - 1, Apps(scenario), text::Catalog::of({}));
    EXPECT_EQ(screen.kind + ' ' + screen.app.label + ' ' + screen.app.detail, "app Mail Inbox");
    ASSERT_EQ(screen.recents.size(), 1U);
    EXPECT_EQ(screen.recents.front().label, "Mail");
    EXPECT_THAT(screen.choices, testing::IsEmpty());
}

TEST(Screen, TellsSleepFromTheDarkBeforeBootAndWordsADialog) {
    const auto screenWith = [](std::initializer_list<std::pair<trace::Field, const char*>> fields) {
        trace::Trace made;
        const trace::EntityId device = made.history.create(trace::EntityKind::Device, 0);
        for (const auto& [field, value] : fields) {
            made.history.set(device, field, made.texts.intern(value), 0);
        }
        return screenAt(made, 0, Apps(), text::Catalog::of({}));
    };
    using enum trace::Field;
    EXPECT_EQ(screenWith({{Screen, "off"}, {UserState, "BOOTING"}}).kind, "off");
    EXPECT_EQ(screenWith({{Screen, "off"}, {UserState, "RUNNING_UNLOCKED"}}).kind, "asleep");
    const scene::Dialog anr = screenWith({{Dialog, "notResponding"}, {DialogFor, "com.example.mail"}}).dialog;
    EXPECT_EQ(anr.title, "Mail isn't responding");
    EXPECT_THAT(anr.buttons, ElementsAre("Close app", "Wait"));
}

TEST(Containers, NestAsEachReleaseDoes) {
    const auto treeOn = [](int release) {
        const trace::Trace trace = android::run(scenario::loadScenario("task-affinity"), release);
        std::string tree;
        for (const Container& each : containersAt(trace, trace.size() - 1, text::Catalog::of({}), 100)) {
            tree += each.type == "ActivityRecord" ? "*" : ' ' + std::to_string(each.depth) + each.type;
        }
        return tree;
    };
    EXPECT_EQ(treeOn(8), " 0ActivityStackSupervisor 1ActivityDisplay 2ActivityStack 3TaskRecord* 3TaskRecord** "
                         "2ActivityStack 3TaskRecord*");
    EXPECT_EQ(treeOn(10), " 0RootActivityContainer 1ActivityDisplay 2ActivityStack 3TaskRecord* 2ActivityStack "
                          "3TaskRecord** 2ActivityStack 3TaskRecord*");
    EXPECT_EQ(treeOn(14), " 0RootWindowContainer 1DisplayContent 2TaskDisplayArea 3Task* 3Task** 3Task 4Task*");
}

TEST(Topics, HoldEachBuiltInScenarioOnceWithTheBasicsFirst) {
    std::vector<std::string> names;
    for (const scenario::Topic& topic : scenario::builtInTopics()) {
        EXPECT_TRUE(text::Catalog::of({}).find("topic." + std::string(topic.key)));
        names.insert(names.end(), topic.names.begin(), topic.names.end());
    }
    EXPECT_EQ(names.front(), "cold-start");
    EXPECT_THAT(names, testing::UnorderedElementsAreArray(scenario::builtInNames()));
}

} // namespace
} // namespace launchscope::scene
