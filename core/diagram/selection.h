#pragma once

#include "core/trace/step.h"

#include <functional>
#include <set>
#include <string>

namespace launchscope::diagram {

using ProcessNames = std::set<std::string, std::less<>>;

/// What a diagram shows of a trace.
struct Selection {
    trace::Detail detail = trace::Detail::Overview;
    /// The range of steps, both ends included.
    trace::StepId first = 0;
    trace::StepId last = trace::none;
    /// Processes without a lane. An arrow between one of them and a lane is still marked.
    ProcessNames hidden;
    /// Processes that go against the level of detail: open into threads in Overview, closed at the other levels.
    ProcessNames toggled;

    bool operator==(const Selection&) const = default;
};

} // namespace launchscope::diagram
