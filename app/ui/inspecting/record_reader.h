#pragma once

#include "app/ui/row_model.h"
#include "app/ui/wording.h"
#include "core/trace/snapshot.h"

#include <set>

namespace launchscope::ui {

/// Turns the records at one row of a trace into the inspector's cards.
///
/// A card has: entity, title, subtitle, type, hue, serverState, clientState, fresh, changed, expanded, killable (a
/// process name, or empty), fields (name, value, oldValue, changed) and history (value, step, client, current,
/// causeStep, and cause unless it is that of the entry before). A closed card lists only the fields that the row
/// changed. A task's card also has activities, which are cards, and more: how many of those are left out.
class RecordReader {
public:
    /// The row stands for the steps from `first` to `last`. No list of cards is longer than `mostCards`.
    RecordReader(const trace::Trace& trace, trace::StepId first, trace::StepId last, const Wording& wording,
                 const std::set<trace::EntityId>& expanded, std::size_t mostCards);

    [[nodiscard]] RowList tasks() const;
    /// Those that are no app's, and have no card: name, pid, hue.
    [[nodiscard]] RowList systemProcesses() const;
    [[nodiscard]] RowList cards(const std::vector<trace::EntityId>& entities) const;
    [[nodiscard]] const trace::Snapshot& snapshot() const { return now_; }
    [[nodiscard]] QString value(trace::EntityId entity, trace::Field field) const;
    /// The row created it.
    [[nodiscard]] bool isFresh(trace::EntityId entity) const;
    [[nodiscard]] Row heading(trace::EntityId entity) const;
    [[nodiscard]] RowList fields(trace::EntityId entity, bool all) const;
    [[nodiscard]] RowList history(trace::EntityId entity) const;

private:
    [[nodiscard]] Row card(trace::EntityId entity) const;

    const trace::Trace* trace_;
    /// Before step 0 it wraps round to `none`, the time before the trace.
    trace::StepId before_;
    trace::StepId last_;
    trace::Snapshot now_;
    const Wording* wording_;
    const std::set<trace::EntityId>* expanded_;
    std::size_t mostCards_;
};

} // namespace launchscope::ui
