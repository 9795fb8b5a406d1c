#include "tests/core/android/outcome.h"

namespace launchscope::android {

using testing::HasSubstr;
using trace::Field;

TEST_P(OnEveryRelease, TheForkWaitsForThePauseUpTo10AndOverlapsItLater) {
    const Outcome cold = play("cold-start");
    EXPECT_EQ(cold.inOrder({"report.paused", "fork.app"}) ? "waits" : "overlaps",
              std::string(release() <= 10 ? "waits" : "overlaps"));
    EXPECT_TRUE(cold.inOrder({"send.pause", "fork.app", "attach.request", "app.bind", "send.launch"}));
    EXPECT_EQ(cold.steps("fork.app").size(), 1U);
}

TEST_P(OnEveryRelease, TheThreadsAreThoseOfTheRelease) {
    const Outcome cold = play("cold-start");
    EXPECT_EQ(cold.placeOf("zygote.start"),
              release() == 8 ? "system_server/binder" : "system_server/ActivityManager:procStart");
    EXPECT_EQ(cold.placeOf("process.start"), release() < 10 ? "system_server/binder" : "system_server/android.display");
    EXPECT_EQ(cold.placeOf("splash.draw"), release() < 12 ? "nowhere" : "com.android.systemui/binder");
    EXPECT_EQ(cold.enters("Zygote.forkSimpleApps"), release() >= 12);
    EXPECT_EQ(cold.enters("TransactionExecutor.execute"), release() >= 9);
    EXPECT_EQ(cold.has("child.unwind"), release() == 8);
    EXPECT_EQ(cold.has("attach.finish"), release() >= 14);
}

TEST_P(OnEveryRelease, AUsapSparesTheFork) {
    if (release() < 10) {
        EXPECT_THAT(refusalOf("process-usap", release()), HasSubstr("releases that have it: 10, 11, 12"));
        return;
    }
    const Outcome usap = play("process-usap");
    EXPECT_FALSE(usap.has("fork.app"));
    EXPECT_TRUE(usap.inOrder({"usap.request", "attach.request", "callback.onResume"}));
}

TEST_P(OnEveryRelease, WhenZygoteRefusesTheLauncherComesBack) {
    const Outcome refused = play("process-zygote-refuses");
    EXPECT_FALSE(refused.has("log.procStart"));
    EXPECT_FALSE(refused.has("call.failed"));
    EXPECT_EQ(refused.tasks(), "Launcher:RESUMED");
    EXPECT_EQ(refused.device(Field::Screen), "launcher");
}

TEST_P(OnEveryRelease, AnAttachTimeoutKillsTheProcessAndFrom15FinishesTheActivity) {
    const Outcome hung = play("process-attach-timeout");
    EXPECT_TRUE(hung.inOrder({"fork.app", "log.procStartTimeout", "death"}));
    EXPECT_EQ(hung.tasks(), release() >= 15 ? "Launcher:RESUMED" : "Inbox:INITIALIZING | Launcher:PAUSED");
}

TEST_P(OnEveryRelease, APauseTimeoutGoesOnWithoutTheApp) {
    const Outcome late = play("process-pause-timeout");
    EXPECT_TRUE(late.inOrder({"pause.timeout", "send.launch", "callback.onPause", "log.failedToPause"}));
    EXPECT_EQ(late.tasks(), "Inbox:RESUMED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, APauseThatOutlastsTheAttachDoesTheLaunch) {
    if (release() < 11) {
        EXPECT_THAT(refusalOf("process-slow-pause", release()), HasSubstr("releases that have it: 11, 12"));
        return;
    }
    const Outcome slow = play("process-slow-pause");
    EXPECT_TRUE(slow.inOrder({"attach.request", "launch.pausesDone=no", "report.paused", "send.launch"}));
    EXPECT_EQ(slow.tasks(), "Inbox:RESUMED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, OnStopWaitsForTheIdleTimeoutUpTo10) {
    const Outcome busy = play("process-idle-timeout");
    EXPECT_TRUE(release() <= 10 ? busy.inOrder({"idle.timeout", "send.stop"})
                                : busy.inOrder({"send.stop", "idle.timeout"}));
    EXPECT_EQ(busy.tasks(), "Inbox:RESUMED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, ALaunchIsTriedTwice) {
    const Outcome once = play("process-launch-failure");
    EXPECT_TRUE(once.inOrder({"launch.failedBefore=no", "fork.app", "send.launch"}));
    EXPECT_EQ(once.tasks(), "Inbox:RESUMED | Launcher:STOPPED");
    const Outcome twice = play("process-second-failure");
    EXPECT_TRUE(twice.inOrder({"launch.failedBefore=no", "launch.failedBefore=yes"}));
    EXPECT_EQ(twice.tasks(), "Launcher:RESUMED");
}

TEST_P(OnEveryRelease, TheLaunchCanWaitForApplicationOnCreateOn14AndDoesFrom15) {
    if (release() < 14) {
        EXPECT_THAT(refusalOf("process-finish-attach", release()), HasSubstr("releases that have it: 14"));
        return;
    }
    EXPECT_TRUE(
        play("process-finish-attach").inOrder({"callback.applicationOnCreate", "attach.finish", "send.launch"}));
    EXPECT_EQ(play("cold-start").has("attach.waits=yes"), release() >= 15);
    EXPECT_TRUE(play("device: {waitForFinishAttach: false}\napps: [{package: a.b, activities: [{name: .A, launcher: "
                     "true}]}]\nsteps: [{tap: a.b}]")
                    .inOrder({"send.launch", "callback.applicationOnCreate", "attach.finish"}));
}

TEST_P(OnEveryRelease, AfterProcessDeathOnlyTheTopActivityIsRebuilt) {
    const Outcome death = play("process-death");
    EXPECT_EQ(death.tasks(3), "Launcher:RESUMED | Message:DESTROYED Inbox:DESTROYED");
    EXPECT_EQ(death.callbacks(4, "Message"), "onCreate onStart onRestoreInstanceState onResume");
    EXPECT_EQ(death.tasks(4), "Message:RESUMED Inbox:DESTROYED | Launcher:STOPPED");
    EXPECT_EQ(death.device(Field::StartKind, 4), "cold");
    EXPECT_EQ(death.callbacks(5, "Inbox"), "onCreate onStart onRestoreInstanceState onResume");
}

TEST_P(OnEveryRelease, AResumedActivityDoesNotSurviveItsProcess) {
    const Outcome death = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}, {name: .B}]}]
steps: [{tap: a.b}, {start: .B}, {kill: a.b}])");
    EXPECT_EQ(death.tasks(), "A:RESUMED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, TwoAppsThatNameTheSameProcessDoNotShareIt) {
    const Outcome two = play(R"(
apps: [{package: a.b, process: x.y, activities: [{name: .A, launcher: true}]},
       {package: c.d, process: x.y, application: .Own, activities: [{name: .C, launcher: true}]}]
steps: [{tap: a.b}, {tap: c.d}])");
    EXPECT_EQ(two.device(Field::StartKind), "cold");
    EXPECT_THAT(two.callbacks(), HasSubstr("Own.onCreate C.onCreate"));
}

