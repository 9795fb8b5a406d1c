#pragma once

#include <cstddef>
#include <functional>

namespace launchscope::diagram {

/// The rows from `begin` up to, but without, `end`.
struct RowRange {
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] bool empty() const { return begin >= end; }
    [[nodiscard]] std::size_t size() const { return empty() ? 0 : end - begin; }
    bool operator==(const RowRange&) const = default;
};

/// Where the longest start of `within` that fits ends. It has the first row even if that does not fit.
std::size_t furthestEnd(RowRange within, const std::function<bool(RowRange)>& fits);

} // namespace launchscope::diagram
