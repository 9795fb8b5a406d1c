#pragma once

#include "core/trace/trace.h"

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace launchscope::diagram {

using ProcessNames = std::set<std::string, std::less<>>;

/// The user's words by step. A bookmark without a note has an empty one.
using StepNotes = std::map<trace::StepId, std::string>;

/// Without their packages.
using ClassNames = std::set<std::string, std::less<>>;

/// What a lane stands for.
enum class LaneKind : std::uint8_t {
    OfLevel, ///< A process in the overview, and a thread at the other levels.
    Processes,
    Threads,
    Classes,
    Map, ///< There are no lanes, but a box for each process.
};

/// What a diagram shows of a trace.
struct Selection {
    trace::Detail detail = trace::Detail::Overview;
    /// The range of steps, both ends included.
    trace::StepId first = 0;
    trace::StepId last = trace::none;
    /// Processes without a lane. An arrow between one of them and a lane is still marked.
    ProcessNames hidden;
    /// Processes that go against the others: open if those have one lane each, and else closed.
    ProcessNames toggled;
    /// These processes come first, in this order.
    std::vector<std::string> order;
    /// Frames whose row stands for all that happens until they return.
    std::set<trace::StepId> foldedCalls;
    /// Phases whose first row stands for the rest.
    std::set<std::size_t> foldedPhases;
    StepNotes notes;
    LaneKind lanes = LaneKind::OfLevel;
    /// Classes without a lifeline: what they do counts as their caller's.
    ClassNames foldedClasses;
    /// Likewise every minor class. Log lines and other small print go too.
    bool minorFolded = false;

    trace::Layers layers;
    /// Hops whose inside is shown although its layer is off.
    std::set<trace::StepId> openedHops;

    /// Whether the level and the layers have it. It may yet be folded or hidden.
    [[nodiscard]] bool has(const trace::Trace& trace, trace::StepId step) const {
        const trace::Step& at = trace.steps[step];
        const bool isOpened =
            at.layer == trace::Layer::Binder && !openedHops.empty() && openedHops.contains(trace.hopOf(step));
        const bool isInside = at.layer == trace::Layer::Binder && !isOpened && layers.has(at.layer);
        return at.isShownAt(level(), isOpened ? layers.with(at.layer) : layers) &&
               (!isInside || trace.steps[trace.hopOf(step)].isShownAt(level(), layers));
    }
    /// `detail`, unless the lanes have a level of their own.
    [[nodiscard]] trace::Detail level() const {
        if (lanes == LaneKind::Classes) {
            return trace::Detail::Calls;
        }
        return lanes == LaneKind::Map ? trace::Detail::Overview : detail;
    }
    [[nodiscard]] bool opensProcesses() const {
        return lanes == LaneKind::OfLevel ? detail != trace::Detail::Overview
                                          : lanes == LaneKind::Threads || lanes == LaneKind::Classes;
    }
    bool operator==(const Selection&) const = default;
};

} // namespace launchscope::diagram
