#pragma once

#include "core/diagram/layout/panel.h"

#include <algorithm>
#include <cmath>

namespace launchscope::diagram {

/// From one post to another. Post 0 is a panel's left edge, the lifelines follow, and the last is its right edge.
struct Span {
    std::size_t left = 0;
    std::size_t right = 0;
};

/// The distances between a panel's posts. They only ever grow, so what has room keeps it.
class Gaps {
public:
    /// As narrow as the headers allow. `reaches` says how far the bars of each column stand out to its right.
    Gaps(std::span<const Column> columns, std::vector<double> reaches) : reaches_(std::move(reaches)), x_{0} {
        double before = 0;
        for (const Column& column : columns) {
            x_.push_back(std::ceil(x_.back() + before + (column.headWidth / 2)));
            before = column.headWidth / 2;
        }
        x_.push_back(std::ceil(x_.back() + before));
    }

    [[nodiscard]] std::size_t lastPost() const { return x_.size() - 1; }
    [[nodiscard]] double xOf(std::size_t post) const { return x_[post]; }
    [[nodiscard]] double width() const { return x_.back(); }
    /// Where a label between the two posts may begin, and where it must end.
    [[nodiscard]] double startOf(Span span) const {
        return span.left == 0 ? 0 : x_[span.left] + reaches_[span.left - 1] + size::clearance;
    }
    [[nodiscard]] double endOf(Span span) const {
        return x_[span.right] - (span.right == lastPost() ? 0 : (size::bar / 2) + size::clearance);
    }
    [[nodiscard]] double roomIn(Span span) const { return endOf(span) - startOf(span); }
    [[nodiscard]] double lackIn(Span span, double wanted) const {
        return std::max(0.0, std::ceil(wanted - roomIn(span)));
    }

    /// Moves this post and all after it to the right.
    void push(std::size_t post, double by) {
        for (; post < x_.size(); ++post) {
            x_[post] += by;
        }
    }

private:
    std::vector<double> reaches_;
    std::vector<double> x_;
};

} // namespace launchscope::diagram
