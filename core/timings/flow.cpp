#include "core/timings/flow.h"

#include "core/android/engine.h"
#include "core/android/packages/stock_apps.h"
#include "core/logcat/event.h"

#include <algorithm>

namespace launchscope::timings {

namespace {

using logcat::Stage;
using scenario::ActionKind;

/// The first step of the last action that passes the test.
template <typename Test>
trace::StepId firstStep(const trace::Trace& trace, Test test) {
    for (trace::StepId step = trace.actions.back(); step < trace.size(); ++step) {
        if (test(step)) {
            return step;
        }
    }
    return trace::none;
}

/// The model's line is read as a device's is, so that am_ and wm_ tags and the system buffer's lines all match.
bool writes(const trace::Trace& trace, trace::StepId step, Stage stage) {
    if (trace.steps[step].kind != trace::StepKind::Log) {
        // The model has no step for the system buffer's START, which the starter writes.
        const std::string_view operation = trace.operationOf(step);
        return stage == Stage::Request && (operation == "start.execute" || operation == "start.check");
    }
    const auto event =
        logcat::parseEvent({.tag = trace.labelOf(step), .message = trace.argumentOf(step, "text").value_or("")}, 0);
    return event && event->stage == stage;
}

std::optional<scenario::App> stockApp(std::string_view package) {
    const std::vector<scenario::App> stock = android::installedApps({});
    const auto found = std::ranges::find(stock, package, &scenario::App::package);
    return found == stock.end() ? std::nullopt : std::optional(*found);
}

/// The device's launcher takes the stock one's place, and Home is pressed in Settings.
void addReturnHome(scenario::Scenario& flow, const logcat::Launch& launch, const std::string& package) {
    scenario::App& app = flow.apps.emplace_back(stockApp(android::launcherPackage).value());
    app.package = package;
    app.activities.front().name = launch.component.substr(package.size() + 1);
    if (package != android::launcherPackage) {
        flow.device.without = {android::launcherPackage};
    }
    flow.steps = {{.kind = ActionKind::Tap, .target = android::settingsPackage}};
    if (launch.kind != logcat::Kind::Hot) {
        flow.steps.push_back({.kind = ActionKind::Kill, .target = package});
    }
    flow.steps.push_back({.kind = ActionKind::Home});
}

void addTapOnIcon(scenario::Scenario& flow, const logcat::Launch& launch, const std::string& package) {
    // A stock app keeps what it has, since the device needs it.
    const auto stock = stockApp(package);
    scenario::App& app = flow.apps.emplace_back(stock.value_or(scenario::App{.package = package}));
    const auto declared = std::ranges::find_if(app.activities, [&](const scenario::Activity& activity) {
        return logcat::classOf(package + '/' + activity.name) == logcat::classOf(launch.component);
    });
    scenario::Activity& activity = declared == app.activities.end() ? app.activities.emplace_back() : *declared;
    activity.name = launch.component.substr(package.size() + 1);
    activity.launcher = true;

    const scenario::Action tap{.kind = ActionKind::Tap, .target = launch.component};
    if (launch.kind == logcat::Kind::Warm) {
        flow.steps = {tap, {.kind = ActionKind::Finish}};
    } else if (launch.kind == logcat::Kind::Hot) {
        flow.steps = {tap, {.kind = ActionKind::Home}};
    } else if (package == android::systemUiPackage) {
        activity.process = ":activity"; // its main process is restarted at once, and so never starts cold
    } else if (stock) {
        flow.steps = {{.kind = ActionKind::Kill, .target = package}};
    }
    flow.steps.push_back(tap);
}

} // namespace

scenario::Scenario scenarioFor(const logcat::Launch& launch) {
    const std::string package(logcat::packageOf(launch.component));
    scenario::Scenario flow{.origin = "logged-launch", .title = launch.component};
    const bool home = package == android::launcherPackage || (launch.home && !stockApp(package));
    if (home && launch.kind != logcat::Kind::Warm) {
        addReturnHome(flow, launch, package);
    } else {
        addTapOnIcon(flow, launch, package);
    }
    return flow;
}

scenario::Scenario scenarioFor(const logcat::Boot& /*boot*/) {
    return {.origin = "boot", .steps = {{.kind = ActionKind::Boot}}};
}

std::vector<trace::StepId> stepsOf(const logcat::Launch& launch, const trace::Trace& trace) {
    std::vector<trace::StepId> steps;
    steps.reserve(launch.milestones.size());
    for (const logcat::Milestone& milestone : launch.milestones) {
        steps.push_back(firstStep(trace, [&](trace::StepId step) { return writes(trace, step, milestone.stage); }));
    }
    return steps;
}

std::vector<trace::StepId> stepsOf(const logcat::Boot& boot, const trace::Trace& trace) {
    std::vector<trace::StepId> steps;
    steps.reserve(boot.milestones.size());
    for (const logcat::BootMilestone& milestone : boot.milestones) {
        steps.push_back(firstStep(trace, [&](trace::StepId step) {
            return trace.steps[step].kind == trace::StepKind::Log && trace.labelOf(step) == milestone.tag;
        }));
    }
    return steps;
}

} // namespace launchscope::timings
