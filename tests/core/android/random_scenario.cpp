#include "tests/core/android/random_scenario.h"

#include "core/android/engine.h"
#include "core/scenario/input_error.h"
#include "core/scenario/names.h"

#include <rapidcheck.h>

#include <array>
#include <functional>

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

/// One that any component may take.
scenario::Action randomCall() {
    const std::string package = randomPackage();
    switch (below(8)) {
    case 0:
        return {.kind = ActionKind::StartService, .target = package + "/.S"};
    case 1:
    case 2:
        return {.kind = oneIn(3) ? ActionKind::UnbindService : ActionKind::BindService, .target = package + "/.S"};
    case 3:
        return {
            .kind = ActionKind::Broadcast, .target = oneIn(2) ? package + "/.R" : "", .start = {.action = "a.PING"}};
    case 4:
        return {.kind = ActionKind::Query, .target = package};
    case 5:
        return oneIn(2) ? scenario::Action{.kind = ActionKind::Crash}
                        : scenario::Action{
                              .kind = ActionKind::Busy,
                              .target = std::array{"3", "700", "6000", "70000"}.at(static_cast<std::size_t>(below(4)))};
    default:
        scenario::Action start = randomStart();
        start.start.from = scenario::Caller::Activity;
        start.start.forResult = false;
        return oneIn(4) ? scenario::Action{.kind = ActionKind::StartActivities,
                                           .starts = {start, {.kind = ActionKind::Start, .target = ".A1"}}}
                        : start;
    }
}

scenario::Action randomActivityCall() {
    if (oneIn(2)) {
        return randomCall();
    }
    return oneIn(6) ? scenario::Action{.kind = ActionKind::SetResult, .target = "OK"}
                    : scenario::Action{.kind = oneIn(6) ? ActionKind::Recreate : ActionKind::Finish};
}

/// Each gets a line of its own, above those of the steps, so that a loop can be taken out.
void addScript(scenario::Script& script, scenario::Actor actor, int rarity, int& line) {
    for (int count = oneIn(rarity) ? 1 + below(2) : 0; count > 0; --count) {
        scenario::Action step = actor == scenario::Actor::Activity ? randomActivityCall() : randomCall();
        step.line = {++line};
        if (scenario::mayTake(actor, step.kind)) {
            script.push_back(step);
        }
    }
}

void forEachScript(scenario::App& app, const std::function<void(scenario::Script&, scenario::Actor)>& visit) {
    visit(app.onCreate, scenario::Actor::Application);
    visit(app.services.front().onCreate, scenario::Actor::Service);
    visit(app.receivers.front().onReceive, scenario::Actor::Receiver);
    visit(app.providers.front().onCreate, scenario::Actor::Provider);
    for (scenario::Activity& one : app.activities) {
        for (scenario::Script* script :
             {&one.onCreate, &one.onStart, &one.onResume, &one.onPause, &one.onStop, &one.onNewIntent}) {
            visit(*script, scenario::Actor::Activity);
        }
    }
}

void letAct(scenario::App& app, int& line) {
    app.targetSdkVersion = oneIn(3) ? std::array{10, 22, 25, 27, 31}.at(static_cast<std::size_t>(below(5))) : 0;
    app.receivers.push_back(
        {.name = ".R", .process = oneIn(2) ? ":own" : "", .intentFilters = {{.actions = {"a.PING"}}}});
    app.providers.push_back(
        {.name = ".P", .process = oneIn(2) ? ":own" : "", .authorities = {app.package}, .exported = !oneIn(6)});
    for (scenario::Activity& activity : app.activities) {
        activity.noDisplay = oneIn(12);
        if (oneIn(4)) {
            activity.configChanges = {"orientation", "screenSize"};
        }
    }
    forEachScript(app, [&](scenario::Script& script, scenario::Actor actor) {
        addScript(script, actor, actor == scenario::Actor::Receiver ? 2 : 9, line);
    });
}

scenario::Action randomDeed() {
    static constexpr std::array bare{ActionKind::Rotate, ActionKind::Rotate, ActionKind::Sleep, ActionKind::Wake,
                                     ActionKind::Wake};
    if (oneIn(3)) {
        return {.kind = bare.at(static_cast<std::size_t>(below(static_cast<int>(bare.size()))))};
    }
    if (oneIn(6)) {
        return oneIn(2) ? scenario::Action{.kind = ActionKind::ForceStop, .target = randomPackage(3)}
                        : scenario::Action{.kind = ActionKind::Wait, .target = "61000"};
    }
    scenario::Action step = randomActivityCall();
    const std::string other = oneIn(3) ? ".A" + std::to_string(below(activitiesPerApp)) : "";
    if (step.kind == ActionKind::Finish || step.kind == ActionKind::Recreate) {
        step.target = other;
    } else if (!scenario::targetKeyOf(step.kind).empty()) {
        step.start.by = other;
    }
    return step;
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

scenario::Scenario randomScenario(int release, const Ingredients& with) {
    scenario::Scenario random;
    int scriptLine = 100;
    random.device.dontKeepActivities = with.deeds && oneIn(5);
    for (const char* package : std::span(randomPackages).first(2)) {
        scenario::App& app = random.apps.emplace_back(scenario::App{.package = package});
        app.services.push_back({.name = ".S", .process = oneIn(2) ? ":own" : "", .exported = true});
        for (int number = 0; number < activitiesPerApp; ++number) {
            app.activities.push_back(randomActivity(number, release));
        }
        if (with.deeds) {
            letAct(app, scriptLine);
        }
    }
    for (int count = with.faults ? 1 + below(3) : 0; count > 0; --count) {
        random.faults.push_back(randomFault(release));
    }
    random.steps.push_back({.kind = ActionKind::Tap, .target = randomPackage(), .line = {1}});
    for (int count = below(14); count > 0; --count) {
        random.steps.push_back(with.deeds && oneIn(2) ? randomDeed() : randomAction());
        random.steps.back().line.number = static_cast<int>(random.steps.size());
    }
    // A step that cannot be carried out, such as a swipe with no task or a start that never ends, is taken out.
    while (true) {
        try {
            run(random, release);
            return random;
        } catch (const scenario::InputError& error) {
            const auto isAtFault = [&](const scenario::Action& step) { return step.line.number == error.line(); };
            std::size_t removed = std::erase_if(random.steps, isAtFault);
            for (scenario::App& app : std::span(random.apps).first(with.deeds ? 2 : 0)) {
                forEachScript(app, [&](scenario::Script& script, scenario::Actor /*actor*/) {
                    removed += std::erase_if(script, isAtFault);
                });
            }
            RC_PRE(!random.steps.empty());
            if (removed == 0) {
                throw;
            }
        }
    }
}

} // namespace launchscope::android
