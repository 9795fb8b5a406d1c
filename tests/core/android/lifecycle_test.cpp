#include "tests/core/android/outcome.h"

namespace launchscope::android {

using trace::Field;

TEST_P(OnEveryRelease, AColdStartRunsProvidersThenTheApplicationThenTheActivity) {
    const Outcome cold = play("cold-start");
    const std::string stop = release() == 8 ? "Launcher.onSaveInstanceState Launcher.onStop"
                                            : "Launcher.onStop Launcher.onSaveInstanceState";
    EXPECT_EQ(cold.callbacks(), "Launcher.onPause MailApp.attachBaseContext MailProvider.onCreate MailApp.onCreate "
                                "Inbox.onCreate Inbox.onStart Inbox.onResume " +
                                    stop);
    EXPECT_EQ(cold.tasks(), "Inbox:RESUMED | Launcher:STOPPED");
    EXPECT_EQ(cold.device(Field::StartKind), "cold");
}

TEST_P(OnEveryRelease, TheRecordIsResumedBeforeTheAppHasRunOnCreate) {
    const Outcome cold = play("cold-start");
    const trace::Snapshot state(cold.trace(), cold.steps("receive.launch").back());
    const trace::EntityId inbox = state.activitiesOf(state.tasks().front()).front();
    EXPECT_EQ(state.value(inbox, Field::State), "RESUMED");
    EXPECT_EQ(state.value(inbox, Field::ClientState), "");
}

TEST_P(OnEveryRelease, WarmAndHotStartsSkipWhatIsStillThere) {
    const Outcome warm = play("warm-start");
    EXPECT_EQ(warm.device(Field::StartKind), "warm");
    EXPECT_EQ(warm.callbacks(-1, "Inbox"), "onCreate onStart onResume");
    EXPECT_EQ(warm.steps("callback.applicationOnCreate").size(), 1U);
    const Outcome hot = play("hot-start");
    EXPECT_EQ(hot.device(Field::StartKind), "hot");
    EXPECT_EQ(hot.callbacks(-1, "Inbox"), "onRestart onStart onResume");
    EXPECT_EQ(hot.steps("log.launchTime").size(), 1U);
}

TEST_P(OnEveryRelease, BackResumesTheOneBeneathBeforeTheTopIsDestroyed) {
    EXPECT_EQ(play("start-same-process").callbacks(),
              "Message.onPause Inbox.onRestart Inbox.onStart Inbox.onResume Message.onStop Message.onDestroy");
}

TEST_P(OnEveryRelease, BackFinishesARootUpTo11AndMovesItBackLater) {
    const Outcome back = play("task-back");
    EXPECT_EQ(back.tasks(1), release() <= 11 ? "Launcher:RESUMED" : "Launcher:RESUMED | Inbox:STOPPED");
    EXPECT_EQ(back.device(Field::StartKind), release() <= 11 ? "warm" : "hot");
}

TEST_P(OnEveryRelease, OnlyAndroid12And13KeepALauncherActivityThatHomeDidNotStart) {
    const Outcome back = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}]}]
steps: [{start: {activity: a.b/.A, from: shell}}, back])");
    EXPECT_EQ(back.tasks(), release() == 12 || release() == 13 ? "Launcher:RESUMED | A:STOPPED" : "Launcher:RESUMED");
}

TEST_P(OnEveryRelease, AResultComesBeforeOnResume) {
    EXPECT_EQ(play("start-for-result").callbacks(-1, "Inbox"), release() <= 12
                                                                   ? "onActivityResult onRestart onStart onResume"
                                                                   : "onRestart onStart onActivityResult onResume");
}

TEST_P(OnEveryRelease, AResumedActivityIsPausedAroundANewIntent) {
    const Outcome top = play("task-single-top");
    EXPECT_EQ(top.callbacks(), "Search.onPause Search.onNewIntent Search.onResume");
    EXPECT_EQ(top.tasks(), "Search:RESUMED Inbox:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ATranslucentActivityLeavesTheOneBeneathPaused) {
    const Outcome dialog = play("start-translucent");
    EXPECT_EQ(dialog.tasks(1), "Confirm:RESUMED Inbox:PAUSED | Launcher:STOPPED");
    EXPECT_EQ(dialog.callbacks(), "Confirm.onPause Inbox.onResume Confirm.onStop Confirm.onDestroy");
}

TEST_P(OnEveryRelease, AnActivityThatShowsAgainBeneathATranslucentOneIsRestarted) {
    const Outcome again = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}, {name: .T, translucent: true}]}]
steps: [{tap: a.b}, {start: .T}, home, {tap: a.b}])");
    EXPECT_EQ(again.callbacks(-1, "A."), "onRestart onStart");
    const std::string beneath = release() >= 11 ? "STARTED" : release() == 10 ? "PAUSED" : "STOPPED";
    EXPECT_EQ(again.tasks(), "T:RESUMED A:" + beneath + " | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ANewIntentResumesAPausedActivityOnceMoreUpTo9) {
    const Outcome paused = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true, launchMode: singleTask}, {name: .T, translucent: true}]}]
steps: [{tap: a.b}, {start: .T}, {start: .A}])");
    EXPECT_EQ(paused.callbacks(-1, "A."),
              release() <= 9 ? "onNewIntent onResume onPause onResume" : "onNewIntent onResume");
}

TEST_P(OnEveryRelease, AStartedActivityIsResumedOnItsWayToStopOn10) {
    const Outcome covered = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}, {name: .T, translucent: true}]}]
steps: [{tap: a.b}, {start: .T}, home, {tap: a.b}, home])");
    EXPECT_EQ(covered.callbacks(-1, "A.").starts_with("onResume onPause"), release() == 10);
    EXPECT_THAT(covered.callbacks(-1, "A."), testing::HasSubstr("onStop"));
}

TEST_P(OnEveryRelease, ANoHistoryActivityIsFinishedInsteadOfStopped) {
    EXPECT_EQ(play("task-no-history").tasks(2), "Message:RESUMED Inbox:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, HomeGivesTheLauncherANewIntent) {
    const Outcome home = play("hot-start");
    EXPECT_THAT(home.callbacks(1, "Launcher"), testing::HasSubstr("onNewIntent"));
    EXPECT_EQ(home.tasks(1), "Launcher:RESUMED | Inbox:STOPPED");
}

TEST_P(OnEveryRelease, RecentsReopensATaskAndASwipeEndsItsProcess) {
    const Outcome recents = play("task-recents");
    EXPECT_EQ(recents.tasks(2), "Message:RESUMED Inbox:STOPPED | Launcher:STOPPED");
    EXPECT_EQ(recents.device(Field::StartKind, 2), "hot");
    EXPECT_EQ(recents.tasks(), "Launcher:RESUMED");
    EXPECT_EQ(recents.placeOf("death"), "com.example.mail/main");
}

} // namespace launchscope::android
