#include "core/diagram/row_shape.h"

#include <algorithm>

namespace launchscope::diagram {

namespace {

constexpr double stubLength = 52;
constexpr double loopWidth = 20;
/// Keeps a label off bars and arrowheads.
constexpr double clearance = 4;

Font fontOf(Mark mark, std::string_view text) {
    if (mark == Mark::Action) {
        return Font::Process;
    }
    if (mark == Mark::Branch || !isIdentifier(text)) {
        return Font::Words;
    }
    return mark == Mark::Callback ? Font::Callback : Font::Code;
}

/// The width of a label's box without its text.
double trimOf(Mark mark) {
    const bool rounded = mark == Mark::Callback || mark == Mark::Action;
    return (size::padding * (rounded ? 4 : 2)) + (hasSign(mark) ? size::sign : 0);
}

Form formOf(const Row& row) {
    if (isArrow(row.mark)) {
        if (row.from.lane == noLane || row.to.lane == noLane) {
            return Form::Stub;
        }
        return row.from.lane == row.to.lane ? Form::Loop : Form::Arrow;
    }
    if (row.mark == Mark::Action) {
        return Form::Banner;
    }
    return row.mark == Mark::Callback ? Form::Pill : Form::Note;
}

/// Whether something of this width goes to the right of a lane: it does unless only the left has room, or more room.
bool goesRight(const Layout& layout, End end, double width) {
    const double right = layout.lanesRight() - layout.sideOf(end, true);
    return right >= width + (2 * clearance) || right >= layout.sideOf(end, false) - layout.lanesLeft();
}

double beside(double x, bool right, double width) {
    return right ? x + clearance : x - clearance - width;
}

void placeArrow(const Layout& layout, const Row& row, RowShape& shape) {
    const bool rightward = row.to.lane > row.from.lane;
    shape.fromX = layout.sideOf(row.from, rightward);
    shape.toX = layout.sideOf(row.to, !rightward);
    if (row.mark == Mark::Fork && row.to.depth == 0) {
        // The head is a dot, and the new lifeline hangs from its centre.
        shape.toX += rightward ? size::forkDot : -size::forkDot;
    }
    const double left = std::min(shape.fromX, shape.toX);
    const double right = std::max(shape.fromX, shape.toX);
    const double width = shape.label.width;
    if (const double slack = right - left - width - (2 * clearance); slack >= 0) {
        // On a long arrow the label stays near the head, which is the end that scrolling keeps in view.
        const double inset = clearance + std::min(slack / 2, 90.0);
        shape.label.x = rightward ? right - inset - width : left + inset;
    } else {
        shape.label.x = left + clearance;
    }
}

void placeStub(const Layout& layout, const Row& row, RowShape& shape) {
    const bool arrives = row.to.lane != noLane;
    const End end = arrives ? row.to : row.from;
    const bool right = goesRight(layout, end, shape.label.width);
    const double near = layout.sideOf(end, right);
    const double far = near + (right ? stubLength : -stubLength);
    shape.fromX = arrives ? far : near;
    shape.toX = arrives ? near : far;
    shape.label.x = beside(near, right, shape.label.width);
}

void placeLoop(const Layout& layout, const Row& row, RowShape& shape) {
    const bool right = goesRight(layout, row.to, shape.label.width + loopWidth);
    shape.fromX = layout.sideOf(row.from, right);
    shape.toX = layout.sideOf(row.to, right);
    shape.turnX = shape.toX + (right ? loopWidth : -loopWidth);
    shape.label.x = beside(shape.turnX, right, shape.label.width);
}

void placeNote(const Layout& layout, const Row& row, RowShape& shape) {
    const bool right = goesRight(layout, row.to, shape.label.width);
    const double cross = row.mark == Mark::Death ? 6 : 0;
    shape.fromX = shape.toX = layout.laneX(row.to.lane);
    shape.label.x = beside(layout.sideOf(row.to, right) + (right ? cross : -cross), right, shape.label.width);
}

} // namespace

Box RowShape::bounds() const {
    const double left = std::min({label.x, fromX, toX});
    return {.x = left, .y = label.y, .width = std::max({label.right(), fromX, toX}) - left, .height = label.height};
}

bool hasSign(Mark mark) {
    return mark >= Mark::Branch && mark <= Mark::Throw;
}

double roomForLabel(const Diagram& diagram, const Measure& measure, std::size_t row) {
    const Mark mark = diagram.rows()[row].mark;
    const std::string text = diagram.caption(row);
    return measure.widthOf(text, fontOf(mark, text)) + trimOf(mark) + (2 * clearance) + 1;
}

RowShape shapeOf(const Layout& layout, std::size_t row) {
    const Row& at = layout.diagram().rows()[row];
    RowShape shape{
        .mark = at.mark, .form = formOf(at), .y = layout.anchorY(row), .text = layout.diagram().caption(row)};
    shape.font = fontOf(at.mark, shape.text);

    const double left = layout.lanesLeft() + clearance;
    const double right = layout.lanesRight() - clearance;
    const double room = right - left - trimOf(at.mark);
    double width = layout.measure().widthOf(shape.text, shape.font);
    if (width > room) {
        shape.text = layout.measure().elide(shape.text, shape.font, room);
        shape.elided = true;
        width = layout.measure().widthOf(shape.text, shape.font);
    }
    const bool aboveLine = shape.form == Form::Arrow || shape.form == Form::Stub;
    shape.label = {.y = layout.rowTop(row) + (aboveLine ? 0.5 : 3),
                   .width = width + trimOf(at.mark),
                   .height = aboveLine ? 18.0 : 22.0};

    switch (shape.form) {
    case Form::Arrow:
        placeArrow(layout, at, shape);
        break;
    case Form::Stub:
        placeStub(layout, at, shape);
        break;
    case Form::Loop:
        placeLoop(layout, at, shape);
        break;
    case Form::Note:
        placeNote(layout, at, shape);
        break;
    case Form::Pill:
        shape.fromX = shape.toX = layout.laneX(at.to.lane);
        shape.label.x = shape.toX - (shape.label.width / 2);
        break;
    case Form::Banner:
        shape.fromX = shape.toX = shape.label.x = left + clearance;
        break;
    }
    shape.label.x = std::max(left, std::min(shape.label.x, right - shape.label.width));
    return shape;
}

} // namespace launchscope::diagram
