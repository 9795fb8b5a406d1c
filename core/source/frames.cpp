#include "core/source/frames.h"

#include <algorithm>

namespace launchscope::source {

namespace {

using trace::none;
using trace::StepId;

/// Native code and apps are not in the SDK, so their callers stand in for them.
CallSite withinSdk(const trace::Trace& trace, CallSite site) {
    while (site.frame != none && (!trace.steps[site.frame].entersFrame() || trace.methodOf(site.frame)->file.empty())) {
        site = {.frame = trace.steps[site.frame].parent, .callee = site.frame};
    }
    return site.frame == none ? CallSite() : site;
}

/// A oneway call arrives later, so it is known by its cause rather than by its place.
StepId nextCallOf(const trace::Trace& trace, StepId frame, StepId after) {
    const StepId last = std::min(trace.steps[frame].last, trace.size() - 1);
    for (StepId id = after + 1; id <= last; ++id) {
        const trace::Step& step = trace.steps[id];
        if (step.entersFrame() && (step.isHop() ? step.cause : step.parent) == frame) {
            return id;
        }
    }
    return none;
}

} // namespace

CallSite siteAt(const trace::Trace& trace, StepId step) {
    const trace::Step& at = trace.steps[step];
    const StepId frame = at.entersFrame() ? step : at.parent;
    if (frame == none) {
        return {};
    }
    const bool returns = at.kind == trace::StepKind::Reply;
    return withinSdk(trace, {.frame = frame, .callee = returns ? at.cause : nextCallOf(trace, frame, step)});
}

CallSite siteLeadingTo(const trace::Trace& trace, StepId frame) {
    const trace::Step& at = trace.steps[frame];
    return withinSdk(trace, {.frame = at.isHop() ? at.cause : at.parent, .callee = frame});
}

} // namespace launchscope::source
