#include "core/diagram/folding.h"

#include "core/diagram/classes.h"
#include "core/diagram/rows.h"

#include <algorithm>

namespace launchscope::diagram {

using trace::StepId;

std::vector<StepId> chainTo(const trace::Trace& trace, StepId step) {
    std::vector<StepId> chain;
    while (step < trace.size()) {
        chain.push_back(step);
        const trace::Step& at = trace.steps[step];
        if (at.kind == trace::StepKind::Message && at.peer != trace::none) {
            step = at.peer;
        } else {
            step = at.isHop() ? at.cause : at.parent;
        }
    }
    return chain;
}

void toggleCallFold(Selection& selection, const trace::Trace& trace, StepId step) {
    if (selection.foldedCalls.erase(step) > 0) {
        return;
    }
    for (const StepId call : chainTo(trace, step)) {
        const trace::Step& frame = trace.steps[call];
        const bool around = step <= frame.last || step == frame.peer;
        if (!frame.entersFrame() || frame.resident || !around) {
            continue;
        }
        Selection within = selection;
        within.first = call;
        within.last = frame.last;
        within.foldedCalls.clear();
        within.foldedPhases.clear();
        const Rows inside(trace, within);
        if (inside.size() > 1 && inside.stepAt(0) == call) {
            selection.foldedCalls.insert(call);
            return;
        }
    }
}

void uncover(Selection& selection, const trace::Trace& trace, StepId step) {
    std::erase_if(selection.foldedCalls, [&](StepId call) { return call < step && step <= trace.steps[call].last; });
    selection.foldedPhases.erase(trace.phaseOf(step));
    selection.hidden.erase(trace.processOf(step).name);
    if (const trace::Layer layer = trace.steps[step].layer; layer != trace::Layer::Binder) {
        selection.layers = selection.layers.with(layer);
    } else if (!selection.has(trace, step)) {
        selection.openedHops.insert(trace.hopOf(step));
        selection.layers = selection.layers.with(trace.steps[trace.hopOf(step)].layer);
    }
    if (ClassFolds(trace, selection).hides(step)) {
        selection.minorFolded = false;
    }
    if (ClassFolds(trace, selection).hides(step)) {
        selection.foldedClasses.erase(std::string(simpleNameOf(classOf(*trace.methodOf(trace.stackAt(step).front())))));
    }
}

} // namespace launchscope::diagram
