#include "core/android/engine.h"
#include "core/text/narrator.h"
#include "core/timings/flow.h"
#include "core/timings/summary.h"
#include "tests/core/logcat/captures.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <set>

namespace launchscope::logcat::captures {
namespace {

using testing::HasSubstr;

const text::Catalog& english() {
    return text::Catalog::of(text::Language::English);
}

/// What a device would log of the trace's last action.
std::string logOf(const trace::Trace& trace) {
    std::string log;
    for (trace::StepId step = trace.actions.back(); step < trace.size(); ++step) {
        if (trace.steps[step].kind == trace::StepKind::Log) {
            log += at(0, std::string(trace.labelOf(step)) + ": " + std::string(trace.argumentOf(step, "text").value()));
        }
    }
    return log;
}

TEST(Timings, ChoosesAReleaseAndNamesAStandIn) {
    const auto described = [](ReleaseRange range, std::optional<int> requested = {}) {
        return timings::describe(timings::chooseRelease(range, requested), english());
    };
    EXPECT_EQ(described({9, 9}), "The log is from Android 9.");
    EXPECT_THAT(described({11, 12}), HasSubstr("The model of Android 12 is used."));
    EXPECT_THAT(described({std::nullopt, 4}), HasSubstr("Android 8 stands in"));
    EXPECT_THAT(described({17, 17}), HasSubstr("Android 16 stands in"));
    EXPECT_THAT(described({10, 13}), HasSubstr("The model of Android 13 is used."));
    EXPECT_THAT(described({13, 13}, 8), HasSubstr("Android 8 is used, as you chose"));
}

TEST(Timings, TheFlowOfALaunchLogsALaunchOfThatKind) {
    for (const int release : android::releases()) {
        for (const Kind kind : {Kind::Cold, Kind::Warm, Kind::Hot}) {
            for (const std::string component :
                 {"org.mail/.Inbox", "org.mail/other.Main", "com.android.settings/.Sub", "com.android.launcher3/.Quick",
                  "com.android.launcher3/.QuickLauncher", "com.android.launcher3/.Launcher", "org.home/.Home",
                  "com.android.systemui/.Recents"}) {
                SCOPED_TRACE(component + " " + std::string(nameOf(kind)) + " on " + std::to_string(release));
                const trace::Trace trace =
                    android::run(timings::scenarioFor(Launch{
                                     .component = component, .kind = kind, .home = component == "org.home/.Home"}),
                                 release);
                const Log log = read(start(0, component) + logOf(trace));
                ASSERT_EQ(log.launches.size(), 1);
                EXPECT_EQ(log.launches[0].component, component);
                EXPECT_EQ(log.launches[0].kind, kind);
                EXPECT_THAT(timings::stepsOf(log.launches[0], trace), testing::Each(testing::Ne(trace::none)));
            }
        }
    }
}

/// The system starts a home activity anew, in a new process or in one that runs.
std::string startOfHome(const std::string& component, bool cold) {
    const std::string package(packageOf(component));
    return at(0, "wm_create_activity: [0,7,5," + component + ",android.intent.action.MAIN,NULL,NULL,268435712]") +
           (cold ? at(1, "am_proc_start: [0,900,1000," + package + ",top-activity,{" + component + "}]") +
                       at(2, "am_proc_bound: [0,900," + package + "]")
                 : "") +
           at(3, "wm_restart_activity: [0,7,5," + component + "]");
}

TEST(Timings, AHomeActivityIsStartedByTheSystemAndNotFromAnIcon) {
    for (const int release : android::releases()) {
        for (const std::string component :
             {"org.home/.Home", "com.android.launcher3/.Quick", "com.android.settings/.FallbackHome"}) {
            for (const bool cold : {true, false}) {
                SCOPED_TRACE(component + " on " + std::to_string(release));
                const Launch launch = read(startOfHome(component, cold)).launches.at(0);
                const scenario::Scenario flow = timings::scenarioFor(launch);
                ASSERT_EQ(flow.steps.size(), 1);
                EXPECT_EQ(flow.steps[0].kind, timings::kindShownFor(launch) == Kind::Cold
                                                  ? scenario::ActionKind::Boot
                                                  : scenario::ActionKind::Finish);
                const trace::Trace trace = android::run(flow, release);
                for (const trace::StepId step : timings::stepsOf(launch, trace)) {
                    ASSERT_NE(step, trace::none);
                    EXPECT_THAT(std::string(trace.argumentOf(step, "text").value()),
                                HasSubstr(std::string(packageOf(component))));
                }
            }
        }
    }
}

TEST(Timings, AnActivityThatWasHomeOnceIsHomeInEachLaunch) {
    const Log log = read(startOfHome("org.home/.Home", false) + at(90'000, "wm_new_intent: [0,7,5,org.home/.Home]") +
                         at(90'001, "wm_resume_activity: [0,7,5,org.home/.Home]"));
    EXPECT_EQ(timings::scenarioFor(log.launches.at(1)).steps.back().kind, scenario::ActionKind::Home);
    EXPECT_FALSE(read(coldEvents()).launches.at(0).home);
}

TEST(Timings, NoActionOfALaunchPassesAsLogged) {
    for (const Kind kind : {Kind::Cold, Kind::Warm, Kind::Hot}) {
        for (const std::string component : {"org.mail/.Inbox", "com.android.settings/.Sub",
                                            "com.android.settings/.FallbackHome", "com.android.launcher3/.Launcher"}) {
            trace::Trace trace = android::run(timings::scenarioFor(Launch{.component = component, .kind = kind}), 14);
            timings::markAsAssumed(trace);
            const text::Narrator narrator(trace, text::Language::English);
            for (const trace::StepId action : trace.actions) {
                EXPECT_THAT(narrator.caption(action),
                            testing::StartsWith(action == trace.actions.back() ? "Assumed" : "Set-up, not in the log"));
                EXPECT_THAT(narrator.caption(action) + narrator.explanation(action), testing::Not(HasSubstr("{")));
            }
        }
    }
}

TEST(Timings, AStartLineThatComesWithTheResultLiesOnTheReply) {
    const Launch launch = read(at(0, "wm_create_activity: [0,77,5,org.mail/.Inbox]") + start(4)).launches.at(0);
    const trace::Trace trace = android::run(timings::scenarioFor(launch), 14);
    const std::vector<trace::StepId> steps = timings::stepsOf(launch, trace);
    EXPECT_LT(steps.at(0), steps.at(1));
    EXPECT_EQ(trace.steps.at(steps.at(1)).kind, trace::StepKind::Reply);
}

TEST(Timings, MilestonesFindTheirStepsOnAnotherRelease) {
    const Launch launch = read(coldEvents()).launches.at(0);
    const trace::Trace trace = android::run(timings::scenarioFor(launch), 8);
    const std::vector<trace::StepId> steps = timings::stepsOf(launch, trace);
    EXPECT_EQ(trace.labelOf(steps.at(0)), "am_create_activity");
    EXPECT_EQ(steps.at(6), trace::none) << "Android 8 does not log onCreate";
}

TEST(Timings, BootMilestonesFindTheirSteps) {
    const Boot boot = read(at(0, "boot_progress_ams_ready: 9") + at(1, "boot_progress_of_a_vendor: 10")).boots.at(0);
    const trace::Trace trace = android::run(timings::scenarioFor(boot), 13);
    EXPECT_EQ(trace.labelOf(timings::stepsOf(boot, trace).at(0)), "boot_progress_ams_ready");
    EXPECT_EQ(timings::stepsOf(boot, trace).at(1), trace::none);
}

TEST(Timings, JsonHasNullForWhatTheLogLacks) {
    std::ostringstream out;
    const Log log = read(start(0));
    timings::writeJson(out, log, timings::chooseRelease(log.release, {}));
    const auto json = nlohmann::json::parse(out.str());
    EXPECT_TRUE(json.at("boot").is_null());
    EXPECT_EQ(json.at("captureCommand"), captureCommand);
    EXPECT_TRUE(json.at("launches").at(0).at("displayedMs").is_null());
    EXPECT_TRUE(json.at("launches").at(0).at("spans").at("pause").is_null());
    EXPECT_EQ(json.at("launches").at(0).at("milestones").at(0).at("line"), 1);
}

TEST(Timings, TextHasSpansAndTheTimeBetweenMilestones) {
    std::ostringstream out;
    const Log log = read(coldEvents());
    timings::writeText(out, log, timings::chooseRelease(log.release, {}), english());
    EXPECT_THAT(out.str(),
                HasSubstr("1. org.mail/.Inbox: cold, displayed in 412 ms\n  pause 12 ms | process start 40 ms"));
    EXPECT_THAT(out.str(), testing::ContainsRegex("68 ms +\\+40  am_proc_bound +line 5"));
    EXPECT_THAT(out.str(), testing::Not(HasSubstr("adb")));
}

trace::StepId firstWith(const trace::Trace& trace, std::string_view operation) {
    trace::StepId step = 0;
    while (step < trace.size() && trace.operationOf(step) != operation) {
        ++step;
    }
    return step;
}

TEST(Timings, AMeasuredRunHasTheLogsOwnLinesAndNumbers) {
    const Launch launch = read(coldEvents()).launches.at(0);
    const trace::Trace trace = timings::measuredRun(launch, 13);
    const std::vector<trace::StepId> steps = timings::stepsOf(launch, trace);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Milestone& milestone = launch.milestones[i];
        EXPECT_EQ(trace.argumentOf(steps[i], "text"), launch.messageOf(milestone));
        EXPECT_EQ(trace.processOf(steps[i]).pid, milestone.writerPid);
        EXPECT_EQ(trace.measured.find(steps[i])->second.ms, milestone.ms);
    }
    EXPECT_THAT(logOf(trace), HasSubstr("wm_create_task: [0,5")) << "the model's own lines agree with the log's";
    std::set<int> pids;
    for (const trace::Process& process : trace.processes) {
        EXPECT_TRUE(pids.insert(process.pid).second) << process.name;
    }
}

TEST(Timings, ALineOfTheSystemBufferStandsInPlaceOfTheModelsEvent) {
    const Launch launch =
        read(start(0) + at(20, "ActivityManager: Start proc 900:org.mail:ui/u0a1 for activity {org.mail/.Inbox}"))
            .launches.at(0);
    const trace::Trace trace = timings::measuredRun(launch, 10);
    EXPECT_EQ(trace.labelOf(timings::stepsOf(launch, trace).at(1)), "Start proc");
    EXPECT_EQ(trace.processes.back().name, "org.mail:ui");
    EXPECT_EQ(trace.processes.back().pid, 900);
}

TEST(Timings, ALongBindShowsAWaitWhereTheReleaseCan) {
    const auto waits = [](int bindMs, const std::string& onCreate, int release) {
        const Launch launch = read(at(0, "am_proc_start: [0,900,1,org.mail,top-activity,{org.mail/.Inbox}]") +
                                   at(9, "am_proc_bound: [0,900,org.mail]") +
                                   at(9 + bindMs, "wm_restart_activity: [0,77,5,org.mail/.Inbox]") +
                                   at(900, "wm_on_create_called: [77,org.mail.Inbox," + onCreate + "]"))
                                  .launches.at(0);
        const trace::Trace trace = timings::measuredRun(launch, release);
        return firstWith(trace, "callback.applicationOnCreate") < firstWith(trace, "log.restart");
    };
    EXPECT_TRUE(waits(300, "performCreate,12", 14));
    EXPECT_FALSE(waits(10, "performCreate,12", 14));
    EXPECT_FALSE(waits(300, "performCreate", 14)) << "a device before Android 14 was only slow";
    EXPECT_FALSE(waits(300, "performCreate,12", 13));
}

TEST(Timings, APauseThatEndsAfterTheAttachDoesSoInTheModel) {
    std::string log = coldEvents();
    log.replace(log.find("00.017"), 6, "00.075");
    const trace::Trace trace = timings::measuredRun(read(log).launches.at(0), 13);
    EXPECT_LT(firstWith(trace, "log.procBound"), firstWith(trace, "log.onPause"));
}

TEST(Timings, AStartThatFoundNothingFailsInTheModelToo) {
    for (const auto& [intent, name] :
         {std::pair("cmp=a.b/.C} result code=-92", "START_CLASS_NOT_FOUND"),
          {"act=android.intent.action.MAIN} result code=-91", "START_INTENT_NOT_RESOLVED"}}) {
        const Launch launch = read(at(0, std::string("ActivityTaskManager: START u0 {") + intent)).launches.at(0);
        EXPECT_THAT(timings::outcomeOf(launch, english()), HasSubstr(name));
        const trace::Trace trace = timings::measuredRun(launch, 14);
        EXPECT_EQ(trace.labelOf(timings::stepsOf(launch, trace).at(0)), name);
    }
}

TEST(Timings, WhatWasLeftOutOrCutIsRemarkedOn) {
    EXPECT_THAT(timings::remarksOn(
                    {.boots = {{}}, .hasEvents = true, .omittedBoots = 1, .cutLines = 2, .firstCutLine = 7}, english()),
                testing::ElementsAre(HasSubstr("Only 1000 boots"), HasSubstr("the first at line 7")));
}

} // namespace
} // namespace launchscope::logcat::captures
