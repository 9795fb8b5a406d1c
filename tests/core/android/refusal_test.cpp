#include "tests/core/android/outcome.h"

namespace launchscope::android {

using testing::HasSubstr;
using trace::Field;

namespace {

constexpr std::string_view twoAffinities = "{name: .A, launcher: true}, {name: .B}, {name: .C, taskAffinity: m.other}";

} // namespace

TEST_P(OnEveryRelease, RightAfterHomeAStartIsDelayedUntil9AndDroppedFrom10) {
    const Outcome late = play("background-activity");
    EXPECT_THAT(late.tasks(),
                testing::StartsWith(release() <= 9 ? "Reminder:RESUMED" : "Launcher:RESUMED | Inbox:STOPPED"));
    EXPECT_EQ(late.has("background.dropped"), release() >= 10);
    EXPECT_EQ(late.device(Field::Toast), "");
    if (release() <= 9) {
        const auto timeOf = [&](std::string_view operation) {
            return late.trace().steps[late.steps(operation).back()].timeMs;
        };
        EXPECT_EQ(timeOf("switches.due") - timeOf("switches.stop"), 5000U);
    }
}

TEST_P(OnEveryRelease, FromTheBackgroundAStartMayJoinItsOwnTaskUnseen) {
    const Outcome own =
        play(scenarioOf(twoAffinities, "tap: m, home, wait: 20000, start: {activity: .B, by: .A}, tap: m"));
    EXPECT_EQ(own.tasks(3), release() <= 9 ? "B:RESUMED A:STOPPED | Launcher:STOPPED"
                                           : "Launcher:RESUMED | B:INITIALIZING A:STOPPED");
    EXPECT_THAT(own.tasks(), testing::StartsWith("B:RESUMED A:"));
}

TEST_P(OnEveryRelease, AHiddenActivityOfTheTaskInFrontMayStartAnother) {
    EXPECT_THAT(
        play(scenarioOf(twoAffinities, "tap: m, start: .B, start: {activity: .C, flags: NEW_TASK, by: .A}")).tasks(),
        testing::StartsWith("C:RESUMED |"));
}

TEST_P(OnEveryRelease, TheUserMayOpenAnAppRightAfterHome) {
    for (const std::string step : {"tap: m", "recents: m", "start: {activity: m/.A, from: notification}"}) {
        EXPECT_THAT(play(scenarioOf(twoAffinities, "tap: m, home, " + step + ", start: .B")).tasks(),
                    testing::StartsWith("B:RESUMED"))
            << step;
    }
}

TEST_P(OnEveryRelease, AReceiverMayStartAnActivityOnlyUntil9) {
    const auto started = [](const std::string& flags) {
        return play(
            scenarioOf(twoAffinities, "broadcast: {receiver: .R, from: shell}",
                       "receivers: [{name: .R, exported: true, onReceive: [{start: {activity: .B" + flags + "}}]}],"));
    };
    EXPECT_EQ(started(", flags: NEW_TASK").has("callback.onCreate"), release() <= 9);
    EXPECT_EQ(started("").device(Field::Toast), release() == 8 ? "" : "AndroidRuntimeException");
}

TEST_P(OnEveryRelease, AnAppHasAMinuteInTheBackgroundForItsServices) {
    const auto toastAfter = [](const std::string& wait, const std::string& target) {
        return std::string(
            play(scenarioOf(twoAffinities, "tap: m, home, wait: " + wait + ", startService: {service: .S, by: .A}",
                            "targetSdkVersion: " + target + ", services: [{name: .S}],"))
                .device(Field::Toast));
    };
    EXPECT_EQ(toastAfter("59000", "26"), "");
    EXPECT_EQ(toastAfter("61000", "26"), "IllegalStateException");
    EXPECT_EQ(toastAfter("61000", "25"), "");
    EXPECT_EQ(play("background-service").callbacks(3), "Sync.onDestroy");
}

TEST_P(OnEveryRelease, AForceStopCallsNothingAndRestartsNothing) {
    const Outcome stopped = play("process-force-stop");
    EXPECT_EQ(stopped.callbacks(), "Launcher.onRestart Launcher.onStart Launcher.onResume");
    EXPECT_EQ(stopped.tasks(), "Launcher:RESUMED");
    EXPECT_FALSE(stopped.has("service.restart"));
    EXPECT_THAT(stopped.lines("log.kill").back(),
                HasSubstr(release() >= 11 ? "stop com.example.mail due to from pid" : "stop com.example.mail]"));
    EXPECT_EQ(play(scenarioOf(twoAffinities, "tap: m, start: .B, home, kill: m, forceStop: m")).tasks(),
              "Launcher:RESUMED");
}

TEST_P(OnEveryRelease, TheTargetDecidesWhetherAnIntentIsHeldToFiltersAndExports) {
    const std::string hidden = "{name: .A, launcher: true}, {name: .B, exported: false, intentFilters: [{actions: "
                               "a.SHOW, categories: DEFAULT}]}";
    EXPECT_THAT(play(scenarioOf(hidden, "tap: m, start: {action: a.SHOW}", "targetSdkVersion: 33,")).tasks(),
                testing::StartsWith("B:RESUMED"));
    const std::string open = "{name: .B, intentFilters: [{actions: a.SHOW}]}";
    EXPECT_THAT(play(scenarioOf(open, "start: {activity: m/.B, action: a.OTHER, from: shell}", "targetSdkVersion: 32,"))
                    .tasks(),
                testing::StartsWith("B:RESUMED"));
}

TEST_P(OnEveryRelease, AStartInOnPauseIsDelayedByHomeUntil11) {
    const Outcome left =
        play(scenarioOf("{name: .A, launcher: true, onPause: [{start: .B}]}, {name: .B}", "tap: m, home"));
    EXPECT_THAT(left.tasks(), testing::StartsWith(release() <= 11 ? "B:RESUMED" : "Launcher:RESUMED | B:INITIALIZING"));
}

TEST_P(OnEveryRelease, AnAppIsAsImportantAsThoseThatBindIt) {
    const Outcome bound =
        play("apps: [{package: m, activities: [{name: .A, launcher: true}]},"
             " {package: b, services: [{name: .B, exported: true, onCreate: [{bindService: c/.C}]}]},"
             " {package: c, services: [{name: .C, exported: true, onCreate: [{startService: .D}]}, {name: .D}]}]\n"
             "steps: [tap: m, bindService: b/.B, home, wait: 50000, wait: 20000]");
    EXPECT_EQ(bound.callbacks(1, "D."), "onCreate onStartCommand");
    EXPECT_EQ(bound.callbacks(3, "D."), "");
    EXPECT_EQ(bound.callbacks(4, "D."), "onDestroy");
}

TEST_P(OnEveryRelease, WithTheScreenOffTheAppOnTopGoesIdleFrom9) {
    const Outcome slept =
        play(scenarioOf(twoAffinities, "tap: m, startService: .S, sleep, wait: 70000", "services: [{name: .S}],"));
    EXPECT_EQ(slept.callbacks(), release() >= 9 ? "S.onDestroy" : "");
}

TEST_P(OnEveryRelease, AForceStopTakesOtherAppsActivitiesThatFollowInItsWalk) {
    const Outcome stopped =
        play("apps: [{package: m, activities: [{name: .A, launcher: true}, {name: .C, exported: true}]},"
             " {package: b, activities: [{name: .B, exported: true}]}]\nsteps: [tap: m, start: b/.B, start: m/.C, "
             "kill: b, forceStop: b]");
    EXPECT_THAT(stopped.tasks(), testing::StartsWith(release() <= 10   ? "A:RESUMED |"
                                                     : release() == 11 ? "C:RESUMED |"
                                                                       : "C:RESUMED A:STOPPED |"));
}

} // namespace launchscope::android
