#pragma once

#include "core/trace/step.h"

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace launchscope::diagram {

using ProcessNames = std::set<std::string, std::less<>>;

/// The user's words by step. A bookmark without a note has an empty one.
using StepNotes = std::map<trace::StepId, std::string>;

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
    /// These processes come first, in this order.
    std::vector<std::string> order;
    /// Frames whose row stands for all that happens until they return.
    std::set<trace::StepId> foldedCalls;
    /// Phases whose first row stands for the rest.
    std::set<std::size_t> foldedPhases;
    StepNotes notes;

    bool operator==(const Selection&) const = default;
};

} // namespace launchscope::diagram
