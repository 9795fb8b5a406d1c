#pragma once

#include "core/diagram/marks.h"
#include "core/drawing/canvas.h"

/// Each kind of arrow has a line and a head of its own, so that it can be told apart without its colour.
namespace launchscope::drawing {

Ink inkOf(diagram::Mark mark);

/// The head is at the last point. Each leg of the path is level or upright. `weight` multiplies the width of lines.
void drawArrow(Canvas& canvas, diagram::Mark mark, std::vector<Point> path, Colour colour, double weight = 1);
/// The small sign of a decision, a post, a log line, an exception or a death.
void drawSign(Canvas& canvas, diagram::Mark mark, Point centre, Colour colour);
/// Around what a lesson points at.
void drawRing(Canvas& canvas, const Box& box);
/// An arrow's number.
void drawBadge(Canvas& canvas, const diagram::Measure& measure, const Box& box, std::size_t number, Colour colour);

} // namespace launchscope::drawing
