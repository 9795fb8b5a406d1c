#include "core/diagram/layout/panel.h"

#include <algorithm>
#include <cmath>

namespace launchscope::diagram {

namespace {

constexpr double betweenLanes = 27;
constexpr double widestIndent = 16;
/// Below this, a label would rather take two lines.
constexpr double usualIndent = 11;
constexpr double leastIndent = 7;
constexpr std::size_t deepestLevel = 63;

/// Callers that began before these rows and call nothing among them take no room.
std::vector<std::uint8_t> levelsOf(std::span<const Row> rows) {
    std::vector<std::uint8_t> levels;
    levels.reserve(rows.size());
    std::vector<std::uint16_t> depths;
    for (auto first = rows.begin(); first != rows.end();) {
        const auto last = std::ranges::find_if(first + 1, rows.end(), &Row::beginsTree);
        depths.clear();
        std::ranges::transform(first, last, std::back_inserter(depths), &Row::depth);
        std::ranges::sort(depths);
        depths.erase(std::ranges::unique(depths).begin(), depths.end());
        for (; first != last; ++first) {
            const auto rank = static_cast<std::size_t>(std::ranges::lower_bound(depths, first->depth) - depths.begin());
            levels.push_back(static_cast<std::uint8_t>(std::min(rank, deepestLevel)));
        }
    }
    return levels;
}

void findGuides(std::span<const Row> rows, std::span<LabelPlace> places) {
    std::uint64_t later = 0;
    for (std::size_t row = rows.size(); row-- > 0;) {
        const std::uint64_t own = std::uint64_t{1} << places[row].level;
        places[row].guides = later & (own | (own - 1));
        later = rows[row].beginsTree ? 0 : places[row].guides | own;
    }
}

} // namespace

Panel arrangeTree(const Metrics& metrics, RowRange rows, double width, std::span<LabelPlace> places) {
    Panel panel{.columns = columnsFor(metrics, rows)};
    const auto own = std::span(metrics.diagram().rows()).subspan(rows.begin, rows.size());
    // An arrow from outside comes in at the left.
    const bool entered = std::ranges::any_of(own, [](const Row& row) { return row.isArrow(); });
    double x = entered ? betweenLanes - 4 : size::bar;
    double headers = 0;
    for (Column& column : panel.columns) {
        column.x = static_cast<float>(x);
        column.headX = static_cast<float>(std::max(x, std::round(headers + (column.headWidth / 2))));
        headers = column.headX + (column.headWidth / 2);
        x += betweenLanes;
    }
    const double edge = x + (metrics.badgeWidth() > 0 ? metrics.badgeWidth() + size::clearance : 0);

    const std::vector<std::uint8_t> levels = levelsOf(own);
    double forOneLine = widestIndent;
    double forTwoLines = widestIndent;
    double ideal = headers;
    bool fits = headers <= width;
    for (std::size_t row = 0; row < own.size(); ++row) {
        const LabelType& type = metrics.typeOf(rows.begin + row);
        const double room = width - edge - metrics.trimOf(rows.begin + row);
        const double level = levels[row];
        fits = fits && type.narrow() + (level * leastIndent) <= room;
        ideal = std::max(ideal, width - room + (level * widestIndent) + type.wide());
        if (level > 0) {
            forOneLine = std::min(forOneLine, (room - type.wide()) / level);
            forTwoLines = std::min(forTwoLines, (room - type.narrow()) / level);
        }
    }
    const double indent = std::floor(std::max(leastIndent, std::min(forTwoLines, std::max(forOneLine, usualIndent))));
    panel.fit = fits ? Fit::Clear : Fit::None;
    panel.idealWidth = static_cast<float>(ideal);
    panel.edge = static_cast<float>(edge);
    panel.indent = static_cast<float>(indent);

    for (std::size_t row = 0; row < places.size(); ++row) {
        places[row].level = levels[row];
        places[row].x = static_cast<float>(edge + (levels[row] * indent));
        setLabel(metrics, rows.begin + row, width - places[row].x, places[row]);
    }
    findGuides(own.first(places.size()), places);
    return panel;
}

} // namespace launchscope::diagram
