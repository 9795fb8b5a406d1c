#pragma once

#include "core/diagram/layout/layout.h"

namespace launchscope::diagram {

/// The geometry of one row on one side, in the layout's coordinates. It is worked out when it is asked for.
struct RowShape {
    Mark mark = Mark::Call;
    /// Of the process in which it happens.
    Hue hue = Hue::Slate;
    /// Its arrow, with the head at the last point; empty if it has none.
    std::vector<Point> path;
    /// Where it meets the lane that it arrives at.
    Point anchor;
    /// With its padding and its sign.
    Box label;
    std::vector<Run> runs;
    /// 0 if it has none.
    std::uint32_t number = 0;
    Box badge;
    /// In a call tree: the thin lines that join it to its caller, and those that pass it.
    std::vector<Box> guides;
    /// In a call tree: the process and thread that a hop arrives in, if there is room to say it.
    std::optional<Run> place;

    /// The label, the number and the arrow together.
    [[nodiscard]] Box bounds() const;
};

RowShape shapeOf(const Layout& layout, std::size_t side, std::size_t own);
/// The height at which the row meets its lanes.
double anchorYOf(const Layout& layout, std::size_t side, std::size_t own);
/// The whole bar, as if every row of it had this lifeline.
Box boxOf(const Layout& layout, std::size_t side, double lifeline, const Bar& bar);

} // namespace launchscope::diagram
