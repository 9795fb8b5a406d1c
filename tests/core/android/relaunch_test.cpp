#include "tests/core/android/outcome.h"

namespace launchscope::android {

using testing::HasSubstr;
using trace::Field;

TEST_P(OnEveryRelease, ARotationReplacesTheInstanceAndKeepsTheRecord) {
    const Outcome turned = play("relaunch-rotate");
    const std::string stop = release() == 8 ? "onSaveInstanceState onStop" : "onStop onSaveInstanceState";
    EXPECT_EQ(turned.callbacks(2, "Message"),
              "onPause " + stop + " onDestroy onCreate onStart onRestoreInstanceState onResume");
    EXPECT_EQ(turned.after(1).all(trace::EntityKind::Activity), turned.after(2).all(trace::EntityKind::Activity));
    EXPECT_EQ(turned.device(Field::Orientation), "landscape");
    EXPECT_THAT(turned.lines("log.relaunchResume").front(), HasSubstr("com.example.mail/.Message"));
}

TEST_P(OnEveryRelease, AHiddenActivityIsRelaunchedOnlyWhenItIsSeen) {
    const Outcome turned = play("relaunch-rotate");
    EXPECT_EQ(turned.callbacks(2, "Inbox"), "");
    EXPECT_EQ(turned.callbacks(3, "Inbox"), "onDestroy onCreate onStart onRestoreInstanceState onResume");
    const Outcome undone =
        play(scenarioOf("{name: .A, launcher: true}, {name: .B}", "tap: m, start: .B, rotate, rotate, back"));
    EXPECT_EQ(undone.callbacks(-1, "A."), "onRestart onStart onResume");
}

TEST_P(OnEveryRelease, OneBeneathATranslucentActivityComesBackPaused) {
    const Outcome turned =
        play(scenarioOf("{name: .A, launcher: true}, {name: .B, translucent: true}", "tap: m, start: .B, rotate"));
    EXPECT_THAT(turned.callbacks(-1, "A."),
                testing::EndsWith("onDestroy onCreate onStart onRestoreInstanceState onResume onPause"));
    EXPECT_EQ(turned.tasks(), "B:RESUMED A:PAUSED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, OrientationAloneAvoidsARelaunchOnlyBelowTarget13) {
    EXPECT_EQ(play("relaunch-handled").callbacks(), "Inbox.onConfigurationChanged");
    const std::string half = "{name: .A, launcher: true, configChanges: orientation}";
    EXPECT_TRUE(play(scenarioOf(half, "tap: m, rotate")).has("relaunch.start"));
    EXPECT_FALSE(play(scenarioOf(half, "tap: m, rotate", "targetSdkVersion: 12,")).has("relaunch.start"));
}

TEST_P(OnEveryRelease, RecreateAsksSystemServerOnlyOn8) {
    const Outcome again = play("relaunch-recreate");
    EXPECT_EQ(again.has("relaunch.start"), release() == 8);
    EXPECT_THAT(again.callbacks(-1, "Inbox"),
                testing::EndsWith("onDestroy onCreate onStart onRestoreInstanceState onResume"));
    EXPECT_EQ(again.steps("window.addToDisplay").size(), release() == 8 || release() >= 12 ? 1U : 2U);
}

TEST_P(OnEveryRelease, TheTargetDecidesWhenStateIsSaved) {
    const auto leaving = [](const std::string& target) {
        return play(scenarioOf("{name: .A, launcher: true}", "tap: m, home", "targetSdkVersion: " + target + ","))
            .callbacks(-1, "A.");
    };
    EXPECT_EQ(leaving("10"), "onSaveInstanceState onPause onStop");
    EXPECT_EQ(leaving("27"), "onPause onSaveInstanceState onStop");
    EXPECT_EQ(leaving("28"),
              release() == 8 ? "onPause onSaveInstanceState onStop" : "onPause onStop onSaveInstanceState");
}

TEST_P(OnEveryRelease, DontKeepActivitiesDestroysTheInstanceAndRestoresIt) {
    const Outcome unkept = play("relaunch-dont-keep");
    EXPECT_EQ(unkept.tasks(1), "Message:RESUMED Inbox:DESTROYED | Launcher:DESTROYED");
    EXPECT_EQ(unkept.callbacks(2, "Inbox"), "onCreate onStart onRestoreInstanceState onResume");
    EXPECT_EQ(unkept.steps("fork.app").size(), 1U);
}

TEST_P(OnEveryRelease, SleepStopsTheActivityAndWakeRestartsIt) {
    const Outcome slept = play("relaunch-sleep");
    EXPECT_THAT(slept.callbacks(1, "Inbox"), testing::AllOf(testing::StartsWith("onPause"), HasSubstr("onStop")));
    EXPECT_EQ(slept.device(Field::Screen, 1), "off");
    EXPECT_EQ(slept.has("send.sleeping"), release() <= 10);
    EXPECT_EQ(slept.callbacks(2, "Inbox"), "onRestart onStart onResume");
    EXPECT_EQ(slept.device(Field::Screen, 2), "app");
    EXPECT_THAT(refusalOf("steps: [sleep, home]", release()), HasSubstr("needs a 'wake'"));
}

TEST_P(OnEveryRelease, SleepSparesANoHistoryActivity) {
    EXPECT_EQ(play(scenarioOf("{name: .A, launcher: true, noHistory: true}", "tap: m, sleep, wake")).tasks(),
              "A:RESUMED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ANoHistoryActivityGoesWhenAnotherResumesInTheDark) {
    const Outcome left =
        play(scenarioOf("{name: .A, launcher: true}, {name: .B, noHistory: true}",
                        "tap: m, start: .B, sleep, start: {activity: .A, flags: MULTIPLE_TASK, from: shell}, wake"));
    EXPECT_EQ(left.tasks(), "A:RESUMED | A:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, AnInstanceThatWasNotKeptCanStillCall) {
    const Outcome late =
        play("device: {dontKeepActivities: true}\n" + scenarioOf("{name: .A, launcher: true}, {name: .B}, {name: .C}",
                                                                 "tap: m, start: .B, start: {activity: .C, by: .A}"));
    EXPECT_THAT(late.tasks(), testing::StartsWith("C:RESUMED B:DESTROYED A:DESTROYED"));
}

} // namespace launchscope::android
