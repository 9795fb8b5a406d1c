#pragma once

#include "core/trace/trace.h"

#include <vector>

namespace launchscope::compare {

/// The same thing on two releases. A side that does not do it here has `none`.
struct Pair {
    trace::StepId left = trace::none;
    trace::StepId right = trace::none;
    /// With one side only: the step at which the other side does it, earlier or later; `none` if it never does.
    trace::StepId elsewhere = trace::none;
    /// If it is done elsewhere: the right side does it before the left.
    bool rightFirst = false;
};

/// Pairs the steps of two runs, action by action, by their operations and not by their names. Each step
/// outside the layers that are off occurs once, and both sides stay in order. Where not all can stay in order, the
/// steps of the coarser levels do.
std::vector<Pair> align(const trace::Trace& left, const trace::Trace& right, trace::Layers layers = {});
/// Only one action, which both runs have at that index.
std::vector<Pair> align(const trace::Trace& left, const trace::Trace& right, std::size_t action,
                        trace::Layers layers = {});

} // namespace launchscope::compare
