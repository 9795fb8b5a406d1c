#include "core/timings/flow.h"

#include "core/android/engine.h"
#include "core/logcat/event.h"

#include <algorithm>

namespace launchscope::timings {

namespace {

using logcat::Kind;
using scenario::ActionKind;

// As a device's log names them. The model's stock apps have the same names.
constexpr const char* stockLauncher = "com.android.launcher3";
constexpr const char* stockSettings = "com.android.settings";
constexpr const char* stockSystemUi = "com.android.systemui";

std::optional<scenario::App> stockApp(std::string_view package) {
    const std::vector<scenario::App> stock = android::installedApps({});
    const auto found = std::ranges::find(stock, package, &scenario::App::package);
    return found == stock.end() ? std::nullopt : std::optional(*found);
}

bool isFallbackHome(const logcat::Launch& launch) {
    return logcat::classOf(launch.component) == "com.android.settings.FallbackHome";
}

bool isHome(const logcat::Launch& launch) {
    return launch.home ||
           (logcat::packageOf(launch.component) == stockLauncher && launch.component.ends_with("Launcher"));
}

/// Installs the launch's app, and returns its activity. A stock app keeps what it has, since the device needs it.
scenario::Activity& install(scenario::Scenario& flow, const logcat::Launch& launch) {
    const std::string package(logcat::packageOf(launch.component));
    scenario::App& app = flow.apps.emplace_back(stockApp(package).value_or(scenario::App{.package = package}));
    const auto declared = std::ranges::find_if(app.activities, [&](const scenario::Activity& activity) {
        return logcat::classOf(package + '/' + activity.name) == logcat::classOf(launch.component);
    });
    scenario::Activity& activity = declared == app.activities.end() ? app.activities.emplace_back() : *declared;
    activity.name = launch.component.substr(package.size() + 1);
    return activity;
}

/// The device's home activity takes the stock launcher's place.
void installAsHome(scenario::Scenario& flow, const logcat::Launch& launch) {
    scenario::Activity& activity = install(flow, launch);
    scenario::Activity home = stockApp(stockLauncher).value().activities.front();
    home.name = activity.name;
    activity = home;
    if (scenario::App& app = flow.apps.back(); app.package == stockLauncher) {
        std::erase_if(app.activities, [&](const scenario::Activity& other) { return other.home && other != home; });
    } else {
        flow.device.without = {stockLauncher};
    }
}

void addStartOfHome(scenario::Scenario& flow, const logcat::Launch& launch) {
    installAsHome(flow, launch);
    const scenario::Action leave{.kind = ActionKind::Tap, .target = stockSettings};
    const scenario::Action pressHome{.kind = ActionKind::Home};
    if (launch.kind == Kind::Hot) {
        flow.steps = {leave, pressHome};
    } else if (launch.kind == Kind::Warm) {
        flow.steps = {{.kind = ActionKind::Finish}};
    } else if (launch.find(logcat::Stage::Record) != nullptr) {
        flow.steps = {{.kind = ActionKind::Boot}}; // home's record outlives its process, so a new one is a first start
    } else {
        flow.steps = {leave, {.kind = ActionKind::Kill, .target = flow.apps.back().package}, pressHome};
    }
}

/// The name of the process that was started for it; empty if none was, or it is the app's main one.
std::string ownProcessOf(const logcat::Launch& launch) {
    const logcat::Milestone* started = launch.find(logcat::Stage::ProcessStart);
    const auto event = started == nullptr ? std::nullopt : eventOf(launch, *started);
    const std::string_view package = logcat::packageOf(launch.component);
    if (!event || !event->process.starts_with(std::string(package) + ':')) {
        return {};
    }
    return event->process.substr(package.size());
}

void addTapOnIcon(scenario::Scenario& flow, const logcat::Launch& launch) {
    scenario::Activity& activity = install(flow, launch);
    activity.launcher = true;
    const std::string& package = flow.apps.back().package;
    const scenario::Action tap{.kind = ActionKind::Tap, .target = launch.component};
    if (launch.kind == Kind::Warm) {
        flow.steps = {tap, {.kind = ActionKind::Finish}};
    } else if (launch.kind == Kind::Hot) {
        flow.steps = {tap, {.kind = ActionKind::Home}};
    } else if (const std::string process = ownProcessOf(launch); !process.empty()) {
        activity.process = process;
    } else if (package == stockSystemUi || package == stockLauncher) {
        activity.process = ":activity"; // their main processes are restarted at once, and so never start cold
    } else if (package == stockSettings) {
        flow.steps = {{.kind = ActionKind::Kill, .target = package}};
    }
    flow.steps.push_back(tap);
}

std::optional<int> msAt(const logcat::Launch& launch, logcat::Stage stage) {
    const logcat::Milestone* milestone = launch.find(stage);
    return milestone == nullptr ? std::nullopt : milestone->ms;
}

void followEvidence(scenario::Scenario& flow, const logcat::Launch& launch) {
    // Without the wait, one Binder call writes both ends of this span, some 5 to 30 ms apart. Android 14 is the first
    // to wait, and the first to give START a result or onCreate a duration.
    constexpr int longestWithoutWait = 100;
    const logcat::Milestone* created = launch.find(logcat::Stage::Created);
    const bool canWait = launch.resultCode || (created != nullptr && created->tag.starts_with("wm_") &&
                                               std::ranges::count(launch.messageOf(*created), ',') > 2);
    if (canWait && launch.spanMs.at(static_cast<std::size_t>(logcat::SpanKind::Bind)) > longestWithoutWait) {
        flow.device.waitForFinishAttach = true;
    }

    const auto bound = msAt(launch, logcat::Stage::ProcessBound);
    if (bound && msAt(launch, logcat::Stage::Paused) > bound && flow.steps.size() == 1 &&
        flow.steps.front().kind == ActionKind::Tap && flow.apps.back().package != stockLauncher) {
        flow.faults.push_back({.kind = scenario::FaultKind::SlowPause, .package = stockLauncher});
    }
}

} // namespace

bool failureIsModelled(const logcat::Launch& launch) {
    return launch.resultCode == logcat::classNotFound || launch.resultCode == logcat::intentNotResolved;
}

Kind kindShownFor(const logcat::Launch& launch) {
    if (failureIsModelled(launch)) {
        return launch.kind;
    }
    return launch.kind == Kind::Unknown || isFallbackHome(launch) ? Kind::Cold : launch.kind;
}

scenario::Scenario scenarioFor(const logcat::Launch& launch) {
    scenario::Scenario flow{.origin = "logged-launch", .title = launch.component};
    if (failureIsModelled(launch)) {
        const bool implicit = launch.component.find('/') == std::string::npos;
        // No stock app handles this category, whatever the action is.
        const scenario::StartOptions unresolved{.action = launch.component, .categories = {"assumed.UNHANDLED"}};
        flow.steps = {implicit ? scenario::Action{.kind = ActionKind::Start, .start = unresolved}
                               : scenario::Action{.kind = ActionKind::Start, .target = launch.component}};
    } else if (isFallbackHome(launch)) {
        flow.steps = {{.kind = ActionKind::Boot}};
    } else if (isHome(launch)) {
        addStartOfHome(flow, launch);
    } else {
        addTapOnIcon(flow, launch);
    }
    followEvidence(flow, launch);
    return flow;
}

scenario::Scenario scenarioFor(const logcat::Boot& /*boot*/) {
    return {.origin = "boot", .steps = {{.kind = ActionKind::Boot}}};
}

void markAsAssumed(trace::Trace& trace) {
    for (const trace::StepId action : trace.actions) {
        // The label picks a step's words, so the action's subject moves to an argument.
        trace::Step& step = trace.steps[action];
        step.firstArgument = static_cast<std::uint32_t>(trace.arguments.size());
        step.argumentCount = step.label == trace::emptyText ? 0 : 1;
        trace.arguments.push_back({.name = trace.texts.intern("subject"), .value = step.label});
        step.label = trace.texts.intern(action == trace.actions.back() ? "assumed" : "setUp");
    }
}

} // namespace launchscope::timings
