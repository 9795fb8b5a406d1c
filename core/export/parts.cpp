#include "core/export/parts.h"

#include <algorithm>

namespace launchscope::exporting {

using diagram::Band;
using diagram::RowRange;

std::vector<RowRange> split(std::span<const Band> bands, bool everyPhase, const std::function<bool(RowRange)>& fits) {
    const std::size_t rows = bands.empty() ? 0 : bands.back().rows.end;
    const auto bandAround = [&](std::size_t row) {
        return std::ranges::partition_point(bands, [&](const Band& band) { return band.rows.end <= row; })->rows;
    };
    std::vector<RowRange> parts;
    for (std::size_t begin = 0; begin < rows; begin = parts.back().end) {
        std::size_t end =
            diagram::furthestEnd({.begin = begin, .end = everyPhase ? bandAround(begin).end : rows}, fits);
        if (end < rows && bandAround(end).begin > begin) {
            end = bandAround(end).begin;
        }
        parts.push_back({.begin = begin, .end = end});
    }
    return parts;
}

} // namespace launchscope::exporting
