#include "tests/core/android/outcome.h"

namespace launchscope::android {

TEST_P(OnEveryRelease, ASecondRootInARunningTaskGetsASnapshot) {
    const Outcome run = play(R"(
apps: [{package: a.b, activities: [{name: .Inbox, launcher: true}]}]
steps: [{tap: a.b}, home, {start: {activity: a.b/.Inbox, from: notification, data: "mail://1"}}])");
    EXPECT_EQ(run.steps("splash.type=splash").size(), 1U); // the tap's
    EXPECT_EQ(run.has("splash.type=snapshot"), release() <= 10 || release() >= 13);
}

TEST_P(OnEveryRelease, HomeGetsASplashOnlyOnEarlyReleasesAndOnlyIfTheWallpaperIsFree) {
    EXPECT_EQ(play("home-launcher-dies").has("splash.type=splash"), release() <= 11);
    const Outcome boot = play("boot");
    EXPECT_FALSE(boot.has("splash.type=splash"));
    EXPECT_EQ(boot.has("splash.type=wallpaperInUse"), release() <= 11);
    EXPECT_EQ(boot.has("splash.type=screenNotEnabled"), release() < 14);
}

TEST_P(OnEveryRelease, TheFirstFrameIsReportedByWhoeverLearnsOfIt) {
    const Outcome run = play("cold-start");
    const bool fromRenderThread = release() == 9 || release() >= 14;
    EXPECT_THAT(run.placeOf("frame.report"), testing::EndsWith(fromRenderThread ? "/RenderThread" : "/main"));
    EXPECT_EQ(run.has("frame.complete"), release() >= 9);
}

TEST_P(OnEveryRelease, TheWindowManagerIsBuiltOnItsOwnThreadsWhileMainWaits) {
    const Outcome boot = play("boot");
    EXPECT_EQ(boot.placeOf("server.buildWindowManager"), "system_server/android.display");
    EXPECT_EQ(boot.placeOf("server.buildPolicy"), "system_server/android.ui");
    EXPECT_EQ(boot.placeOf("server.initPolicy"),
              release() == 8 ? "system_server/android.display" : "system_server/main");
    EXPECT_TRUE(boot.inOrder({"server.buildPolicy", "server.phase=480 LOCK_SETTINGS_READY"}));
}

TEST_P(OnEveryRelease, EarlyReleasesTimeALaunchThatNoStartAskedFor) {
    EXPECT_EQ(play("home-launcher-dies").has("log.launchTime"), release() <= 9);
}

} // namespace launchscope::android
