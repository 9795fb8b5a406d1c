#include "app/render/painter_canvas.h"

#include <QPainter>

namespace launchscope::render {

using drawing::Colour;
using drawing::Ink;

namespace {

QPolygonF toPolygon(std::span<const diagram::Point> points) {
    QPolygonF polygon;
    for (const diagram::Point point : points) {
        polygon.append({point.x, point.y});
    }
    return polygon;
}

} // namespace

PainterCanvas::PainterCanvas(QPainter& painter, const Typesetter& type, const Palette& palette)
    : painter_(&painter), type_(&type), palette_(&palette) {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
}

void PainterCanvas::begin(const drawing::Group& group) {
    if (offsets_.emplace_back(group.offset) != diagram::Point()) {
        painter_->translate(group.offset.x, group.offset.y);
    }
}

void PainterCanvas::end() {
    if (offsets_.back() != diagram::Point()) {
        painter_->translate(-offsets_.back().x, -offsets_.back().y);
    }
    offsets_.pop_back();
}

void PainterCanvas::use(Colour fill, const drawing::Stroke& stroke) {
    painter_->setBrush(fill.ink == Ink::None ? QBrush() : palette_->colourOf(fill));
    if (stroke.colour.ink == Ink::None) {
        painter_->setPen(Qt::NoPen);
        return;
    }
    QPen pen(palette_->colourOf(stroke.colour), stroke.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (stroke.dash != drawing::Dash::None) {
        // Qt counts in the line's width, and a heavier line should keep the pattern.
        QList<qreal> pattern;
        for (const double length : patternOf(stroke.dash)) {
            pattern.append(length / stroke.width);
        }
        pen.setDashPattern(pattern);
    }
    painter_->setPen(pen);
}

void PainterCanvas::fill(std::span<const diagram::Box> boxes, Colour colour) {
    const QColor resolved = palette_->colourOf(colour);
    for (const diagram::Box& box : boxes) {
        painter_->fillRect(toRect(box), resolved);
    }
}

void PainterCanvas::card(const diagram::Box& box, double radius, Colour fill, Colour border) {
    use(fill, {.colour = border});
    painter_->drawRoundedRect(toRect(box), radius, radius);
}

void PainterCanvas::line(std::span<const diagram::Point> points, const drawing::Stroke& stroke) {
    use({}, stroke);
    painter_->drawPolyline(toPolygon(points));
}

void PainterCanvas::polygon(std::span<const diagram::Point> points, Colour fill, const drawing::Stroke& stroke) {
    use(fill, stroke);
    painter_->drawPolygon(toPolygon(points));
}

void PainterCanvas::text(const diagram::Run& run, Colour colour) {
    painter_->setFont(type_->faceOf(run.font));
    painter_->setPen(palette_->colourOf(colour));
    painter_->drawText(QPointF(run.start.x, drawing::baselineOf(run)), QString::fromStdString(run.text));
}

} // namespace launchscope::render
