#include "core/export/sequence_writer.h"

#include "core/report/wrap.h"

#include <algorithm>

namespace launchscope::exporting {

using diagram::LaneId;

namespace {

/// Neither tool wraps Chinese, so lines are broken here.
constexpr std::size_t noteColumns = 60;

bool takesAnArrow(diagram::Mark mark) {
    return diagram::isArrow(mark) || mark == diagram::Mark::Call || mark == diagram::Mark::Callback;
}

struct LaneBar {
    LaneId lane;
    diagram::Bar bar;
};

} // namespace

SequenceWriter::SequenceWriter(const diagram::Diagram& diagram, bool explanations) : diagram_(&diagram) {
    for (const std::string& text : diagram.commentary(explanations)) {
        explanations_.push_back(report::wrapped(text, noteColumns));
    }
}

std::string SequenceWriter::write(diagram::RowRange rows, std::string_view title) const {
    std::vector<LaneBar> bars;
    for (LaneId lane = 0; lane < diagram_->lanes().size(); ++lane) {
        for (const diagram::Bar& bar : diagram_->barsIn(lane, rows)) {
            // A call to itself in which nothing further happens is clearer without one.
            if (bar.firstRow < bar.lastRow || diagram::isArrow(diagram_->rows()[bar.firstRow].mark)) {
                bars.push_back({.lane = lane, .bar = bar});
            }
        }
    }
    std::ranges::stable_sort(bars, {}, [](const LaneBar& each) { return each.bar.firstRow; });

    std::string text = opening(diagram::oneLine(title));
    std::vector<LaneBar> open;
    auto next = bars.begin();
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        if (const diagram::Band& band = diagram_->bands()[diagram_->bandOf(row)];
            row == rows.begin || row == band.rows.begin) {
            text += phase(diagram_->title(band));
        }
        text += step(diagram_->rows()[row], diagram_->caption(row));
        // PlantUML ties a bar to the arrow before it, and refuses to begin one at an arrow where it has just ended one.
        // So a bar waits for the first arrow among its rows, and is left out if it has none.
        for (; next != bars.end() && next->bar.firstRow <= row && takesAnArrow(diagram_->rows()[row].mark); ++next) {
            if (next->bar.lastRow >= row) {
                text += activation(next->lane);
                open.push_back(*next);
            }
        }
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

} // namespace launchscope::exporting
