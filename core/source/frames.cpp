#include "core/source/frames.h"

#include "core/resources/resources.h"

#include <algorithm>
#include <ranges>

namespace launchscope::source {

namespace {

using trace::none;
using trace::StepId;

/// Native code and apps are not in the SDK, so their callers stand in for them.
CallSite withinSdk(const trace::Trace& trace, CallSite site) {
    const auto isOutside = [](const trace::Method* method) {
        return method == nullptr || (method->file.empty() && !isLeftOutOfSdk(*method));
    };
    while (site.frame != none && isOutside(trace.methodOf(site.frame))) {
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

bool isLeftOutOfSdk(const trace::Method& method) {
    return method.file.empty() && method.name.starts_with("com.android.server.SystemServer.");
}

std::vector<std::string_view> conditionsOf(const trace::Trace& trace, StepId decision) {
    const std::string operation(trace.operationOf(decision));
    const std::string general = operation + '\t';
    const std::string forOutcome = (operation + '=').append(trace.labelOf(decision)) + '\t';
    std::vector<std::string_view> pieces;
    for (const auto part : std::views::split(resources::find("releases/conditions.lines").value_or(""), '\n')) {
        const std::string_view line(part.begin(), part.end());
        if (line.starts_with(general) || line.starts_with(forOutcome)) {
            pieces.push_back(line.substr(line.find('\t') + 1));
        }
    }
    return pieces;
}

CallSite siteAt(const trace::Trace& trace, StepId step) {
    const trace::Step& at = trace.steps[step];
    const StepId frame = at.entersFrame() ? step : at.parent;
    if (frame == none) {
        return {};
    }
    if (at.kind == trace::StepKind::Branch) {
        return withinSdk(trace, {.frame = frame});
    }
    const bool returns = at.kind == trace::StepKind::Reply;
    return withinSdk(trace, {.frame = frame, .callee = returns ? at.cause : nextCallOf(trace, frame, step)});
}

CallSite siteLeadingTo(const trace::Trace& trace, StepId frame) {
    const trace::Step& at = trace.steps[frame];
    return withinSdk(trace, {.frame = at.isHop() ? at.cause : at.parent, .callee = frame});
}

} // namespace launchscope::source
