#pragma once

#include "core/trace/trace.h"

namespace launchscope::source {

/// A frame, and the call in it that matters at some step. Either may be `none`.
struct CallSite {
    trace::StepId frame = trace::none;
    trace::StepId callee = trace::none;
};

/// The newer SDKs leave out SystemServer.java, so its frames have no file and no line.
bool isLeftOutOfSdk(const trace::Method& method);

/// The innermost frame at the step that is in the framework, with the call that it is making or makes next.
CallSite siteAt(const trace::Trace& trace, trace::StepId step);

/// Pieces of the condition that makes the decision, on any release: first those for its outcome, then the general ones.
std::vector<std::string_view> conditionsOf(const trace::Trace& trace, trace::StepId decision);

/// Likewise for what led to a frame: its caller, or the sender of the hop that entered it.
CallSite siteLeadingTo(const trace::Trace& trace, trace::StepId frame);

} // namespace launchscope::source
