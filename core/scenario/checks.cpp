#include "core/scenario/checks.h"

#include "core/scenario/input_error.h"
#include "core/scenario/values.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

namespace launchscope::scenario {

namespace {

void checkName(const std::string& name, Line line, const std::string& origin) {
    if (name.find('/') != std::string::npos) {
        throw InputError(origin, line.number,
                         text::words("error.scenario.slashInName", {{"name", quotedForMessage(name)}}));
    }
}

template <class Component>
void checkComponents(const std::vector<Component>& components, const App& app, const std::string& origin) {
    std::map<std::string, int> lines;
    for (const Component& component : components) {
        checkName(component.name, component.line, origin);
        const auto [first, isNew] = lines.emplace(classNamed(component.name, app.package), component.line.number);
        if (!isNew) {
            throw InputError(origin, component.line.number,
                             text::words("error.scenario.declaredTwice",
                                         {{"name", quotedForMessage(component.name)}, {"line", first->second}}));
        }
    }
}

[[noreturn]] void refuseStep(const Action& step, const std::string& origin, const text::Words& cause) {
    throw InputError(origin, step.line.number, cause);
}

void checkValue(const Action& step, const std::string& origin) {
    try {
        if (step.kind == ActionKind::Wait || step.kind == ActionKind::Busy) {
            parseMillis(step.target);
        } else if (step.kind == ActionKind::SetResult) {
            parseResultCode(step.target);
        }
    } catch (const BadValue& error) {
        throw InputError(origin, step.line.number,
                         text::prefixed(fmt::format("{}: ", nameOf(step.kind)), error.causeInBoth()));
    }
}

bool namesCaller(const Action& step) {
    return step.start.from != Caller::Activity || !step.start.by.empty();
}

void checkStarts(const Action& step, const std::string& origin) {
    if (step.starts.empty()) {
        refuseStep(step, origin, text::words("error.scenario.needsTarget", {{"step", nameOf(step.kind)}}));
    }
    const StartOptions& first = step.starts.front().start;
    for (const Action& one : step.starts) {
        checkStep(one, origin);
        const bool hasOtherCaller = namesCaller(one) && (one.start.from != first.from || one.start.by != first.by);
        if (hasOtherCaller || one.start.forResult || first.from == Caller::Shell || first.from == Caller::Installer) {
            refuseStep(one, origin, text::words("error.scenario.startsTogether"));
        }
    }
}

void checkScript(const Script& script, Actor actor, const std::string& origin) {
    for (const Action& step : script) {
        if (!mayTake(actor, step.kind)) {
            std::vector<std::string_view> allowed(namesOf<ActionKind>().begin(), namesOf<ActionKind>().end());
            std::erase_if(allowed, [&](std::string_view name) { return !mayTake(actor, parseEnum<ActionKind>(name)); });
            throw InputError(
                origin, step.line.number,
                text::words("error.scenario.notInCallback",
                            {{"step", nameOf(step.kind)}, {"steps", fmt::to_string(fmt::join(allowed, ", "))}}));
        }
        checkStep(step, origin);
        if (namesCaller(step) || std::ranges::any_of(step.starts, namesCaller)) {
            refuseStep(step, origin, text::words("error.scenario.callerInCallback", {{"step", nameOf(step.kind)}}));
        }
        if (step.start.forResult && actor != Actor::Activity) {
            refuseStep(step, origin, text::words("error.scenario.resultNeedsActivity"));
        }
    }
}

} // namespace

std::string classNamed(std::string_view name, std::string_view package) {
    if (name.starts_with('.')) {
        return fmt::format("{}{}", package, name);
    }
    return name.find('.') == std::string_view::npos ? fmt::format("{}.{}", package, name) : std::string(name);
}

void checkNames(const App& app, const std::string& origin) {
    checkName(app.package, app.line, origin);
    checkComponents(app.activities, app, origin);
    checkComponents(app.services, app, origin);
    checkComponents(app.receivers, app, origin);
    checkComponents(app.providers, app, origin);
}

void checkStep(const Action& step, const std::string& origin) {
    checkValue(step, origin);
    const Caller from = step.start.from;
    if (from != Caller::Activity && !step.start.by.empty()) {
        refuseStep(step, origin, text::words("error.scenario.twoCallers", {{"step", nameOf(step.kind)}}));
    }
    if (step.kind == ActionKind::Broadcast && from != Caller::Activity && from != Caller::Shell) {
        refuseStep(step, origin, text::words("error.scenario.broadcastSender"));
    }
    if (step.kind == ActionKind::StartActivities) {
        checkStarts(step, origin);
    }
}

void checkScripts(const App& app, const std::string& origin) {
    checkScript(app.onCreate, Actor::Application, origin);
    for (const Activity& one : app.activities) {
        for (const Script* script :
             {&one.onCreate, &one.onStart, &one.onResume, &one.onPause, &one.onStop, &one.onNewIntent}) {
            checkScript(*script, Actor::Activity, origin);
            if (!one.targetActivity.empty() && !script->empty()) {
                refuseStep(script->front(), origin,
                           text::words("error.scenario.aliasActs", {{"step", nameOf(script->front().kind)}}));
            }
        }
    }
    for (const Service& one : app.services) {
        checkScript(one.onCreate, Actor::Service, origin);
    }
    for (const Receiver& one : app.receivers) {
        checkScript(one.onReceive, Actor::Receiver, origin);
    }
    for (const Provider& one : app.providers) {
        checkScript(one.onCreate, Actor::Provider, origin);
    }
}

void checkAliases(const App& app, const std::string& origin) {
    std::set<std::string> classes;
    std::vector<std::string> names;
    for (const Activity& activity : app.activities) {
        if (activity.targetActivity.empty()) {
            classes.insert(classNamed(activity.name, app.package));
            names.push_back(activity.name);
        }
    }
    for (const Activity& alias : app.activities) {
        if (!alias.targetActivity.empty() && !classes.contains(classNamed(alias.targetActivity, app.package))) {
            throw InputError(
                origin, alias.line.number,
                text::words("error.scenario.noAliasTarget", {{"target", quotedForMessage(alias.targetActivity)},
                                                             {"package", app.package},
                                                             {"advice", suggestionFor(alias.targetActivity, names)}}));
        }
    }
}

bool isShortName(std::string_view name) {
    return !name.empty() && name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_") == std::string_view::npos;
}

} // namespace launchscope::scenario
