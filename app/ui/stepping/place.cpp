#include "app/ui/stepping/place.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

/// From `first` to `last`, both included.
struct Stretch {
    std::size_t first = 0;
    std::size_t last = 0;
};

/// If the end of `from` is the nth of its name there: the nth of that name in `to`, or the last if there are fewer.
template <typename NameInFrom, typename NameInTo>
std::optional<std::size_t> counterpart(Stretch from, NameInFrom nameInFrom, Stretch to, NameInTo nameInTo) {
    const auto name = nameInFrom(from.last);
    std::size_t occurrences = 0;
    for (std::size_t at = from.first; at <= from.last; ++at) {
        occurrences += nameInFrom(at) == name ? 1U : 0U;
    }
    std::optional<std::size_t> found;
    for (std::size_t at = to.first; at <= to.last && occurrences > 0; ++at) {
        if (nameInTo(at) == name) {
            found = at;
            --occurrences;
        }
    }
    return found;
}

template <typename NameInFrom, typename NameInTo>
std::size_t nearestCounterpart(Stretch from, NameInFrom nameInFrom, Stretch to, NameInTo nameInTo) {
    for (std::size_t end = from.last + 1; end-- > from.first;) {
        if (const auto found = counterpart({.first = from.first, .last = end}, nameInFrom, to, nameInTo)) {
            return *found;
        }
    }
    return to.first;
}

auto phaseNamesOf(const trace::Trace& trace) {
    return [&trace](std::size_t phase) { return std::string_view(trace.phases[phase].key); };
}

auto stepNamesOf(const trace::Trace& trace) {
    return [&trace](std::size_t step) {
        return std::tuple(trace.operationOf(static_cast<trace::StepId>(step)), trace.steps[step].kind,
                          trace.steps[step].detail);
    };
}

} // namespace

trace::StepId samePlace(const trace::Trace& from, trace::StepId step, const trace::Trace& to) {
    const std::size_t action = from.actionOf(step);
    if (action >= to.actions.size()) {
        return to.size() - 1;
    }
    const std::size_t phase = from.phaseOf(step);
    const std::size_t match = nearestCounterpart(
        {.first = from.phaseOf(from.actions[action]), .last = phase}, phaseNamesOf(from),
        {.first = to.phaseOf(to.actions[action]), .last = to.phaseOf(to.lastStepOfAction(action))}, phaseNamesOf(to));
    if (to.phases[match].key != from.phases[phase].key) {
        return to.lastStepOfPhase(match);
    }
    return static_cast<trace::StepId>(
        nearestCounterpart({.first = from.phases[phase].first, .last = step}, stepNamesOf(from),
                           {.first = to.phases[match].first, .last = to.lastStepOfPhase(match)}, stepNamesOf(to)));
}

} // namespace launchscope::ui
