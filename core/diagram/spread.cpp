#include "core/diagram/spread.h"

#include <algorithm>

namespace launchscope::diagram {

Spread Spread::of(const Diagram& diagram) {
    return {.sides = {{.diagram = &diagram}}, .bands = diagram.bands(), .title = [&diagram](const Band& band) {
                return diagram.title(band) + (diagram.isFolded(band) ? " …" : "");
            }};
}

std::size_t Spread::bandOf(std::size_t row) const {
    return static_cast<std::size_t>(
        std::ranges::upper_bound(bands, row, {}, [](const Band& band) { return band.rows.end; }) - bands.begin());
}

std::size_t Spread::rowOf(std::size_t side, std::size_t ownRow) const {
    return sides.size() == 1 ? ownRow : sides[side].rows[ownRow];
}

RowRange Spread::ownRows(std::size_t side, RowRange rows) const {
    const std::vector<std::size_t>& own = sides[side].rows;
    const auto before = [&](std::size_t row) {
        return static_cast<std::size_t>(std::ranges::lower_bound(own, row) - own.begin());
    };
    return sides.size() == 1 ? rows : RowRange{.begin = before(rows.begin), .end = before(rows.end)};
}

std::optional<std::size_t> Spread::ownRow(std::size_t side, std::size_t row) const {
    const RowRange own = ownRows(side, {.begin = row, .end = row + 1});
    return own.empty() ? std::nullopt : std::optional(own.begin);
}

std::vector<Mark> Spread::marks() const {
    std::set<Mark> marks;
    for (const Side& side : sides) {
        marks.insert(side.diagram->marks().begin(), side.diagram->marks().end());
    }
    return {marks.begin(), marks.end()};
}

} // namespace launchscope::diagram
