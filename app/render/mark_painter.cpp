#include "app/render/mark_painter.h"

#include "core/diagram/measure.h"

#include <QPainter>

namespace launchscope::render {

using diagram::Mark;

namespace {

QPen solidPen(const Ink& ink, double width) {
    return {ink.colour, width * ink.weight, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

/// The pattern is in the diagram's units, so that a heavier line keeps it.
QPen dashedPen(const Ink& ink, double width, QList<qreal> pattern) {
    QPen pen = solidPen(ink, width);
    for (qreal& length : pattern) {
        length /= pen.widthF();
    }
    pen.setCapStyle(Qt::FlatCap);
    pen.setDashPattern(pattern);
    return pen;
}

QPen linePen(Mark mark, const Ink& ink) {
    switch (mark) {
    case Mark::Oneway:
        return dashedPen(ink, 1.6, {10, 4});
    case Mark::Fork:
        return dashedPen(ink, 2.6, {3, 3});
    case Mark::Message:
        return dashedPen(ink, 1.5, {8, 3, 2, 3});
    case Mark::Reply:
        return dashedPen(ink, 1.1, {3, 3});
    case Mark::Socket:
    case Mark::Input:
        return solidPen(ink, 1.2);
    default:
        return solidPen(ink, 1.8);
    }
}

/// Draws the head, and returns how far short of the tip the line must stop.
double paintHead(QPainter& painter, Mark mark, QPointF tip, double direction, const Ink& ink) {
    const auto at = [&](double back, double aside) { return tip + QPointF(-direction * back, aside); };
    painter.setPen(solidPen(ink, 1.3));
    painter.setBrush(mark == Mark::Oneway ? ink.paper : ink.colour);
    switch (mark) {
    case Mark::Binder:
    case Mark::Oneway:
        painter.drawPolygon(QPolygonF({at(1, 0), at(11, -4), at(11, 4)}));
        return 11;
    case Mark::Socket:
        painter.drawPolygon(QPolygonF({at(1, 0), at(8, -4.5), at(8, 4.5)}));
        painter.drawPolygon(QPolygonF({at(8, 0), at(15, -4.5), at(15, 4.5)}));
        return 15;
    case Mark::Fork:
        painter.drawEllipse(at(diagram::size::forkDot, 0), diagram::size::forkDot - 0.5, diagram::size::forkDot - 0.5);
        return 2 * diagram::size::forkDot;
    case Mark::Message:
        painter.drawPolygon(QPolygonF({at(1, 0), at(10, -4), at(7, 0), at(10, 4)}));
        return 7;
    default:
        painter.drawPolyline(QPolygonF({at(8, -3.5), at(1, 0), at(8, 3.5)}));
        return 1;
    }
}

} // namespace

QColor colourOf(const Palette& palette, Mark mark) {
    switch (mark) {
    case Mark::Binder:
    case Mark::Oneway:
        return palette.binder;
    case Mark::Socket:
        return palette.socket;
    case Mark::Fork:
        return palette.fork;
    case Mark::Message:
    case Mark::Post:
        return palette.message;
    case Mark::Branch:
        return palette.decision;
    case Mark::Throw:
    case Mark::Death:
        return palette.danger;
    case Mark::Reply:
    case Mark::Log:
    case Mark::Update:
        return palette.mutedText;
    default:
        return palette.text;
    }
}

void paintArrow(QPainter& painter, Mark mark, QPolygonF path, const Ink& ink) {
    const double direction = path.last().x() >= path.at(path.size() - 2).x() ? 1 : -1;
    path.last().rx() -= direction * paintHead(painter, mark, path.last(), direction, ink);
    painter.setPen(linePen(mark, ink));
    if (mark == Mark::Socket) {
        painter.drawPolyline(path.translated(0, -1.7));
        painter.drawPolyline(path.translated(0, 1.7));
    } else {
        painter.drawPolyline(path);
    }
    if (mark == Mark::Input) {
        painter.setBrush(ink.paper);
        painter.drawEllipse(path.first(), 3, 3);
    }
}

void paintSign(QPainter& painter, Mark mark, QPointF centre, const Ink& ink) {
    const auto at = [&](double x, double y) { return centre + QPointF(x, y); };
    painter.setPen(solidPen(ink, mark == Mark::Death ? 2.4 : 1.2));
    painter.setBrush(Qt::NoBrush);
    switch (mark) {
    case Mark::Branch:
        painter.drawPolygon(QPolygonF({at(0, -5.5), at(5.5, 0), at(0, 5.5), at(-5.5, 0)}));
        break;
    case Mark::Post:
        painter.drawRect(QRectF(at(-5.5, -4), at(5.5, 4)));
        painter.drawPolyline(QPolygonF({at(-5.5, -4), at(0, 1), at(5.5, -4)}));
        break;
    case Mark::Log:
        painter.drawLine(at(-5, -4), at(5, -4));
        painter.drawLine(at(-5, 0), at(5, 0));
        painter.drawLine(at(-5, 4), at(1, 4));
        break;
    case Mark::Throw:
        painter.setBrush(ink.colour);
        painter.drawPolygon(QPolygonF({at(2, -6), at(-4, 1), at(0, 1), at(-2, 6), at(4, -1), at(0, -1)}));
        break;
    case Mark::Death:
        painter.drawLine(at(-5, -5), at(5, 5));
        painter.drawLine(at(-5, 5), at(5, -5));
        break;
    default:
        break;
    }
}

void paintCard(QPainter& painter, const QRectF& box, double radius, const QColor& fill, const QColor& border) {
    painter.setPen(border.isValid() ? QPen(border, 1) : QPen(Qt::NoPen));
    painter.setBrush(fill);
    painter.drawRoundedRect(box, radius, radius);
}

} // namespace launchscope::render
