#pragma once

#include "core/diagram/layout/metrics.h"

#include <span>

/// A panel is the horizontal arrangement of some rows of one diagram. Only the lanes that act in them have a column.
namespace launchscope::diagram {

struct Column {
    LaneId lane = noLane;
    /// Of its lifeline. A whole number, so that lines are crisp.
    float x = 0;
    /// The middle of its name in the header, and the room that the name has there.
    float headX = 0;
    float headWidth = 0;
};

/// How well the rows fit the width that they were given.
enum class Fit : std::uint8_t {
    None,  ///< Some names had to be broken, or the headers are too wide.
    Tight, ///< No label lies across a bar. A lifeline on which nothing runs may pass behind one.
    Clear, ///< No label lies across a lifeline either.
};

struct Panel {
    std::vector<Column> columns;
    Fit fit = Fit::None;
    /// The width beyond which it would be no clearer, if it was given as much.
    float idealWidth = 0;
    /// Where its rightmost label ends, unless it is a call tree.
    float labelsRight = 0;
    /// In a call tree: where the labels begin, and how far each level is indented.
    float edge = 0;
    float indent = 0;

    /// The lane must have one.
    [[nodiscard]] const Column& columnOf(LaneId lane) const;
};

/// Where a row's label lies in its panel.
struct LabelPlace {
    float x = 0;
    /// What its text was set in.
    float room = 0;
    /// Of its text.
    float height = 0;
    /// In a call tree: its level, and a bit for each level that has a later row of the same caller.
    std::uint8_t level = 0;
    std::uint64_t guides = 0;
};

/// Each arranges the rows in that width. `places` has one for each row, or none to ask only whether they fit.
Panel arrangeLanes(const Metrics& metrics, RowRange rows, double width, std::span<LabelPlace> places);
Panel arrangeTree(const Metrics& metrics, RowRange rows, double width, std::span<LabelPlace> places);

/// The lanes that act in the rows, by process and then in order, each with the width that its header needs. Classes
/// stand in the order of their first use in these rows.
std::vector<Column> columnsFor(const Metrics& metrics, RowRange rows);
/// Sets the row's text in what its number, sign and padding leave of `room`. Returns the label's width.
double setLabel(const Metrics& metrics, std::size_t row, double room, LabelPlace& place);

} // namespace launchscope::diagram
