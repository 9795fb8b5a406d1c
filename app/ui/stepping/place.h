#pragma once

#include "core/trace/trace.h"

namespace launchscope::ui {

/// The step of `to` that stands where `step` stands in `from`: in the same action and phase, at the same operation.
/// Where `to` lacks the operation or the phase, it is the nearest earlier one that both have.
trace::StepId samePlace(const trace::Trace& from, trace::StepId step, const trace::Trace& to);

} // namespace launchscope::ui
