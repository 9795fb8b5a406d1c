#include "tests/core/android/outcome.h"

namespace launchscope::android {

using testing::HasSubstr;
using trace::Field;

TEST_P(OnEveryRelease, ATrampolineGetsOnlyOnCreateAndOnDestroy) {
    const Outcome splash = play("app-trampoline");
    EXPECT_EQ(splash.callbacks(-1, "Splash"), "onCreate onDestroy");
    EXPECT_EQ(splash.tasks(), "Inbox:RESUMED | Launcher:STOPPED");
    EXPECT_EQ(splash.device(Field::StartKind), "cold");
    EXPECT_EQ(splash.steps("splash.type=splash").size(), 1U);
    EXPECT_TRUE(splash.has("splash.type=takenOver"));
    EXPECT_EQ(splash.steps("log.launchTime").size(), 1U);
}

TEST_P(OnEveryRelease, AStartAloneSkipsNoCallback) {
    const Outcome kept = play(scenarioOf("{name: .A, launcher: true, onCreate: [{start: .B}]}, {name: .B}", "tap: m"));
    EXPECT_THAT(kept.callbacks(-1, "A."), testing::StartsWith("onCreate onStart onResume onPause"));
    EXPECT_EQ(kept.tasks(), "B:RESUMED A:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, AFinishSkipsWhatWouldBringTheActivityFurtherUp) {
    const auto callbacks = [](const std::string& where) {
        return play(scenarioOf("{name: .A, launcher: true, " + where + ": [finish]}", "tap: m")).callbacks(-1, "A.");
    };
    EXPECT_EQ(callbacks("onCreate"), "onCreate onDestroy");
    EXPECT_EQ(callbacks("onStart"), "onCreate onStart onStop onDestroy");
    EXPECT_EQ(callbacks("onResume"), "onCreate onStart onResume onPause onStop onDestroy");
}

TEST_P(OnEveryRelease, AStartAfterFinishLeavesTheTaskUntil14) {
    const Outcome late =
        play(scenarioOf("{name: .A, launcher: true, onCreate: [finish, {start: .B}]}, {name: .B}", "tap: m"));
    EXPECT_EQ(late.has("flags.newTask=callerFinishing"), release() < 14);
    EXPECT_EQ(late.steps("place.createTask").size(), release() < 14 ? 2U : 1U);
    EXPECT_THAT(late.tasks(), testing::StartsWith("B:RESUMED |"));
    EXPECT_EQ(late.after().value(late.after().tasks().front(), Field::Component), "m/.A");
}

TEST_P(OnEveryRelease, NoDisplayHasNoWindowAndMustFinishFromTarget23) {
    const Outcome link = play("app-no-display");
    EXPECT_EQ(link.steps("window.addToDisplay").size(), 1U);
    const std::string lazy = "{name: .A, launcher: true, noDisplay: true}";
    EXPECT_EQ(play(scenarioOf(lazy, "tap: m")).device(Field::Toast), "IllegalStateException");
    EXPECT_EQ(play(scenarioOf(lazy, "tap: m", "targetSdkVersion: 22,")).tasks(), "A:RESUMED | Launcher:PAUSED");
}

TEST_P(OnEveryRelease, AResultCarriesTheCodeThatWasSetBeforeFinish) {
    const auto codeAfter = [](const std::string& script) {
        const Outcome asked = play(scenarioOf("{name: .A, launcher: true}, {name: .B, onResume: [" + script + "]}",
                                              "tap: m, start: {activity: .B, forResult: true}"));
        return std::string(asked.trace().labelOf(asked.steps("callback.onActivityResult").at(0)));
    };
    EXPECT_EQ(codeAfter("{setResult: OK}, finish"), "RESULT_OK");
    EXPECT_EQ(codeAfter("{setResult: 7}, finish"), "7");
    EXPECT_EQ(codeAfter("finish, {setResult: OK}"), "RESULT_CANCELED");
}

TEST_P(OnEveryRelease, OnCreateAndOnNewIntentShowWhatTheyReceive) {
    const Outcome twice = play(scenarioOf("{name: .A, launcher: true, launchMode: singleTop}",
                                          "tap: m, start: {activity: .A, data: 'doc://7'}, rotate"));
    const auto argument = [&](std::string_view operation, std::size_t index, std::string_view name) {
        return std::string(twice.trace().argumentOf(twice.steps(operation).at(index), name).value_or("?"));
    };
    EXPECT_EQ(argument("callback.onCreate", 0, "intent"), "act=MAIN cat=[LAUNCHER] cmp=m/.A");
    EXPECT_EQ(argument("callback.onCreate", 0, "savedInstanceState"), "null");
    EXPECT_EQ(argument("callback.onNewIntent", 0, "intent"), "dat=doc://7 cmp=m/.A");
    EXPECT_EQ(argument("callback.onCreate", 1, "intent"), "act=MAIN cat=[LAUNCHER] cmp=m/.A");
    EXPECT_EQ(argument("callback.onCreate", 1, "savedInstanceState"), "Bundle");
}

TEST_P(OnEveryRelease, OfSeveralStartsOnlyTheLastIsCreatedAtOnce) {
    const Outcome stack = play("app-parent-stack");
    EXPECT_EQ(stack.tasks(0), "Message:RESUMED Inbox:INITIALIZING | Launcher:STOPPED");
    EXPECT_EQ(stack.callbacks(1, "Inbox"), "onCreate onStart onResume");
    const Outcome broken = play(
        scenarioOf("{name: .A, launcher: true}, {name: .B}, {name: .C}", "tap: m, startActivities: [.B, .Gone, .C]"));
    EXPECT_EQ(broken.tasks(), "B:RESUMED A:STOPPED | Launcher:STOPPED");
    EXPECT_EQ(broken.device(Field::Toast), "ActivityNotFoundException");
}

TEST_P(OnEveryRelease, AScenarioThatWouldNeverEndIsStoppedWithItsLoop) {
    EXPECT_THAT(
        refusalOf(
            scenarioOf("{name: .A, launcher: true, onResume: [{start: .B}]}, {name: .B, onCreate: [finish]}", "tap: m"),
            release()),
        testing::AllOf(HasSubstr("test.yaml:2"), HasSubstr("A.onResume → B.onCreate → A.onResume")));
    EXPECT_THAT(refusalOf(scenarioOf("{name: .A, launcher: true, onCreate: [recreate]}", "tap: m"), release()),
                HasSubstr("A.onCreate → A.onCreate"));
}

TEST_P(OnEveryRelease, AFirstCrashHasADialogOnlyOn8AndASecondOnAll) {
    const Outcome twice = play("app-crash");
    EXPECT_TRUE(twice.inOrder({release() == 8 ? "crash.shown=hasStopped" : "crash.shown=first",
                               "crash.shown=keepsStopping", "crash.dismiss", "death"}));
    EXPECT_EQ(twice.callbacks(-1, "Inbox"), "onCreate");
    EXPECT_EQ(twice.tasks(), "Launcher:RESUMED");
    const trace::Snapshot waiting(twice.trace(), twice.steps("pause.timeout").back());
    EXPECT_EQ(waiting.device(Field::Dialog), "keepsStopping");
    EXPECT_EQ(twice.device(Field::Dialog), "");
}

TEST_P(OnEveryRelease, ACrashTakesAPausedCallerAlongButNotAStoppedOne) {
    const std::string three = "{name: .A, launcher: true}, {name: .B}, {name: .C, process: ':c', onCreate: [crash]}";
    EXPECT_EQ(play(scenarioOf(three, "tap: m, start: .B, start: .C")).tasks(), "A:RESUMED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ACrashInTheApplicationLeavesNoActivity) {
    const Outcome crashed = play("app-crash-application");
    EXPECT_EQ(crashed.callbacks(-1, "Inbox"), "");
    EXPECT_EQ(crashed.tasks(), "Launcher:RESUMED");
    EXPECT_EQ(crashed.has("crash.takes"), release() < 15); // from 15 the activity has not been given its process
}

TEST_P(OnEveryRelease, AServiceThatKeepsCrashingIsGivenUp) {
    const Outcome crashed = play(scenarioOf("{name: .A, launcher: true}", "tap: m, startService: .S",
                                            "services: [{name: .S, process: ':s', onCreate: [crash]}],"));
    EXPECT_LE(crashed.steps("crash.thrown").size(), 2U);
    EXPECT_EQ(crashed.after().all(trace::EntityKind::Service), crashed.after(0).all(trace::EntityKind::Service));
}

TEST_P(OnEveryRelease, FiveSecondsOfABlockedMainThreadAreAnAnr) {
    const auto blocked = [](const std::string& scripts) {
        return play(scenarioOf("{name: .A, launcher: true, " + scripts + "}", "tap: m"));
    };
    EXPECT_FALSE(blocked("onCreate: [{busy: 4999}]").has("anr.dialog"));
    const Outcome slow = blocked("onCreate: [{busy: 3000}], onResume: [{busy: 3000}]");
    EXPECT_TRUE(slow.inOrder({"callback.onResume", "anr.noFocus", "anr.dialog", "app.free", "frame.finish"}));
    EXPECT_EQ(slow.tasks(), "A:RESUMED | Launcher:STOPPED");
    EXPECT_TRUE(play(scenarioOf("{name: .A, launcher: true}", "tap: m, busy: 6000")).has("anr.unanswered"));
}

TEST_P(OnEveryRelease, ASlowApplicationIsKilledFrom15AndWaitedForBefore) {
    const Outcome slow = play(scenarioOf("{name: .A, launcher: true}", "tap: m", "onCreate: [{busy: 20000}],"));
    EXPECT_EQ(slow.has("anr.dialog"), release() < 15);
    EXPECT_EQ(slow.tasks(), release() < 15 ? "A:RESUMED | Launcher:STOPPED" : "Launcher:RESUMED");
}

TEST_P(OnEveryRelease, ACrashBehindATrampolineSparesItsCaller) {
    const std::string three = "{name: .A, launcher: true}, {name: .T, process: ':t', onCreate: [{start: .B}, finish]}, "
                              "{name: .B, process: ':t', onCreate: [crash]}";
    EXPECT_EQ(play(scenarioOf(three, "tap: m, start: .T")).tasks(), "A:RESUMED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, AStartForAResultInOnResumeLeavesTheCallerWithoutAWindow) {
    const Outcome asked = play(scenarioOf(
        "{name: .A, launcher: true, onResume: [{start: {activity: .B, forResult: true}}]}, {name: .B}", "tap: m"));
    EXPECT_EQ(asked.steps("window.addToDisplay").size(), 1U);
}

TEST_P(OnEveryRelease, AnActivityThatFinishesInOnNewIntentRestartsOnceAtMost) {
    const Outcome ended = play(
        scenarioOf("{name: .A, launcher: true}, {name: .B, launchMode: singleTask, onNewIntent: [finish]}, {name: .C}",
                   "tap: m, start: .B, start: .C, start: .B"));
    EXPECT_THAT(ended.callbacks(-1, "B."),
                testing::AllOf(testing::EndsWith("onDestroy"), testing::Not(HasSubstr("onRestart onRestart"))));
}

TEST_P(OnEveryRelease, AnIsolatedProcessMayAskForNothing) {
    const Outcome asked =
        play(scenarioOf("{name: .A, launcher: true}", "tap: m, bindService: .I",
                        "services: [{name: .S}, {name: .I, isolatedProcess: true, onCreate: [{startService: .S}]}],"));
    EXPECT_EQ(asked.device(Field::Toast), "SecurityException");
    EXPECT_EQ(asked.callbacks(-1, "S."), "");
}

TEST_P(OnEveryRelease, TwoProcessesThatCrashDuringOneStartLeaveSomethingResumed) {
    const Outcome crashed =
        play(scenarioOf("{name: .A, launcher: true, onPause: [crash]}, {name: .B, process: ':b'}", "tap: m, start: .B",
                        "providers: [{name: .P, process: ':b', onCreate: [crash]}],"));
    EXPECT_THAT(crashed.tasks(), HasSubstr(":RESUMED"));
}

} // namespace launchscope::android
