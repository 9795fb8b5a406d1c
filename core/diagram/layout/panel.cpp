#include "core/diagram/layout/panel.h"

#include <algorithm>

namespace launchscope::diagram {

namespace {

/// A process's card must hold its name too, so its lanes share what that lacks.
void measureHeaders(const Metrics& metrics, std::span<Column> columns) {
    constexpr double aroundName = 18;
    constexpr double aroundTitle = 22;
    const Lanes& lanes = metrics.diagram().lanes();
    const std::size_t group = lanes[columns.front().lane].group;
    const Metrics::Title& title = metrics.titleOf(group);
    double lacking = std::max(title.nameWidth, lanes.groups()[group].open ? 0 : title.prefixWidth) + aroundTitle;
    for (Column& column : columns) {
        column.headWidth = static_cast<float>(metrics.nameOf(column.lane).width + aroundName);
        lacking -= column.headWidth;
    }
    for (Column& column : columns) {
        column.headWidth += static_cast<float>(std::max(0.0, lacking) / static_cast<double>(columns.size()));
    }
}

} // namespace

const Column& Panel::columnOf(LaneId lane) const {
    return *std::ranges::find(columns, lane, &Column::lane);
}

std::vector<Column> columnsFor(const Metrics& metrics, RowRange rows) {
    const Lanes& lanes = metrics.diagram().lanes();
    std::vector<Column> columns;
    for (const Row& row : std::span(metrics.diagram().rows()).subspan(rows.begin, rows.size())) {
        for (const LaneId lane : {row.from.lane, row.to.lane}) {
            if (lane != noLane && std::ranges::find(columns, lane, &Column::lane) == columns.end()) {
                columns.push_back({.lane = lane});
            }
        }
    }
    const auto groupOf = [&](const Column& column) { return lanes[column.lane].group; };
    std::ranges::stable_sort(columns, {},
                             [&](const Column& column) { return lanes.areClasses() ? groupOf(column) : column.lane; });
    for (auto first = columns.begin(); first != columns.end();) {
        const auto last = std::ranges::upper_bound(first, columns.end(), groupOf(*first), {}, groupOf);
        measureHeaders(metrics, {first, last});
        first = last;
    }
    return columns;
}

double setLabel(const Metrics& metrics, std::size_t row, double room, LabelPlace& place) {
    constexpr double leastRoom = 24;
    const LabelType& type = metrics.typeOf(row);
    const double trim = metrics.trimOf(row);
    place.room = static_cast<float>(std::max(leastRoom, room - trim));
    if (type.wide() <= place.room) {
        place.height = size::labelLine;
        return type.wide() + trim;
    }
    const TextBlock block = type.setIn(place.room);
    place.height = static_cast<float>(block.height);
    return block.width + trim;
}

} // namespace launchscope::diagram
