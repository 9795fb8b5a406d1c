#include "core/diagram/row_range.h"

namespace launchscope::diagram {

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

} // namespace launchscope::diagram
