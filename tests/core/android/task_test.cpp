#include "tests/core/android/outcome.h"

namespace launchscope::android {

namespace {

/// An app a.b with the icon .A and these further activities, whose icon is tapped before these steps.
std::string appWith(const std::string& rootAttributes, const std::string& activities, const std::string& steps) {
    return "apps: [{package: a.b, activities: [{name: .A, launcher: true" + rootAttributes + "}, " + activities +
           "]}]\nsteps: [{tap: a.b}, " + steps + "]";
}

} // namespace

TEST_P(OnEveryRelease, TheIconClearsWhatIsAboveASingleTaskRoot) {
    const Outcome single = play("task-single-task");
    EXPECT_EQ(single.tasks(), "Inbox:RESUMED | Launcher:STOPPED");
    EXPECT_THAT(single.callbacks(-1, "Inbox"), testing::HasSubstr("onNewIntent"));
    EXPECT_EQ(play(appWith("", "{name: .B}", "{start: .B}, {tap: a.b}")).tasks(),
              "B:RESUMED A:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ASingleInstanceStaysAlone) {
    EXPECT_EQ(play("task-single-instance").tasks(), "Message:RESUMED Inbox:STOPPED | Call:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ASingleInstancePerTaskIsAlwaysARoot) {
    if (release() < 12) {
        EXPECT_THAT(refusalOf("task-single-instance-per-task", release()), testing::HasSubstr("have it: 12, 13"));
        return;
    }
    const Outcome perTask = play("task-single-instance-per-task");
    EXPECT_EQ(perTask.tasks(2), "Compose:RESUMED | Inbox:STOPPED | Launcher:STOPPED");
    EXPECT_EQ(perTask.tasks(), "Compose:RESUMED | Compose:STOPPED | Inbox:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, NewTaskMakesATaskOnlyForAnotherAffinity) {
    EXPECT_EQ(play("task-affinity").tasks(), "Calendar:RESUMED | Message:STOPPED Inbox:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, AppsShareAnAffinityOnlyUpTo10) {
    const Outcome shared = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}]},
       {package: c.d, activities: [{name: .C, exported: true, taskAffinity: a.b}]}]
steps: [{tap: a.b}, {start: {activity: c.d/.C, flags: [NEW_TASK]}}])");
    EXPECT_EQ(shared.tasks(),
              release() <= 10 ? "C:RESUMED A:STOPPED | Launcher:STOPPED" : "C:RESUMED | A:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ClearTopKeepsAStandardInstanceOnlyWithSingleTop) {
    const Outcome anew = play("task-clear-top");
    EXPECT_EQ(anew.tasks(), "Inbox:RESUMED | Launcher:STOPPED");
    EXPECT_EQ(anew.callbacks(-1, "Inbox"), "onDestroy onCreate onStart onResume");
    const Outcome kept =
        play(appWith("", "{name: .B}", "{start: .B}, {start: {activity: .A, flags: [CLEAR_TOP, SINGLE_TOP]}}"));
    EXPECT_EQ(kept.callbacks(-1, "A."),
              release() < 10 ? "onNewIntent onRestart onStart onResume" : "onRestart onStart onNewIntent onResume");
}

TEST_P(OnEveryRelease, ClearTaskAndReorderToFront) {
    EXPECT_EQ(play("task-clear-task").tasks(), "Login:RESUMED | Launcher:STOPPED");
    EXPECT_EQ(play("task-reorder").tasks(), "Inbox:RESUMED Message:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ADocumentGoesBackToItsOwnTask) {
    const Outcome documents = play("task-documents");
    EXPECT_EQ(documents.tasks(), "Message:RESUMED | Message:STOPPED | Inbox:STOPPED | Launcher:STOPPED");
    EXPECT_THAT(documents.callbacks(), testing::HasSubstr("onNewIntent"));
}

TEST_P(OnEveryRelease, ATaskResetFinishesWhatAsksForIt) {
    const std::string steps = "{start: .B}, {start: .C}, {tap: a.b}";
    EXPECT_EQ(play(appWith(", clearTaskOnLaunch: true", "{name: .B}, {name: .C}", steps)).tasks(),
              "A:RESUMED | Launcher:STOPPED");
    EXPECT_EQ(play(appWith("", "{name: .B, finishOnTaskLaunch: true}, {name: .C}", steps)).tasks(),
              "C:RESUMED A:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ReparentingNeedsTheTasksToBeSeenTogether) {
    const bool hasStackPerTask = release() == 9 || release() == 10;
    EXPECT_THAT(play("task-reparenting").tasks(),
                testing::StartsWith(hasStackPerTask ? "Tabs:RESUMED |" : "Page:RESUMED Tabs:"));
}

TEST_P(OnEveryRelease, AnActivityThatMovesOutGoesBeneathTheLowestTaskThatTheResetSees) {
    const Outcome moved =
        play(appWith("", "{name: .R, taskAffinity: x.y, allowTaskReparenting: true}", "{start: .R}, {tap: a.b}"));
    EXPECT_EQ(moved.tasks(), release() <= 10 ? "A:RESUMED | R:STOPPED | Launcher:STOPPED"
                                             : "A:RESUMED | Launcher:STOPPED | R:STOPPED");
}

TEST_P(OnEveryRelease, AResetStopsAtTheActivityThatHoldsTheIdentity) {
    const Outcome reset = play(appWith(", relinquishTaskIdentity: true, clearTaskOnLaunch: true",
                                       "{name: .B}, {name: .C}", "{start: .B}, {start: .C}, {tap: a.b}"));
    EXPECT_EQ(reset.tasks(), "B:RESUMED A:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ReusingATaskUpdatesTaskOnHomeExceptOn9) {
    const Outcome reused = play(appWith("", "{name: .B, taskAffinity: x.y}",
                                        "{start: {activity: .B, flags: [NEW_TASK, TASK_ON_HOME]}}, {tap: a.b}, {start: "
                                        "{activity: .B, flags: [NEW_TASK]}}, finish"));
    EXPECT_THAT(reused.tasks(), testing::StartsWith(release() == 9 ? "Launcher:RESUMED" : "A:RESUMED"));
    EXPECT_TRUE(reused.has(release() == 9 ? "place.taskOnHome=no" : "place.taskOnHome=yes"));
}

TEST_P(OnEveryRelease, PreviousIsTopNeverLooksIntoTheTaskBeneath) {
    const Outcome outcome =
        play(appWith(", launchMode: singleTask", "{name: .B, taskAffinity: x.y}",
                     "{start: {activity: .B, flags: [NEW_TASK]}}, {start: {activity: .A, flags: [PREVIOUS_IS_TOP]}}"));
    EXPECT_EQ(outcome.tasks(), "A:RESUMED | B:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, AFinishedTaskStaysInRecentsAndStartsAnewFromThere) {
    const Outcome reopened = play(appWith("", "{name: .B}", "finish, {recents: a.b}"));
    EXPECT_EQ(reopened.device(trace::Field::Recents, 1), "3 a.b/.A");
    EXPECT_EQ(reopened.tasks(), "A:RESUMED | Launcher:STOPPED");
    const trace::Snapshot state = reopened.after();
    EXPECT_EQ(state.value(state.tasks().front(), trace::Field::Id), "3");
}

TEST_P(OnEveryRelease, AnExcludedTaskIsRemovedOnceItLiesBehindHomeFrom9) {
    const Outcome excluded = play(appWith(", excludeFromRecents: true", "{name: .B}", "{tap: com.android.settings}"));
    EXPECT_EQ(excluded.device(trace::Field::Recents), "4 com.android.settings/.Settings");
    EXPECT_EQ(excluded.tasks().find("A:") != std::string::npos, release() == 8);
}

TEST_P(OnEveryRelease, ATaskDisplacedFromRecentsGoesFrom11AndTenStayFrom15) {
    const std::string second = "{start: {activity: .A, flags: [NEW_TASK, MULTIPLE_TASK]}}, home";
    EXPECT_EQ(play(appWith("", "{name: .B}", second)).has("recents.removal=remove-hidden-task"), release() == 11);
    if (release() >= 12) {
        std::string activities;
        std::string steps;
        for (const char name : std::string("BCDEFGHIJKLM")) {
            activities.append("{launchMode: singleInstancePerTask, name: .").append(1, name).append("}, ");
            steps.append("{start: .").append(1, name).append("}, ");
        }
        const Outcome twelve = play(appWith("", activities + "{name: .Z}", steps + "home"));
        EXPECT_EQ(twelve.steps("recents.removal").size(), release() >= 15 ? 2U : 12U);
    }
}

TEST_P(OnEveryRelease, TaskOnHomeMakesBackGoHome) {
    const auto afterBack = [](const std::string& flags) {
        return play(appWith("", "{name: .B, taskAffinity: x.y}", "{start: {activity: .B, flags: " + flags + "}}, back"))
            .tasks();
    };
    EXPECT_EQ(afterBack("[NEW_TASK]"), "A:RESUMED | Launcher:STOPPED");
    EXPECT_EQ(afterBack("[NEW_TASK, TASK_ON_HOME]"), "Launcher:RESUMED | A:STOPPED");
}

TEST_P(OnEveryRelease, AnAppOpenedFromHomeReturnsToHome) {
    const Outcome two = play(appWith("", "{name: .B}", "{tap: com.android.settings}, finish"));
    EXPECT_EQ(two.tasks(1), release() == 8 ? "Settings:RESUMED | A:STOPPED | Launcher:STOPPED"
                                           : "Settings:RESUMED | Launcher:STOPPED | A:STOPPED");
    EXPECT_EQ(two.tasks(), "Launcher:RESUMED | A:STOPPED");
}

TEST_P(OnEveryRelease, ARootThatRelinquishesPassesOnTheTasksIdentity) {
    const auto identityWith = [](const std::string& attribute) {
        const Outcome outcome = play(appWith(attribute, "{name: .B}", "{start: .B}"));
        const trace::Snapshot state = outcome.after();
        return std::string(state.value(state.tasks().front(), trace::Field::Component));
    };
    EXPECT_EQ(identityWith(""), "a.b/.A");
    EXPECT_EQ(identityWith(", relinquishTaskIdentity: true"), "a.b/.B");
}

TEST_P(OnEveryRelease, AnotherAppTakesATasksIdentityOnlyUpTo12) {
    const Outcome outcome = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true, relinquishTaskIdentity: true}]},
       {package: c.d, activities: [{name: .C, exported: true}]}]
steps: [{tap: a.b}, {start: c.d/.C}])");
    const trace::Snapshot state = outcome.after();
    EXPECT_EQ(state.value(state.tasks().front(), trace::Field::Component), release() <= 12 ? "c.d/.C" : "a.b/.A");
    EXPECT_EQ(outcome.has("task.takesIdentity=no"), release() >= 13);
}

