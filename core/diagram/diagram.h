#pragma once

#include "core/diagram/labels.h"
#include "core/diagram/lanes.h"
#include "core/diagram/row_range.h"
#include "core/text/narrator.h"

#include <span>
#include <string>
#include <vector>

namespace launchscope::diagram {

/// Where a row touches a lane.
struct End {
    LaneId lane = noLane;
    /// How many activation bars are open there.
    std::uint16_t depth = 0;
};

struct Row {
    trace::StepId step = 0;
    LabelId label = 0;
    Mark mark = Mark::Call;
    /// In a call tree: it does not hang from the row before it, nor from one of that row's callers.
    bool beginsTree = true;
    /// In a call tree: how many callers it has, across hops that were made while those ran.
    std::uint16_t depth = 0;
    /// Of an arrow. One of its ends has no lane if it lies outside the device or in a hidden process.
    End from;
    End to;

    /// Between classes, a call is one too.
    [[nodiscard]] bool isArrow() const { return diagram::isArrow(mark) || from.lane != noLane; }
    /// The lane that it arrives at, or else leaves; the first for a row that touches none.
    [[nodiscard]] LaneId home() const {
        const LaneId lane = to.lane != noLane ? to.lane : from.lane;
        return lane == noLane ? 0 : lane;
    }
};

/// A frame's activation bar. The bars of one lane nest properly.
struct Bar {
    trace::StepId frame = 0;
    /// The step that it ends with: its frame's last, or its Reply.
    trace::StepId lastStep = 0;
    std::uint32_t firstRow = 0;
    std::uint32_t lastRow = 0;
    /// The bar around it, among those of its lane.
    std::uint32_t outer = trace::none;
    std::uint16_t depth = 0;
};

/// The rows during which a process lives.
struct Life {
    RowRange rows;
    /// Whether its first row is its fork, and its last row its death.
    bool forked = false;
    bool dies = false;
};

struct Band {
    std::size_t phase = 0;
    RowRange rows;
};

/// Classes' names, each with what the class is for.
using Purposes = std::vector<std::pair<std::string, std::string>>;

/// How rows and lanes are arranged.
enum class Style : std::uint8_t {
    Overview, ///< As many phases as fit share their lanes.
    Phases,   ///< Each phase has its own lanes.
    Tree,     ///< Likewise, gathered at the left of a call tree.
};

/// What a selection of a trace shows, with no geometry yet. The window and every export are made from one of these.
/// The trace must outlive it.
class Diagram {
public:
    Diagram(const trace::Trace& trace, const Selection& selection, text::Language language);
    /// Shows these steps, whatever the selection's level and range. Those in `spelledOut` are named by class and
    /// method.
    Diagram(const trace::Trace& trace, const Selection& selection, const Rows& shown, text::Language language,
            const std::set<trace::StepId>& spelledOut = {});

    [[nodiscard]] const trace::Trace& trace() const { return *trace_; }
    [[nodiscard]] const text::Narrator& narrator() const { return narrator_; }
    [[nodiscard]] trace::Detail detail() const { return detail_; }
    [[nodiscard]] Style style() const;
    [[nodiscard]] const Labels& labels() const { return labels_; }
    [[nodiscard]] const Lanes& lanes() const { return lanes_; }
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    [[nodiscard]] RowRange allRows() const { return {.begin = 0, .end = rows_.size()}; }
    /// One for each phase that has a row.
    [[nodiscard]] const std::vector<Band>& bands() const { return bands_; }
    /// Those that occur, for the legend, in its order.
    [[nodiscard]] const std::vector<Mark>& marks() const { return marks_; }

    /// The row of the step; for one that is not shown, the nearest row before it, or else the first.
    [[nodiscard]] std::size_t rowOf(trace::StepId step) const;
    [[nodiscard]] std::size_t bandOf(std::size_t row) const;
    /// Those that reach into the range, outer before inner. The cost does not grow with the rows outside it.
    [[nodiscard]] std::vector<Bar> barsIn(LaneId lane, RowRange range) const;
    [[nodiscard]] std::span<const Life> livesIn(std::size_t group, RowRange range) const;
    /// The first row in which the group has a process.
    [[nodiscard]] std::size_t firstRowOf(std::size_t group) const;

    /// One line. It names the process at an arrow's other end if that is hidden, and counts the rows folded into it.
    [[nodiscard]] std::string caption(std::size_t row) const;
    /// What is drawn: the caption, or where every call is shown, the method that the row enters.
    [[nodiscard]] const Label& labelOf(std::size_t row) const { return labels_[rows_[row].label]; }
    /// The name of its thread, or of its class without the package. Empty in a group that is not open.
    [[nodiscard]] std::string nameOf(LaneId lane) const;
    /// Of those of the lanes that are classes, each class once.
    [[nodiscard]] Purposes purposesOf(std::span<const LaneId> lanes) const;
    [[nodiscard]] std::string title(const Band& band) const;
    /// The user's notes, by the row that stands for their step.
    [[nodiscard]] const std::map<std::size_t, std::string>& notes() const { return notes_; }
    [[nodiscard]] bool isFolded(const Band& band) const { return foldedPhases_.contains(band.phase); }
    /// What stands beside each row: the user's note, and its explanation if those are wanted and the phase has not had
    /// it.
    [[nodiscard]] std::vector<std::string> commentary(bool explained) const;
    /// For each row: its number from 1 if it is an arrow or has commentary, and else 0.
    [[nodiscard]] std::vector<std::uint32_t> numbers(std::span<const std::string> commentary) const;

private:
    /// For each lane, the bars that are open, outermost first.
    using OpenBars = std::vector<std::vector<std::uint32_t>>;

    void addRow(trace::StepId step, OpenBars& open, bool spelledOut);
    [[nodiscard]] Naming namingOf(const Row& row) const;
    [[nodiscard]] std::string suffixOf(const Row& row) const;
    void noteMark(Mark mark);
    void growTree();
    /// Passes over the frames of layers that are off.
    [[nodiscard]] trace::StepId shownCaller(trace::StepId step) const;
    End touch(LaneId lane, trace::StepId frame, trace::StepId now, OpenBars& open);
    void findLives();
    void placeNotes(const Selection& selection);
    [[nodiscard]] std::vector<std::string> explanations() const;
    [[nodiscard]] std::size_t rowsUpTo(trace::StepId step) const;

    const trace::Trace* trace_;
    text::Narrator narrator_;
    trace::Detail detail_;
    trace::Layers layers_;
    Lanes lanes_;
    Labels labels_;
    std::vector<Row> rows_;
    std::vector<Band> bands_;
    std::vector<Mark> marks_;
    std::map<trace::StepId, std::size_t> folded_;
    std::set<std::size_t> foldedPhases_;
    std::map<std::size_t, std::string> notes_;
    trace::StepId lastStep_ = trace::none;
    /// By lane, in the order of their first rows.
    std::vector<std::vector<Bar>> bars_;
    /// By group, in order.
    std::vector<std::vector<Life>> lives_;
};

} // namespace launchscope::diagram
