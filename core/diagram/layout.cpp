#include "core/diagram/layout.h"

#include "core/diagram/row_shape.h"

#include <algorithm>
#include <numeric>

namespace launchscope::diagram {

namespace {

constexpr double explanationColumn = 400;
constexpr double headerGap = 3;
/// Deeper bars are drawn on top of one another, so that they stay clear of the next lane.
constexpr int deepestNesting = 24;

double nestingOf(int depth) {
    return size::nesting * std::min(depth, deepestNesting);
}

/// What each lane needs for its headers.
std::vector<double> laneWidths(const Diagram& diagram, const Measure& measure) {
    const Lanes& lanes = diagram.lanes();
    const double floor = diagram.detail() == trace::Detail::Calls ? 84 : 56;
    std::vector<double> widths;
    for (const Group& group : lanes.groups()) {
        double sum = 0;
        for (LaneId lane = group.firstLane; lane <= group.lastLane; ++lane) {
            sum +=
                widths.emplace_back(std::max(floor, measure.widthOf(oneLine(lanes[lane].thread), Font::Thread) + 16));
        }
        const double header = widthOf(headingOf(group.name), measure) + (2 * headerGap);
        for (LaneId lane = group.firstLane; lane <= group.lastLane; ++lane) {
            widths[lane] += std::max(0.0, header - sum) / (group.lastLane - group.firstLane + 1);
        }
    }
    return widths;
}

/// Gives spare room to lanes that have a pill, or a label between them and their neighbour. The first rows decide.
void favourCrowdedLanes(std::vector<double>& widths, double spare, const Diagram& diagram, const Measure& measure) {
    constexpr std::size_t sample = 150;
    constexpr double widest = 360;
    std::vector<double> lacking(widths.size());
    for (std::size_t index = 0; index < std::min(sample, diagram.rows().size()); ++index) {
        const Row& row = diagram.rows()[index];
        const bool neighbours = row.from.lane != noLane && row.to.lane != noLane &&
                                (row.from.lane + 1 == row.to.lane || row.to.lane + 1 == row.from.lane);
        if (neighbours || row.mark == Mark::Callback) {
            const double wanted =
                std::min(widest, roomForLabel(diagram, measure, index) + (neighbours ? 2 * size::bar : 0));
            for (const LaneId lane : {row.to.lane, neighbours ? row.from.lane : row.to.lane}) {
                lacking[lane] = std::max(lacking[lane], wanted - widths[lane]);
            }
        }
    }
    const double share = std::min(1.0, spare / std::max(1.0, std::accumulate(lacking.begin(), lacking.end(), 0.0)));
    for (std::size_t lane = 0; lane < widths.size(); ++lane) {
        widths[lane] += share * lacking[lane];
    }
}

/// Raises the narrowest first, so that lanes end up as even as they can.
void spread(std::vector<double>& widths, double total) {
    std::vector<double> widestFirst = widths;
    std::ranges::sort(widestFirst, std::greater());
    auto sharing = static_cast<double>(widths.size());
    for (const double width : widestFirst) {
        if (sharing == 1 || width <= total / sharing) {
            break;
        }
        total -= width;
        --sharing;
    }
    for (double& width : widths) {
        width = std::max(width, total / sharing);
    }
}

/// Room on the right for the labels of the last lane's own calls.
double tailOf(trace::Detail detail) {
    if (detail == trace::Detail::Overview) {
        return 0;
    }
    return detail == trace::Detail::Threads ? 90 : 260;
}

} // namespace

Heading headingOf(std::string_view process) {
    const std::string name = oneLine(process);
    const auto dot = name.rfind('.', name.find(':'));
    if (dot == std::string::npos || dot + 1 == name.size()) {
        return {.name = name};
    }
    return {.prefix = name.substr(0, dot + 1), .name = name.substr(dot + 1)};
}

double widthOf(const Heading& heading, const Measure& measure) {
    return std::max(measure.widthOf(heading.name, Font::Process), measure.widthOf(heading.prefix, Font::Thread)) + 16;
}

Layout::Layout(const Diagram& diagram, const Measure& measure, LayoutOptions options)
    : diagram_(&diagram), measure_(&measure), strips_(options.rowTops.empty() && !options.phaseColumn),
      tops_(std::move(options.rowTops)) {
    placeLanes(options);
    if (tops_.empty()) {
        placeRows(options.commentary);
    }
}

void Layout::placeLanes(const LayoutOptions& options) {
    double left = headerGap;
    if (options.phaseColumn) {
        for (const Band& band : diagram_->bands()) {
            left = std::max(left, measure_->widthOf(diagram_->title(band), Font::Phase) + (2 * size::margin));
        }
    }
    const double right = std::ranges::all_of(options.commentary, &std::string::empty) ? headerGap : explanationColumn;
    std::vector<double> widths = laneWidths(*diagram_, *measure_);
    const double needed = std::accumulate(widths.begin(), widths.end(), 0.0);
    leastWidth_ = left + needed + right;

    // The tail gives way if that saves the window from scrolling sideways.
    const double spare = options.width - leastWidth_;
    const double wantedTail = tailOf(diagram_->detail());
    const double tail = spare >= 0 && !options.wholeLabels ? std::min(spare, wantedTail) : wantedTail;
    const double asked = options.widthPerLane * static_cast<double>(widths.size());
    double room = std::max(options.width - left - right, std::max(needed, asked) + tail);
    for (std::size_t row = 0; options.wholeLabels && row < diagram_->rows().size(); ++row) {
        room = std::max(room, roomForLabel(*diagram_, *measure_, row));
    }
    favourCrowdedLanes(widths, room - tail - needed, *diagram_, *measure_);
    spread(widths, room - tail);

    edges_ = {left};
    for (const double width : widths) {
        edges_.push_back(edges_.back() + width);
    }
    lanesRight_ = left + room;
    width_ = lanesRight_ + right;
}

void Layout::placeRows(const std::vector<std::string>& commentary) {
    for (const std::string& text : commentary) {
        explanations_.push_back(measure_->wrap(text, Font::Note, explanationColumn - (3 * size::margin)));
    }
    tops_.reserve(diagram_->rows().size() + 1);
    double y = 0;
    for (const Band& band : diagram_->bands()) {
        y += strips_ ? size::phaseStrip : 0;
        for (std::size_t row = band.rows.begin; row < band.rows.end; ++row) {
            tops_.push_back(y);
            const auto lines = static_cast<double>(explanationOf(row).size());
            y += size::row + (std::max(0.0, lines - 1) * size::noteLine);
        }
    }
    tops_.push_back(y);
}

double Layout::headerHeight() const {
    const bool threads = std::ranges::any_of(diagram_->lanes().groups(), &Group::open);
    return size::processHeader + (threads ? size::threadHeader : 0);
}

Box Layout::headerOf(std::size_t group) const {
    const Group& lanes = diagram_->lanes().groups()[group];
    const double left = edges_[lanes.firstLane] + headerGap;
    return {.x = left, .y = 4, .width = edges_[lanes.lastLane + 1] - headerGap - left, .height = headerHeight() - 8};
}

std::optional<std::size_t> Layout::groupAt(double x) const {
    const auto after = std::ranges::upper_bound(edges_, x);
    if (after == edges_.begin() || after == edges_.end()) {
        return std::nullopt;
    }
    return diagram_->lanes()[static_cast<LaneId>(after - edges_.begin() - 1)].group;
}

double Layout::blockTop(std::size_t row) const {
    const bool strip =
        strips_ && row < diagram_->rows().size() && diagram_->bands()[diagram_->bandOf(row)].rows.begin == row;
    return tops_[row] - (strip ? size::phaseStrip : 0);
}

double Layout::anchorY(std::size_t row) const {
    return tops_[row] + (isArrow(diagram_->rows()[row].mark) ? size::row - 6 : size::row / 2);
}

std::optional<std::size_t> Layout::rowAt(double y) const {
    const RowRange rows = rowsBetween(y, y);
    if (y < 0 || y >= height() || rows.empty()) {
        return std::nullopt;
    }
    return rows.end - 1;
}

RowRange Layout::rowsBetween(double top, double bottom) const {
    const auto startedBy = [&](double y) {
        return static_cast<std::size_t>(std::upper_bound(tops_.begin(), tops_.end() - 1, y) - tops_.begin());
    };
    std::size_t end = startedBy(bottom);
    if (end + 1 < tops_.size() && blockTop(end) <= bottom) {
        ++end;
    }
    return {.begin = std::max<std::size_t>(startedBy(top), 1) - 1, .end = end};
}

Box Layout::boxOf(LaneId lane, const Bar& bar) const {
    const Row& first = diagram_->rows()[bar.firstRow];
    const Row& last = diagram_->rows()[bar.lastRow];
    // Only the sender of a loop is busy from the top of the row.
    const bool beginsAtArrow = isArrow(first.mark) && (first.step == bar.frame || first.from.lane != first.to.lane);
    const bool endsAtReply = last.mark == Mark::Reply && diagram_->trace().steps[last.step].cause == bar.frame;
    const double top = tops_[bar.firstRow] + (beginsAtArrow ? size::row - 11 : 5);
    const double bottom = tops_[bar.lastRow] + size::row - (endsAtReply || last.mark == Mark::Callback ? 3 : 1);
    return {.x = laneX(lane) - (size::bar / 2) + nestingOf(bar.depth),
            .y = top,
            .width = size::bar,
            .height = bottom - top};
}

double Layout::sideOf(End end, bool right) const {
    if (end.depth == 0) {
        return laneX(end.lane);
    }
    return laneX(end.lane) + (right ? nestingOf(end.depth - 1) + (size::bar / 2) : -size::bar / 2);
}

std::span<const std::string> Layout::explanationOf(std::size_t row) const {
    return explanations_.empty() ? std::span<const std::string>() : explanations_[row];
}

} // namespace launchscope::diagram
