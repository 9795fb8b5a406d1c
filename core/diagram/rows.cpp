#include "core/diagram/rows.h"

#include <algorithm>

namespace launchscope::diagram {

Rows::Rows(const trace::Trace& trace, trace::Detail detail) : Rows(trace, detail, 0, trace::none) {}

Rows::Rows(const trace::Trace& trace, trace::Detail detail, trace::StepId first, trace::StepId last) {
    for (trace::StepId step = first; step <= last && step < trace.size(); ++step) {
        if (trace.steps[step].detail <= detail) {
            steps_.push_back(step);
        }
    }
}

std::size_t Rows::rowOf(trace::StepId step) const {
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(steps_, step) - steps_.begin());
    return after == 0 ? 0 : after - 1;
}

} // namespace launchscope::diagram
