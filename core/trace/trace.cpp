#include "core/trace/trace.h"

#include <algorithm>

namespace launchscope::trace {

std::string_view Method::shortName() const {
    const std::string_view whole = name;
    const auto lastDot = whole.rfind('.');
    if (lastDot == std::string_view::npos || lastDot == 0) {
        return whole;
    }
    return whole.substr(whole.rfind('.', lastDot - 1) + 1);
}

std::string_view Method::bareName() const {
    return std::string_view(name).substr(name.rfind('.') + 1);
}

std::string_view Trace::interfaceOf(StepId step) const {
    const StepKind kind = steps[step].kind;
    return kind == StepKind::Binder || kind == StepKind::Oneway ? methods[steps[step].method].aidl : std::string_view();
}

const Method* Trace::methodOf(StepId step) const {
    return steps[step].entersFrame() ? &methods[steps[step].method] : nullptr;
}

std::span<const Argument> Trace::argumentsOf(StepId step) const {
    return std::span(arguments).subspan(steps[step].firstArgument, steps[step].argumentCount);
}

std::optional<std::string_view> Trace::argumentOf(StepId step, std::string_view name) const {
    for (const Argument& argument : argumentsOf(step)) {
        if (texts[argument.name] == name) {
            return texts[argument.value];
        }
    }
    return std::nullopt;
}

StepId Trace::hopOf(StepId step) const {
    while (steps[step].layer == Layer::Binder) {
        ++step;
    }
    return step;
}

std::size_t Trace::actionOf(StepId step) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(actions, step) - actions.begin()) - 1;
}

StepId Trace::lastStepOfAction(std::size_t action) const {
    return (action + 1 < actions.size() ? actions[action + 1] : size()) - 1;
}

std::size_t Trace::phaseOf(StepId step) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(phases, step, {}, &Phase::first) - phases.begin()) - 1;
}

StepId Trace::lastStepOfPhase(std::size_t phase) const {
    return (phase + 1 < phases.size() ? phases[phase + 1].first : size()) - 1;
}

std::vector<StepId> Trace::stackAt(StepId step) const {
    std::vector<StepId> frames;
    for (StepId at = steps[step].entersFrame() ? step : steps[step].parent; at != none; at = steps[at].parent) {
        frames.push_back(at);
    }
    return frames;
}

} // namespace launchscope::trace
