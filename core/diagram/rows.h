#pragma once

#include "core/diagram/selection.h"
#include "core/trace/trace.h"

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace launchscope::diagram {

/// The thread that a step's arrow comes from; the outside thread if it has no sender on the device.
trace::ThreadId senderOf(const trace::Trace& trace, trace::StepId step);

/// The steps that a selection shows, one a row. Stepping and every picture follow them.
class Rows {
public:
    Rows() = default;
    Rows(const trace::Trace& trace, trace::Detail detail, trace::Layers layers = {});
    Rows(const trace::Trace& trace, const Selection& selection);
    /// Exactly these steps, which are in order.
    explicit Rows(std::vector<trace::StepId> steps) : steps_(std::move(steps)) {}

    [[nodiscard]] std::size_t size() const { return steps_.size(); }
    [[nodiscard]] bool empty() const { return steps_.empty(); }
    [[nodiscard]] trace::StepId stepAt(std::size_t row) const { return steps_[row]; }
    /// The row of the step; for one that is not shown, the nearest row before it, or else the first.
    [[nodiscard]] std::size_t rowOf(trace::StepId step) const;

    /// For each step that stands for others: how many rows are folded into it.
    [[nodiscard]] const std::map<trace::StepId, std::size_t>& folded() const { return folded_; }

private:
    std::vector<trace::StepId> steps_;
    std::map<trace::StepId, std::size_t> folded_;
};

} // namespace launchscope::diagram
