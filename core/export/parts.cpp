#include "core/export/parts.h"

#include <algorithm>

namespace launchscope::exporting {

using diagram::Band;
using diagram::RowRange;

namespace {

/// Doubles and then halves its stride, so it never tries much more than twice what fits.
std::size_t furthestEnd(RowRange within, const std::function<bool(RowRange)>& fits) {
    std::size_t end = within.begin + 1;
    std::size_t stride = 1;
    bool growing = true;
    while (stride > 0) {
        const bool advanced = end + stride <= within.end && fits({.begin = within.begin, .end = end + stride});
        end += advanced ? stride : 0;
        growing = growing && advanced;
        stride = growing ? stride * 2 : stride / 2;
    }
    return end;
}

} // namespace

std::vector<RowRange> split(std::span<const Band> bands, Breaks breaks, const std::function<bool(RowRange)>& fits) {
    const std::size_t rows = bands.empty() ? 0 : bands.back().rows.end;
    const auto bandAround = [&](std::size_t row) {
        return std::ranges::partition_point(bands, [&](const Band& band) { return band.rows.end <= row; })->rows;
    };
    std::vector<RowRange> parts;
    for (std::size_t begin = 0; begin < rows; begin = parts.back().end) {
        std::size_t end =
            furthestEnd({.begin = begin, .end = breaks == Breaks::EveryPhase ? bandAround(begin).end : rows}, fits);
        if (end < rows) {
            const std::size_t boundary = bandAround(end).begin;
            if (boundary > begin && (breaks == Breaks::AtPhases || end - boundary <= (end - begin) / 4)) {
                end = boundary;
            }
        }
        parts.push_back({.begin = begin, .end = end});
    }
    return parts;
}

} // namespace launchscope::exporting
