#pragma once

#include "core/trace/trace.h"

#include <cstddef>
#include <utility>
#include <vector>

namespace launchscope::diagram {

/// The steps that one level of detail shows, one a row. Stepping and every picture follow them.
class Rows {
public:
    Rows() = default;
    Rows(const trace::Trace& trace, trace::Detail detail);
    /// Only the steps from `first` to `last`, both included.
    Rows(const trace::Trace& trace, trace::Detail detail, trace::StepId first, trace::StepId last);
    /// Exactly these steps, which are in order.
    explicit Rows(std::vector<trace::StepId> steps) : steps_(std::move(steps)) {}

    [[nodiscard]] std::size_t size() const { return steps_.size(); }
    [[nodiscard]] bool empty() const { return steps_.empty(); }
    [[nodiscard]] trace::StepId stepAt(std::size_t row) const { return steps_[row]; }
    /// The row of the step; for one that is not shown, the nearest row before it, or else the first.
    [[nodiscard]] std::size_t rowOf(trace::StepId step) const;

private:
    std::vector<trace::StepId> steps_;
};

} // namespace launchscope::diagram
