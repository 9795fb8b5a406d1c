#include "core/export/sequence_writer.h"

#include "core/report/wrap.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace launchscope::exporting {

using diagram::LaneId;

namespace {

/// Neither tool wraps Chinese, so lines are broken here.
constexpr std::size_t noteColumns = 60;

bool takesAnArrow(diagram::Mark mark) {
    return diagram::isArrow(mark) || mark == diagram::Mark::Call || mark == diagram::Mark::Callback;
}

std::string numberedAs(std::uint32_t number, const std::string& text) {
    return '(' + std::to_string(number) + ") " + text;
}

struct LaneBar {
    LaneId lane;
    diagram::Bar bar;
};

} // namespace

SequenceWriter::SequenceWriter(const diagram::Diagram& diagram, Annotation annotation)
    : diagram_(&diagram), explained_(annotation.explanations) {
    const std::vector<std::string> commentary = diagram.commentary(annotation.explanations);
    if (annotation.numbers) {
        numbers_ = diagram.numbers(commentary);
    }
    for (std::size_t row = 0; row < commentary.size(); ++row) {
        const bool numbered = annotation.numbers && !commentary[row].empty();
        explanations_.push_back(
            report::wrapped(numbered ? numberedAs(numbers_[row], commentary[row]) : commentary[row], noteColumns));
    }
}

std::vector<LaneId> SequenceWriter::castOf(diagram::RowRange rows) const {
    const diagram::Lanes& lanes = diagram_->lanes();
    std::vector<LaneId> cast;
    for (std::size_t row = rows.begin; row < rows.end && lanes.areClasses(); ++row) {
        for (const LaneId lane : {diagram_->rows()[row].from.lane, diagram_->rows()[row].to.lane}) {
            if (lane != diagram::noLane && std::ranges::find(cast, lane) == cast.end()) {
                cast.push_back(lane);
            }
        }
    }
    if (cast.empty()) {
        cast.resize(lanes.areClasses() ? 1 : lanes.size());
        std::iota(cast.begin(), cast.end(), 0);
    }
    std::ranges::stable_sort(cast, {}, [&](LaneId lane) { return lanes[lane].group; });
    return cast;
}

std::vector<SequenceWriter::Cast> SequenceWriter::byProcess(Cast cast) const {
    std::vector<Cast> processes;
    const auto groupOf = [&](LaneId lane) { return diagram_->lanes()[lane].group; };
    for (auto first = cast.begin(); first != cast.end(); first += std::ssize(processes.back())) {
        processes.emplace_back(first, std::ranges::upper_bound(first, cast.end(), groupOf(*first), {}, groupOf));
    }
    return processes;
}

std::vector<std::string> SequenceWriter::purposesOf(Cast cast) const {
    std::vector<std::string> lines;
    for (const auto& [name, purpose] : explained_ ? diagram_->purposesOf(cast) : diagram::Purposes()) {
        std::ranges::move(report::wrapped(fmt::format("{}: {}", name, purpose), 2 * noteColumns),
                          std::back_inserter(lines));
    }
    return lines;
}

std::string SequenceWriter::labelOf(std::size_t row) const {
    std::string label = diagram_->labelOf(row).whole();
    // Between classes, a plain call has the same arrow.
    if (diagram_->lanes().areClasses() && diagram_->rows()[row].mark == diagram::Mark::Binder) {
        label = "«" + diagram_->narrator().catalog().text("diagram.legend.binder") + "» " + label;
    }
    return numbers_.empty() || numbers_[row] == 0 ? label : numberedAs(numbers_[row], label);
}

std::string SequenceWriter::write(diagram::RowRange rows, std::string_view title) const {
    const std::vector<LaneId> cast = castOf(rows);
    std::vector<LaneBar> bars;
    for (const LaneId lane : cast) {
        for (const diagram::Bar& bar : diagram_->barsIn(lane, rows)) {
            // A call to itself in which nothing further happens is clearer without one.
            if (bar.firstRow < bar.lastRow || diagram::isArrow(diagram_->rows()[bar.firstRow].mark)) {
                bars.push_back({.lane = lane, .bar = bar});
            }
        }
    }
    std::ranges::stable_sort(bars, {}, [](const LaneBar& each) { return each.bar.firstRow; });

    std::string text = opening(diagram::oneLine(title), cast);
    std::vector<LaneBar> open;
    auto next = bars.begin();
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        if (const diagram::Band& band = diagram_->bands()[diagram_->bandOf(row)];
            row == rows.begin || row == band.rows.begin) {
            text += phase(diagram_->title(band), cast);
        }
        const diagram::Row& at = diagram_->rows()[row];
        const LaneId home = at.to.lane == diagram::noLane && at.from.lane == diagram::noLane ? cast.front() : at.home();
        text += step(at, home, labelOf(row));
        // PlantUML ties a bar to the arrow before it, and refuses to begin one at an arrow where it has just ended one.
        // So a bar waits for the first arrow among its rows, and is left out if it has none.
        for (; next != bars.end() && next->bar.firstRow <= row && takesAnArrow(at.mark); ++next) {
            if (next->bar.lastRow >= row) {
                text += activation(next->lane);
                open.push_back(*next);
            }
        }
        if (!explanations_[row].empty()) {
            text += note(home, explanations_[row]);
        }
        std::erase_if(open, [&](const LaneBar& each) {
            const bool ends = each.bar.lastRow == row || row + 1 == rows.end;
            text += ends ? "deactivate " + idOf(each.lane) + '\n' : "";
            return ends;
        });
    }
    return text + closing(cast);
}

std::string SequenceWriter::idOf(LaneId lane) {
    return 'p' + std::to_string(lane + 1);
}

} // namespace launchscope::exporting
