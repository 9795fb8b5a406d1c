#include "core/scenario/reader.h"
#include "tests/core/android/outcome.h"

// What came with 11, 12, 15 and 16, and how a release is chosen.
namespace launchscope::android {

TEST_P(OnEveryRelease, From15ItemsGatherAndLeaveTogetherAfterTheProcessIsAskedFor) {
    const Outcome cold = play("cold-start");
    const std::string_view items = cold.trace().argumentOf(cold.steps("send.pause").front(), "items").value_or("");
    EXPECT_EQ(items == "TopResumedActivityChangeItem, PauseActivityItem", release() >= 15);
    EXPECT_EQ(cold.has("transaction.gather"), release() >= 15);
    if (release() >= 15) {
        EXPECT_TRUE(
            cold.inOrder({"transaction.gather=PauseActivityItem", "process.ask", "transaction.flush", "send.pause"}));
        EXPECT_FALSE(cold.has("send.topLost"));
        EXPECT_TRUE(cold.inOrder({"report.topLost", "callback.onPause"}));
    }
}

TEST_P(OnEveryRelease, From15AnApplicationThatHangsEndsInAnAnr) {
    if (release() < 15) {
        EXPECT_THAT(refusalOf("process-bind-timeout", release()), testing::HasSubstr("releases that have it: 15"));
        return;
    }
    const Outcome hung = play("process-bind-timeout");
    EXPECT_TRUE(hung.inOrder(
        {"callback.applicationOnCreate", "attach.bindTimeout", "log.anr", "death", "death.waitingActivity=yes"}));
    EXPECT_FALSE(hung.has("send.launch"));
    EXPECT_EQ(hung.tasks(), "Launcher:RESUMED");
    EXPECT_FALSE(play("cold-start").has("attach.bindTimeout"));
}

TEST_P(OnEveryRelease, From15AProcessIsAskedForOnce) {
    EXPECT_EQ(play("cold-start").steps("process.request").size(), release() <= 9                       ? 0U
                                                                  : release() == 10 || release() >= 15 ? 1U
                                                                                                       : 2U);
}

TEST_P(OnEveryRelease, From16BackTakesTheCallbackAndAStartDecidesAnewWhereItsTaskCameFrom) {
    const Outcome run = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}]}]
steps: [{start: {activity: a.b, from: installer}}, {tap: a.b}, back])");
    EXPECT_EQ(run.enters("Activity.onBackPressed"), release() <= 15);
    EXPECT_EQ(run.has("back.effect=movesBack"), release() == 12 || release() == 13 || release() >= 16);
}

TEST_P(OnEveryRelease, From11To13AResetFetchesAllThatLiesAbove) {
    const Outcome run = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}, {name: .Other, exported: true}]},
       {package: c.d, activities: [{name: .C, launcher: true}, {name: .Page, allowTaskReparenting: true, exported: true}]}]
steps: [{tap: a.b}, {start: c.d/.Page}, {start: a.b/.Other}, home, {tap: c.d}])");
    if (release() >= 11) {
        EXPECT_EQ(run.steps("reset.moveIn").size(), release() <= 13 ? 2U : 1U);
    }
}

TEST_P(OnEveryRelease, On11AloneAHiddenActivityWaitsForTheResumeThatItsFinishBegan) {
    EXPECT_EQ(play("task-single-task").has("finish.when=afterResumeIsIdle"), release() == 11);
}

TEST_P(OnEveryRelease, From12TheTaskBeneathAFinishedOneIsLoggedAsItComesUp) {
    const Outcome run = play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}]}]
steps: [{tap: a.b}, finish])");
    EXPECT_EQ(run.inOrder({"log.finish", "log.taskOnTop"}), release() >= 12);
}

TEST(DefaultRelease, IsTheNewestThatCanCarryOutTheScenario) {
    EXPECT_EQ(releaseFor(scenario::parseScenario("steps: [home]", ""), std::nullopt), releases().back());
    // From 14 only the exported activity is found, so that no chooser shows.
    const scenario::Scenario older = scenario::parseScenario(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true}, {name: .V, intentFilters: [{actions: EDIT, categories: DEFAULT}], exported: false}]},
       {package: c.d, activities: [{name: .V, intentFilters: [{actions: EDIT, categories: DEFAULT}]}]}]
steps: [{tap: a.b}, {start: {action: EDIT}}, {choose: a.b}])",
                                                             "");
    EXPECT_EQ(releaseFor(older, std::nullopt), 13);
    EXPECT_EQ(runOnDefault(older, std::nullopt).android, 13);
    EXPECT_EQ(releaseFor(older, 16), 16);
}

} // namespace launchscope::android
