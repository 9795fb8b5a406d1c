#include "tests/core/android/random_scenario.h"

#include "core/android/engine.h"
#include "core/scenario/input_error.h"

#include <rapidcheck.h>

#include <array>

namespace launchscope::android {

namespace {

using scenario::ActionKind;

constexpr int activitiesPerApp = 4;
constexpr std::array randomPackages{"a.one", "a.two", "com.android.launcher3"};

/// From 0 to `count` - 1, evenly, and shrinking to 0.
int below(int count) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, count));
}

bool oneIn(int count) {
    return below(count) == count - 1;
}

std::string randomPackage(int among = 2) {
    return randomPackages.at(static_cast<std::size_t>(below(among)));
}

scenario::Activity randomActivity(int number, int release) {
    scenario::Activity activity{.name = ".A" + std::to_string(number), .launcher = number == 0, .exported = true};
    activity.launchMode = static_cast<scenario::LaunchMode>(oneIn(2) ? below(release >= 12 ? 5 : 4) : 0);
    activity.documentLaunchMode = static_cast<scenario::DocumentLaunchMode>(oneIn(6) ? below(4) : 0);
    if (oneIn(3)) {
        activity.taskAffinity = oneIn(4) ? "" : oneIn(2) ? "a.other" : randomPackage();
    }
    activity.process = oneIn(6) ? ":own" : "";
    if (oneIn(5)) {
        activity.allowTaskReparenting = true;
    }
    for (bool* attribute : {&activity.noHistory, &activity.clearTaskOnLaunch, &activity.finishOnTaskLaunch,
                            &activity.relinquishTaskIdentity, &activity.stateNotNeeded, &activity.resumeWhilePausing}) {
        *attribute = oneIn(9);
    }
    activity.translucent = oneIn(5);
    return activity;
}

scenario::Action randomStart() {
    scenario::Action action{.kind = ActionKind::Start,
                            .target = randomPackage() + "/.A" + std::to_string(below(activitiesPerApp))};
    for (const scenario::NamedFlag& named : scenario::namedFlags()) {
        action.start.flags |= oneIn(named.value == scenario::flag::newTask ? 3 : 9) ? named.value : 0;
    }
    action.start.from = static_cast<scenario::Caller>(oneIn(5) ? below(4) : 0);
    action.start.forResult = action.start.from == scenario::Caller::Activity && oneIn(4);
    action.start.data = oneIn(5) ? "doc://" + std::to_string(below(2)) : "";
    return action;
}

scenario::Action randomAction() {
    static constexpr std::array others{
        ActionKind::Tap,    ActionKind::Tap,   ActionKind::Home,    ActionKind::Back, ActionKind::Back,
        ActionKind::Finish, ActionKind::Swipe, ActionKind::Recents, ActionKind::Kill, ActionKind::StartService};
    if (oneIn(2)) {
        return randomStart();
    }
    const ActionKind kind = others.at(static_cast<std::size_t>(below(static_cast<int>(others.size()))));
    if (kind == ActionKind::Home || kind == ActionKind::Back || kind == ActionKind::Finish) {
        return {.kind = kind};
    }
    return {.kind = kind,
            .target =
                randomPackage(kind == ActionKind::Kill ? 3 : 2) + (kind == ActionKind::StartService ? "/.S" : "")};
}

scenario::Fault randomFault(int release) {
    const auto kind = static_cast<scenario::FaultKind>(below(release >= 15 ? 7 : 6));
    return {.kind = kind == scenario::FaultKind::SlowPause && release < 11 ? scenario::FaultKind::PauseTimeout : kind,
            .package = randomPackage(3),
            .times = 1 + below(2),
            .after = below(3)};
}

} // namespace

scenario::Scenario randomScenario(int release, bool withFaults) {
    scenario::Scenario random;
    for (const char* package : std::span(randomPackages).first(2)) {
        scenario::App& app = random.apps.emplace_back(scenario::App{.package = package});
        app.services.push_back({.name = ".S", .process = oneIn(2) ? ":own" : "", .exported = true});
        for (int number = 0; number < activitiesPerApp; ++number) {
            app.activities.push_back(randomActivity(number, release));
        }
    }
    for (int count = withFaults ? 1 + below(3) : 0; count > 0; --count) {
        random.faults.push_back(randomFault(release));
    }
    random.steps.push_back({.kind = ActionKind::Tap, .target = randomPackage(), .line = {1}});
    for (int count = below(14); count > 0; --count) {
        random.steps.push_back(randomAction());
        random.steps.back().line.number = static_cast<int>(random.steps.size());
    }
    // A step that cannot be carried out, such as a swipe with no task, is taken out.
    while (true) {
        try {
            run(random, release);
            return random;
        } catch (const scenario::InputError& error) {
            RC_PRE(random.steps.size() > 1);
            if (std::erase_if(random.steps, [&](const auto& step) { return step.line.number == error.line(); }) == 0) {
                throw;
            }
        }
    }
}

} // namespace launchscope::android
