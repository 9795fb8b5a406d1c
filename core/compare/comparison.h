#pragma once

#include "core/compare/alignment.h"
#include "core/diagram/spread.h"

#include <array>
#include <functional>
#include <string>
#include <vector>

namespace launchscope::compare {

enum class Side : std::uint8_t { Left, Right };
inline constexpr std::array bothSides{Side::Left, Side::Right};

/// How the right side differs from the left, the weightiest first.
enum class Change : std::uint8_t { Gone, Added, Reordered, Process, Thread, Mechanism, Outcome, Renamed };

/// As JSON and the text catalogues spell it.
std::string_view nameOf(Change change);

/// One row of a comparison. What is reordered has two: one where each side does it.
struct Entry {
    Pair steps;
    /// In order.
    std::vector<Change> changes;

    [[nodiscard]] trace::StepId stepOn(Side side) const { return side == Side::Left ? steps.left : steps.right; }
    /// The step on that side, here or elsewhere.
    [[nodiscard]] trace::StepId partnerOn(Side side) const {
        return stepOn(side) != trace::none ? stepOn(side) : steps.elsewhere;
    }
    /// The right side if it has a step here, and else the left.
    [[nodiscard]] Side leadingSide() const { return steps.right != trace::none ? Side::Right : Side::Left; }
    [[nodiscard]] bool differsBeyondNames() const { return !changes.empty() && changes.front() != Change::Renamed; }
};

/// Two runs, aligned: of one scenario on two releases, or on one release before and after an edit. It has a row for
/// whatever either side shows. The traces must outlive it.
class Comparison {
public:
    Comparison(const trace::Trace& left, const trace::Trace& right, trace::Detail detail, text::Language language);
    /// Of the selection, the level of detail, the kind of lanes and the folded classes count.
    Comparison(const trace::Trace& left, const trace::Trace& right, const diagram::Selection& selection,
               text::Language language);

    [[nodiscard]] bool isOfAnEdit() const { return left_->android == right_->android; }
    [[nodiscard]] const trace::Trace& trace(Side side) const { return side == Side::Left ? *left_ : *right_; }
    [[nodiscard]] const diagram::Diagram& diagram(Side side) const { return diagrams_[static_cast<std::size_t>(side)]; }
    [[nodiscard]] const text::Catalog& catalog() const { return *catalog_; }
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
    /// "Android 10", or "Before the edit".
    [[nodiscard]] std::string release(Side side) const;

    /// The row of the step; for one that is not shown, the nearest row before it.
    [[nodiscard]] std::size_t rowOf(Side side, trace::StepId step) const;
    /// Empty on a side without a step in this row.
    [[nodiscard]] std::string caption(std::size_t row, Side side) const;
    /// A word for the row's weightiest change; empty if it has none.
    [[nodiscard]] std::string tag(const Entry& entry) const;
    [[nodiscard]] std::string tag(std::size_t row) const { return tag(entries_[row]); }
    /// How the row differs; empty if it does not.
    [[nodiscard]] std::string sentence(const Entry& entry) const;
    [[nodiscard]] std::string sentence(std::size_t row) const { return sentence(entries_[row]); }
    /// What the catalogue says of the releases between the two, for this operation, oldest first; mostly nothing.
    [[nodiscard]] std::vector<std::string> ownSentences(const Entry& entry) const;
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
    [[nodiscard]] std::string generalSentence(const Entry& entry, Change change) const;

    const trace::Trace* left_;
    const trace::Trace* right_;
    const text::Catalog* catalog_;
    std::vector<Entry> entries_;
    std::vector<Entry> differences_;
    std::vector<diagram::Band> bands_;
    std::vector<diagram::Diagram> diagrams_;
    /// By side: the row of each of its diagram's rows.
    std::array<std::vector<std::size_t>, 2> rows_;
};

} // namespace launchscope::compare