TEST_P(OnEveryRelease, SingleInstancesOfOneAppDisplaceEachOtherUnlessEachHasItsAffinity) {
    const Outcome two =
        play(appWith("", "{name: .B, launchMode: singleInstance}, {name: .C, launchMode: singleInstance}",
                     "{start: .B}, {start: .C}, home"));
    EXPECT_EQ(two.has("recents.removal=remove-hidden-task"), release() >= 11 && release() <= 13);
}

TEST_P(OnEveryRelease, AnAliasRunsItsTargetAndSharesItsTask) {
    const Outcome alias = play(appWith("", "{name: .Other, targetActivity: .A, launcher: true}", "{tap: a.b/.Other}"));
    EXPECT_EQ(alias.tasks(), "A:RESUMED | Launcher:STOPPED");
    EXPECT_EQ(alias.device(trace::Field::StartKind), "hot");
}

TEST_P(OnEveryRelease, PreviousIsTopLooksBeneathTheCallerFrom10) {
    const Outcome outcome =
        play(appWith("", "{name: .B, launchMode: singleTop}, {name: .C}",
                     "{start: .B}, {start: .C}, {start: {activity: .B, flags: [PREVIOUS_IS_TOP]}}"));
    EXPECT_EQ(outcome.has("place.singleTop=yes"), release() >= 10);
}

TEST_P(OnEveryRelease, TaskOnHomeAlsoCountsForAReusedTaskThatIsInFront) {
    const Outcome run = play(R"(
apps:
  - package: a.b
    activities: [{name: .Main, launcher: true}, {name: .B1, taskAffinity: b.b}, {name: .B2}, {name: .B3, taskAffinity: b.b}]
steps: [{tap: a.b}, {start: {activity: .B1, flags: NEW_TASK}}, {start: .B2},
        {start: {activity: .B3, flags: [NEW_TASK, TASK_ON_HOME]}}, back, back, back])");
    EXPECT_THAT(run.tasks(), testing::StartsWith(release() >= 10 ? "Launcher:RESUMED" : "Main:RESUMED"));
    EXPECT_EQ(run.has("place.taskOnHome=yes"), release() >= 10);
}

} // namespace launchscope::android
