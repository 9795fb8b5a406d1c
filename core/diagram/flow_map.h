#pragma once

#include "core/diagram/hues.h"
#include "core/diagram/marks.h"
#include "core/diagram/row_range.h"
#include "core/diagram/selection.h"
#include "core/text/narrator.h"

#include <optional>
#include <string>
#include <vector>

namespace launchscope::diagram {

struct MapProcess {
    std::string name;
    Hue hue = Hue::Slate;
    /// Its first fork within the map, if it was not alive before that.
    trace::StepId born = trace::none;
    /// Its last death within the map, unless it is forked again afterwards.
    trace::StepId died = trace::none;
};

/// Hops of one kind that follow each other between the same two processes share an arrow.
struct MapArrow {
    std::size_t from = 0;
    std::size_t to = 0;
    Mark mark = Mark::Binder;
    /// From 1 in each scenario step.
    std::size_t number = 0;
    std::vector<trace::StepId> steps;
    /// In a word or two for each step.
    std::string text;
    /// The methods that it enters; none for a socket or a fork, which are no calls.
    std::vector<std::string> methods;
};

/// One scenario step as processes and the main messages between them, with no geometry yet.
struct FlowMap {
    std::size_t action = 0;
    std::string title;
    /// In the order in which they first act.
    std::vector<MapProcess> processes;
    std::vector<MapArrow> arrows;

    /// Of the selection, the range and the hidden processes count.
    static FlowMap of(const trace::Trace& trace, std::size_t action, const Selection& selection,
                      text::Language language);

    /// These arrows alone, with the processes that they join.
    [[nodiscard]] FlowMap part(RowRange range) const;
    [[nodiscard]] std::optional<std::size_t> arrowOf(trace::StepId step) const;
    /// For the legend, in its order.
    [[nodiscard]] std::vector<Mark> marks() const;
};

/// A map for each scenario step that has something in the selection.
std::vector<FlowMap> mapsOf(const trace::Trace& trace, const Selection& selection, text::Language language);

/// What stands beneath an exported map.
struct MapNote {
    /// That of its arrow; 0 for a note of the user's on a step without one.
    std::size_t number = 0;
    std::string text;
};

/// The user's notes, and each arrow's explanation if those are wanted.
std::vector<MapNote> notesOn(const FlowMap& map, const trace::Trace& trace, const Selection& selection,
                             text::Language language, bool explained);

} // namespace launchscope::diagram
