#pragma once

#include "app/render/palette.h"
#include "core/diagram/marks.h"

#include <QPolygonF>

class QPainter;

/// Each kind of arrow has a line and a head of its own, so that it can be told apart without its colour.
namespace launchscope::render {

struct Ink {
    QColor colour;
    /// Fills what is hollow.
    QColor paper;
    /// Multiplies the width of lines.
    double weight = 1;
};

QColor colourOf(const Palette& palette, diagram::Mark mark);

/// The head is at the last point; the last leg of the path must be level.
void paintArrow(QPainter& painter, diagram::Mark mark, QPolygonF path, const Ink& ink);
/// The small sign of a decision, a post, a log line, an exception or a death.
void paintSign(QPainter& painter, diagram::Mark mark, QPointF centre, const Ink& ink);
/// A rounded box; an invalid `border` leaves the outline out.
void paintCard(QPainter& painter, const QRectF& box, double radius, const QColor& fill, const QColor& border = {});

} // namespace launchscope::render
