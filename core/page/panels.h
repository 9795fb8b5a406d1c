#pragma once

#include "core/diagram/rows.h"
#include "core/page/bundle.h"
#include "core/scene/screen.h"

namespace launchscope::page {

/// Writes what stands beside the diagram at each row, in one language, and keeps each distinct piece once.
/// What it is given must outlive it.
class Panels {
public:
    Panels(const trace::Trace& trace, const scene::Apps& apps, const diagram::StepNotes& notes,
           const diagram::Measure& measure, text::Language language);

    /// For each row: the indices in `pieces` of its explanation, its phone and its tasks, and the record that matters.
    /// The last row stands for the steps up to `last`.
    Json rowsOf(const diagram::Rows& rows, trace::StepId last);
    [[nodiscard]] const std::vector<std::string>& pieces() const { return pieces_; }

private:
    std::size_t keep(std::string piece);
    [[nodiscard]] std::string explanationAt(trace::StepId step, trace::StepId settled) const;
    [[nodiscard]] std::string phoneAt(trace::StepId step) const;
    [[nodiscard]] std::string tasksAt(trace::StepId step) const;
    [[nodiscard]] std::string cardOf(const trace::Snapshot& now, trace::EntityId record, trace::StepId step) const;
    [[nodiscard]] std::string tracksOf(trace::EntityId record, trace::StepId step) const;

    const trace::Trace* trace_;
    const scene::Apps* apps_;
    const diagram::StepNotes* notes_;
    const diagram::Measure* measure_;
    text::Language language_;
    const text::Catalog* catalog_;
    std::vector<scene::Tile> icons_;
    /// The steps at which the device, a task or an activity changes, and what is shown after so many of them.
    std::vector<trace::StepId> changes_;
    std::map<std::ptrdiff_t, std::array<std::size_t, 3>> states_;
    std::vector<std::string> pieces_;
    std::map<std::string, std::size_t> known_;
};

} // namespace launchscope::page
