#pragma once

#include "core/compare/contrast.h"
#include "core/diagram/spread.h"

#include <array>
#include <functional>
#include <string>
#include <vector>

namespace launchscope::compare {

/// Two runs, aligned: of one scenario on two releases, or on one release before and after an edit. It has a row for
/// whatever either side shows. The traces must outlive it.
class Comparison : public Contrast {
public:
    Comparison(const trace::Trace& left, const trace::Trace& right, trace::Detail detail, text::Language language);
    /// Of the selection, the level of detail, the kind of lanes and the folded classes count.
    Comparison(const trace::Trace& left, const trace::Trace& right, const diagram::Selection& selection,
               text::Language language);

    [[nodiscard]] const diagram::Diagram& diagram(Side side) const { return diagrams_[static_cast<std::size_t>(side)]; }
    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    /// Every pair that differs, at whichever level of detail.
    [[nodiscard]] const std::vector<Entry>& differences() const { return differences_; }
    /// The coarsest level that shows it.
    [[nodiscard]] trace::Detail detailOf(const Entry& entry) const;
    /// For a layout. It reads from this comparison, which must stay where it is.
    [[nodiscard]] diagram::Spread spread() const;
    /// Runs of rows; the phase of each is one of its first row's leading side.
    [[nodiscard]] const std::vector<diagram::Band>& bands() const { return bands_; }
    [[nodiscard]] std::string title(const diagram::Band& band) const;

    /// The row of the step; for one that is not shown, the nearest row before it.
    [[nodiscard]] std::size_t rowOf(Side side, trace::StepId step) const;
    /// Empty on a side without a step in this row.
    [[nodiscard]] std::string caption(std::size_t row, Side side) const;
    using Contrast::tag;
    [[nodiscard]] std::string tag(std::size_t row) const { return tag(entries_[row]); }
    /// How the row differs; empty if it does not.
    [[nodiscard]] std::string sentence(const Entry& entry) const;
    [[nodiscard]] std::string sentence(std::size_t row) const { return sentence(entries_[row]); }
    /// One for each row: its sentence, unless the row itself or an earlier one of the action already says as much.
    [[nodiscard]] std::vector<std::string> remarks() const;
    /// What is reordered counts once.
    [[nodiscard]] std::size_t count(Change change) const;
    [[nodiscard]] std::string summary() const;

private:
    void addDiagram(Side side, const diagram::Selection& selection, text::Language language);
    void findBands();
    [[nodiscard]] std::string sentencesOf(const Entry& entry,
                                          const std::function<bool(const std::string&)>& wanted) const;

    std::vector<Entry> entries_;
    std::vector<Entry> differences_;
    std::vector<diagram::Band> bands_;
    std::vector<diagram::Diagram> diagrams_;
    /// By side: the row of each of its diagram's rows.
    std::array<std::vector<std::size_t>, 2> rows_;
};

} // namespace launchscope::compare
