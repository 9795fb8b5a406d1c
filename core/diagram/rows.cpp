#include "core/diagram/rows.h"

#include "core/diagram/classes.h"

#include <algorithm>

namespace launchscope::diagram {

using trace::StepId;

namespace {

/// By thread: whether its process has a lane.
std::vector<bool> threadsWithLanes(const trace::Trace& trace, const ProcessNames& hidden) {
    std::vector<bool> withLane(trace.threads.size());
    for (trace::ThreadId thread = trace::outsideThread + 1; thread < trace.threads.size(); ++thread) {
        withLane[thread] = !hidden.contains(trace.processes[trace.threads[thread].process].name);
    }
    return withLane;
}

/// The last step that is folded into this one's row.
StepId foldedThrough(const trace::Trace& trace, const Selection& selection, StepId step) {
    StepId last = selection.foldedCalls.contains(step) ? trace.steps[step].last : step;
    if (!selection.foldedPhases.empty() && selection.foldedPhases.contains(trace.phaseOf(step))) {
        last = std::max(last, trace.lastStepOfPhase(trace.phaseOf(step)));
    }
    return last;
}

} // namespace

trace::ThreadId senderOf(const trace::Trace& trace, StepId step) {
    const trace::Step& hop = trace.steps[step];
    return hop.isHop() && hop.cause != trace::none ? trace.steps[hop.cause].thread : trace::outsideThread;
}

Rows::Rows(const trace::Trace& trace, trace::Detail detail, trace::Layers layers)
    : Rows(trace, Selection{.detail = detail, .layers = layers}) {}

Rows::Rows(const trace::Trace& trace, const Selection& selection) {
    const std::vector<bool> withLane = threadsWithLanes(trace, selection.hidden);
    const ClassFolds classes(trace, selection);
    StepId foldEnd = 0;
    for (StepId step = selection.first; step <= selection.last && step < trace.size(); ++step) {
        const trace::Step& at = trace.steps[step];
        const bool hidden =
            !withLane[at.thread] && !withLane[senderOf(trace, step)] && at.thread != trace::outsideThread;
        if (!selection.has(trace, step) || hidden || classes.hides(step)) {
            continue;
        }
        if (!steps_.empty() && step <= foldEnd) {
            ++folded_[steps_.back()];
        } else {
            steps_.push_back(step);
            foldEnd = foldedThrough(trace, selection, step);
        }
    }
}

std::size_t Rows::rowOf(StepId step) const {
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(steps_, step) - steps_.begin());
    return after == 0 ? 0 : after - 1;
}

} // namespace launchscope::diagram
