#include "core/export/sequence_writer.h"

#include "core/report/wrap.h"

#include <algorithm>

namespace launchscope::exporting {

using diagram::LaneId;

namespace {

/// Neither tool wraps Chinese, so lines are broken here.
constexpr std::size_t noteColumns = 60;

struct LaneBar {
    LaneId lane;
    diagram::Bar bar;
};

} // namespace

SequenceWriter::SequenceWriter(const diagram::Diagram& diagram, bool explanations) : diagram_(&diagram) {
    if (explanations) {
        for (const std::string& text : diagram.explanations()) {
            explanations_.push_back(report::wrapped(text, noteColumns));
        }
    }
    explanations_.resize(diagram.rows().size());
}

std::string SequenceWriter::write(diagram::RowRange rows, std::string_view title) const {
    std::vector<LaneBar> bars;
    for (LaneId lane = 0; lane < diagram_->lanes().size(); ++lane) {
        for (const diagram::Bar& bar : diagram_->barsIn(lane, rows)) {
            bars.push_back({.lane = lane, .bar = bar});
        }
    }
    // The bar of a row's own frame comes after its arrow, and every other before it.
    const auto startOf = [&](const LaneBar& each) {
        return std::pair<std::size_t, bool>(each.bar.firstRow,
                                            each.bar.frame == diagram_->rows()[each.bar.firstRow].step);
    };
    std::ranges::stable_sort(bars, {}, startOf);

    std::string text = opening(diagram::oneLine(title));
    std::vector<LaneBar> open;
    auto next = bars.begin();
    const auto activateUpTo = [&](std::size_t row, bool own) {
        for (; next != bars.end() && startOf(*next) <= std::pair(row, own); ++next) {
            text += activation(next->lane);
            open.push_back(*next);
        }
    };
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        if (const diagram::Band& band = diagram_->bands()[diagram_->bandOf(row)];
            row == rows.begin || row == band.rows.begin) {
            text += phase(diagram_->title(band));
        }
        activateUpTo(row, false);
        text += step(diagram_->rows()[row], diagram_->caption(row));
        activateUpTo(row, true);
        if (!explanations_[row].empty()) {
            text += note(diagram_->rows()[row], explanations_[row]);
        }
        std::erase_if(open, [&](const LaneBar& each) {
            const bool ends = each.bar.lastRow == row || row + 1 == rows.end;
            text += ends ? "deactivate " + idOf(each.lane) + '\n' : "";
            return ends;
        });
    }
    return text + closing();
}

std::string SequenceWriter::idOf(LaneId lane) {
    return 'p' + std::to_string(lane + 1);
}

LaneId SequenceWriter::homeOf(const diagram::Row& row) {
    const LaneId lane = row.to.lane != diagram::noLane ? row.to.lane : row.from.lane;
    return lane == diagram::noLane ? 0 : lane;
}

} // namespace launchscope::exporting
