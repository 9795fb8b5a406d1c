#include "tests/core/android/outcome.h"

namespace launchscope::android {

using testing::HasSubstr;
using trace::Field;

TEST_P(OnEveryRelease, BootGoesThroughFallbackHomeToTheLauncher) {
    const Outcome boot = play("boot");
    EXPECT_TRUE(
        boot.inOrder({"zygote.preload", "fork.server", "server.bootstrap", "server.core", "server.other",
                      "server.ready", "home.launch=FallbackHome", "idle.report", "boot.animationDone=no",
                      "boot.animationDone=yes", "user.broadcast=LOCKED_BOOT_COMPLETED", "user.broadcast=USER_UNLOCKED",
                      "finish.call", "resume.home", "home.launch=Launcher", "frame.finish", "report.destroyed"}));
    EXPECT_TRUE(boot.has("user.broadcast=BOOT_COMPLETED"));
    EXPECT_EQ(boot.tasks(), "Launcher:RESUMED");
    EXPECT_EQ(boot.device(Field::UserState), "RUNNING_UNLOCKED");
}

TEST_P(OnEveryRelease, TheScreenFollowsBootAndLaunch) {
    const Outcome outcome = play("boot-and-launch");
    const trace::Trace& trace = outcome.trace();
    std::vector<std::string_view> screens;
    for (const trace::Change& change : trace.history.entity(0).changes) {
        if (change.field == Field::Screen) {
            screens.push_back(trace.texts[change.value]);
        }
    }
    EXPECT_THAT(screens, testing::ElementsAre("off", "bootAnimation", "starting", "launcher", "splash", "app"));
}

TEST_P(OnEveryRelease, AnUnseenBootLeavesTheSameDevice) {
    EXPECT_EQ(play("cold-start").callbacks(), play("boot-and-launch").callbacks());
    EXPECT_EQ(play("cold-start").tasks(), play("boot-and-launch").tasks());
}

TEST_P(OnEveryRelease, ADirectBootAwareLauncherSkipsFallbackHome) {
    const Outcome boot = play("home-direct-boot");
    EXPECT_FALSE(boot.has("home.launch=FallbackHome"));
    EXPECT_TRUE(boot.inOrder({"home.launch=Home", "boot.animationDone=yes"}));
    EXPECT_EQ(boot.tasks(), "Home:RESUMED");
}

TEST_P(OnEveryRelease, WithNoHomeBootNeverEnds) {
    const Outcome boot = play("home-none");
    EXPECT_TRUE(boot.has("home.allowed=noHome"));
    EXPECT_EQ(boot.device(Field::Screen), "bootAnimation");
    EXPECT_EQ(play("home-fallback-only").tasks(), "FallbackHome:RESUMED");
}

TEST_P(OnEveryRelease, AmongHomesPriorityThenPreferenceThenTheUserDecides) {
    EXPECT_TRUE(play("home-priority").inOrder({"package.best=priority", "home.launch=Home"}));
    EXPECT_TRUE(play("home-preferred").inOrder({"package.best=preference", "home.launch=Home"}));
    const Outcome chooser = play("home-chooser");
    EXPECT_EQ(chooser.tasks(0), "ResolverActivity:RESUMED");
    EXPECT_EQ(chooser.device(Field::Screen, 0), "chooser");
    EXPECT_EQ(chooser.tasks(), "Home:RESUMED");
    EXPECT_EQ(chooser.device(Field::Screen), "launcher");
}

TEST_P(OnEveryRelease, WithoutABootStepASecondHomeLeavesTheLauncherInPlace) {
    const Outcome outcome =
        play("apps: [{package: a.b, activities: [{name: .A, home: true, launcher: true}]}]\nsteps: [{tap: a.b}, home]");
    EXPECT_EQ(outcome.tasks(), "Launcher:RESUMED | A:STOPPED");
}

TEST_P(OnEveryRelease, OnlyTheSystemImageMayRaiseAPriority) {
    const Outcome boot =
        play("apps: [{package: a.b, activities: [{name: .Home, home: true, priority: 9}]}]\nsteps: [boot]");
    EXPECT_EQ(boot.tasks(), "ResolverActivity:RESUMED");
}

TEST_P(OnEveryRelease, ALockScreenHoldsBackTheUnlockButNotTheEndOfBoot) {
    const Outcome boot = play("home-lock-screen");
    EXPECT_EQ(boot.device(Field::UserState, 0), "RUNNING_LOCKED");
    EXPECT_EQ(boot.device(Field::Screen, 0), "lockScreen");
    EXPECT_TRUE(
        boot.inOrder({"user.broadcast=LOCKED_BOOT_COMPLETED", "action.unlock", "user.broadcast=BOOT_COMPLETED"}));
    EXPECT_EQ(boot.tasks(), "Launcher:RESUMED");
    EXPECT_THAT(refusalOf("device: {lockScreen: true}\nsteps: [home]", release()), HasSubstr("still locked"));
}

TEST_P(OnEveryRelease, FactoryTestTakesThePlaceOfHome) {
    const Outcome test = play("home-factory-test");
    EXPECT_EQ(test.tasks(), "Test:RESUMED");
    EXPECT_FALSE(test.has("user.broadcast"));
    const Outcome error = play("home-factory-error");
    EXPECT_EQ(error.tasks(), "");
    EXPECT_EQ(error.device(Field::Screen), "error");
}

TEST_P(OnEveryRelease, AHomeUnderInstrumentationIsNotStarted) {
    const Outcome boot = play("home-instrumented");
    EXPECT_TRUE(boot.has("home.allowed=instrumented"));
    EXPECT_FALSE(boot.has("home.launch=Launcher"));
}

TEST_P(OnEveryRelease, ASecondDisplayGetsItsHomeAfterTheUnlock) {
    if (release() < 10) {
        EXPECT_THAT(refusalOf("home-secondary-display", release()), HasSubstr("releases that have it: 10, 11, 12"));
        return;
    }
    const Outcome boot = play("home-secondary-display");
    EXPECT_TRUE(boot.inOrder({"home.secondary=no", "user.unlock", "home.launch=SecondaryDisplayLauncher"}));
    EXPECT_EQ(boot.tasks(), "Launcher:RESUMED | SecondaryDisplayLauncher:RESUMED");
}

TEST_P(OnEveryRelease, TheLauncherIsRestartedAtOnceOnlyIfItWasShowing) {
    const Outcome showing = play("home-launcher-dies");
    EXPECT_TRUE(showing.inOrder({"death", "death.keepsRecord=stateNotNeeded", "fork.app", "callback.onResume"}));
    EXPECT_EQ(showing.tasks(), "Launcher:RESUMED");
    EXPECT_EQ(play("steps: [{tap: com.android.settings}, {kill: com.android.launcher3}]").tasks(),
              "Settings:RESUMED | Launcher:DESTROYED");
}

TEST_P(OnEveryRelease, OnlyASystemAppPassesDirectBootToItsActivities) {
    const auto homeWhileLocked = [](const std::string& system) {
        return play("device: {lockScreen: true}\napps: [{package: a.b, directBootAware: true, system: " + system +
                    ", activities: [{name: .Home, home: true}]}]\nsteps: [boot]")
            .tasks();
    };
    EXPECT_EQ(homeWhileLocked("true"), "Home:RESUMED");
    EXPECT_EQ(homeWhileLocked("false"), "FallbackHome:RESUMED");
}

TEST_P(OnEveryRelease, EmptyDisplaysAreLookedAtAfterTheUnlockOnlyOnLaterReleases) {
    const Outcome boot = play("boot");
    EXPECT_EQ(boot.has("home.changed"), release() >= 10);
    EXPECT_EQ(boot.has("home.afterUnlock"), release() >= 12);
    if (release() >= 12) {
        EXPECT_TRUE(boot.inOrder({"user.broadcast=USER_UNLOCKED", "user.tellUnlocked", "home.afterUnlock"}));
    }
}

TEST_P(OnEveryRelease, LogLinesHaveTheValuesOfADevice) {
    const Outcome run = play("steps: [boot, {tap: com.android.settings}, home]");
    EXPECT_THAT(run.lines("log.createActivity").at(1), testing::EndsWith(",268435712]"));
    EXPECT_THAT(run.lines("log.newIntent").at(0), testing::EndsWith(release() == 8 ? ",270532608]" : ",268435712]"));
    if (release() >= 13) {
        EXPECT_THAT(run.lines("log.procStart").at(0), testing::EndsWith(",added application,com.android.systemui]"));
    }
}

TEST_P(OnEveryRelease, ThePinIsAnsweredOnlyOnceTheUserIsUnlocked) {
    const Outcome run = play("home-lock-screen");
    EXPECT_GT(run.trace().steps[run.steps("user.checkCredential").front()].peer,
              run.steps("user.setState=RUNNING_UNLOCKED").front());
}

} // namespace launchscope::android