TEST_P(OnEveryRelease, AServiceIsCreatedOnceAndStartedEachTime) {
    const Outcome same = play("service-same-process");
    EXPECT_EQ(same.callbacks(1), "Sync.onCreate Sync.onStartCommand");
    EXPECT_EQ(same.callbacks(2), "Sync.onStartCommand");
    const trace::Snapshot state = same.after();
    EXPECT_EQ(state.value(state.all(trace::EntityKind::Service).back(), Field::StartCount), "2");

    const Outcome other = play("service-new-process");
    EXPECT_EQ(other.callbacks(), "Application.onCreate Sync.onCreate Sync.onStartCommand");
    EXPECT_EQ(other.placeOf("callback.onStartCommand"), "com.example.mail:sync/main");
}

TEST_P(OnEveryRelease, AStartedServiceComesBackAfterItsProcessDies) {
    const Outcome sticky = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}], services: [{name: .S}]}]
steps: [{tap: a.b}, {startService: .S}, home, {kill: a.b}])");
    EXPECT_EQ(sticky.callbacks(), "Application.onCreate S.onCreate S.onStartCommand");
    EXPECT_EQ(sticky.tasks(), "Launcher:RESUMED | A:DESTROYED");
}

TEST_P(OnEveryRelease, IsolatedServicesComeFromTheirOwnZygotes) {
    EXPECT_EQ(play("service-webview-zygote").placeOf("zygote.request"), "webview_zygote/main");
    if (release() < 10) {
        EXPECT_THAT(refusalOf("service-app-zygote", release()), HasSubstr("releases that have it: 10, 11, 12"));
    } else {
        EXPECT_EQ(play("service-app-zygote").placeOf("zygote.request"), "com.example.mail_zygote/main");
    }
}

TEST_P(OnEveryRelease, AnotherAppsServiceMustBeExportedAndItsAppActive) {
    const auto toastFor = [](const std::string& service) {
        const Outcome outcome = play(R"(
apps: [{package: a.b, services: [{name: .Open, exported: true}, {name: .Own}]}]
steps: [{startService: a.b/)" + service +
                                     "}]");
        return std::string(outcome.device(Field::Toast));
    };
    EXPECT_EQ(toastFor(".Own"), "SecurityException");
    EXPECT_EQ(toastFor(".Open"), "IllegalStateException");
}

TEST_P(OnEveryRelease, AStartThatFailsIsNotCalledDone) {
    for (const char* name : {"process-zygote-refuses", "process-second-failure"}) {
        const Outcome run = play(name);
        EXPECT_EQ(run.trace().labelOf(run.steps("device.idle").back()), "startFailed") << name;
        EXPECT_EQ(run.device(trace::Field::StartKind), "") << name;
    }
}

TEST_P(OnEveryRelease, ASecondFailureFinishesTheActivityBeforeThePostedDeath) {
    const Outcome run = play("process-second-failure");
    EXPECT_EQ(run.steps("log.finish").back() < run.steps("log.procDied").back(), release() >= 10);
}

TEST_P(OnEveryRelease, OnlyAForkUnderTheLockLetsStartServiceFail) {
    const Outcome run = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}], services: [{name: .S, process: ":s"}]}]
faults: [{kind: zygoteRefuses, package: a.b, after: 1}]
steps: [{tap: a.b}, {startService: .S}])");
    EXPECT_EQ(run.has("call.failed=SecurityException"), release() == 8);
}

} // namespace launchscope::android
