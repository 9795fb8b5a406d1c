#pragma once

#include "core/diagram/layout.h"

namespace launchscope::diagram {

enum class Form : std::uint8_t {
    Arrow,  ///< From `fromX` to `toX`.
    Stub,   ///< A short arrow, one of whose ends has no lane.
    Loop,   ///< Leaves its lane at `fromX`, turns at `turnX` and comes back to `toX`.
    Note,   ///< A label beside the lane.
    Pill,   ///< A label on the lane.
    Banner, ///< A label for all lanes.
};

/// The geometry of one row. It is worked out when it is asked for, so a layout measures only the rows that are seen.
struct RowShape {
    Mark mark = Mark::Call;
    Form form = Form::Note;
    double fromX = 0;
    double toX = 0;
    double turnX = 0;
    double y = 0;
    /// With its padding and its sign.
    Box label;
    std::string text;
    Font font = Font::Words;
    bool elided = false;

    /// The label and the arrow together.
    [[nodiscard]] Box bounds() const;
};

RowShape shapeOf(const Layout& layout, std::size_t row);
/// Whether a small sign stands before the mark's label.
bool hasSign(Mark mark);
/// How wide the lanes must be for the row's label to stay whole.
double roomForLabel(const Diagram& diagram, const Measure& measure, std::size_t row);

} // namespace launchscope::diagram
