#include "app/ui/editing/step_attributes.h"

#include "app/ui/editing/installed_apps.h"

#include <algorithm>
#include <utility>

namespace launchscope::ui {

namespace {

bool hasOption(scenario::ActionKind kind, std::string_view option) {
    return std::ranges::count(scenario::optionsOf(kind), option) > 0;
}

std::string_view targetNameOf(scenario::ActionKind kind) {
    using enum scenario::ActionKind;
    switch (kind) {
    case Finish:
    case Recreate:
        return "activity";
    case Wait:
    case Busy:
        return "milliseconds";
    case SetResult:
        return "resultCode";
    default:
        return scenario::targetKeyOf(kind).empty() ? "target" : scenario::targetKeyOf(kind);
    }
}

void addIntent(Attributes& form, scenario::Action& step) {
    if (scenario::allowsTarget(step.kind)) {
        form.push_back(attribute(targetNameOf(step.kind), step.target));
    }
    if (hasOption(step.kind, "action")) {
        form.insert(form.end(), {attribute("action", step.start.action), attribute("categories", step.start.categories),
                                 attribute("data", step.start.data), attribute("type", step.start.type)});
    }
}

void addFlags(Attributes& form, scenario::StartOptions& start) {
    for (const scenario::NamedFlag& flag : scenario::namedFlags()) {
        form.push_back(switchFor(qs(flag.name), (start.flags & flag.value) != 0, [&start, flag](bool on) {
            start.flags = on ? start.flags | flag.value : start.flags & ~flag.value;
        }));
    }
}

/// Only an activity can be named as the caller, so `by` is offered only while one calls.
void addCaller(Attributes& form, const scenario::Scenario& scenario, scenario::ActionKind kind,
               scenario::StartOptions& start) {
    using enum scenario::ActionKind;
    if (kind == Start || kind == Broadcast || kind == StartActivities) {
        const Attribute from = followedBy(attribute("from", start.from), [&start] {
            if (start.from != scenario::Caller::Activity) {
                start.by.clear();
            }
        });
        form.push_back(kind == Start ? from : oneOf({"activity", kind == Broadcast ? "shell" : "notification"}, from));
    }
    if (start.from == scenario::Caller::Activity) {
        form.push_back(oneOf(QStringList{""} + InstalledApps(scenario).activities({}), attribute("by", start.by)));
    }
}

Attribute kindOfStep(const scenario::Scenario& scenario, const StepOwner& owner, scenario::Action& step) {
    return followedBy(oneOf(stepKindsFor(owner), attribute("step", step.kind)),
                      [&scenario, owner, &step, old = step.kind] {
                          if (const scenario::ActionKind chosen = std::exchange(step.kind, old); chosen != old) {
                              step = newStep(scenario, owner, chosen);
                          }
                      });
}

} // namespace

Attributes attributesOfStep(const scenario::Scenario& scenario, const StepOwner& owner, scenario::Action& step) {
    Attributes form{kindOfStep(scenario, owner, step)};
    if (step.kind == scenario::ActionKind::StartActivities) {
        Attributes caller;
        if (!owner.actor && !step.starts.empty()) {
            addCaller(caller, scenario, step.kind, step.starts.front().start);
        }
        for (const Attribute& line : caller) {
            form.push_back(followedBy(line, [&step] { putCallerFirst(step.starts, step.starts.front().start); }));
        }
        return form;
    }
    addIntent(form, step);
    if (!owner.actor && hasOption(step.kind, "by")) {
        addCaller(form, scenario, step.kind, step.start);
    }
    if (hasOption(step.kind, "forResult") && (!owner.actor || owner.actor == scenario::Actor::Activity)) {
        form.push_back(attribute("forResult", step.start.forResult));
    }
    if (hasOption(step.kind, "flags")) {
        addFlags(form, step.start);
    }
    return form;
}

Attributes attributesOfListedStart(scenario::Action& start) {
    Attributes form;
    addIntent(form, start);
    addFlags(form, start.start);
    return form;
}

void putCallerFirst(std::vector<scenario::Action>& starts, const scenario::StartOptions& caller) {
    // `caller` may be one of the starts' own.
    scenario::Caller from = caller.from;
    std::string by = caller.by;
    for (scenario::Action& one : starts) {
        one.start.from = std::exchange(from, scenario::Caller::Activity);
        one.start.by = std::exchange(by, {});
    }
}

} // namespace launchscope::ui
