#include "app/render/legend.h"

#include "app/render/mark_painter.h"

#include <QPainter>

namespace launchscope::render {

namespace {

constexpr double legendLine = 20;
constexpr double legendGap = 5;

double sampleWidth(diagram::Mark mark) {
    if (diagram::isArrow(mark)) {
        return 34;
    }
    return mark == diagram::Mark::Callback ? 22 : 12;
}

} // namespace

Legend::Legend(std::span<const diagram::Mark> marks, const text::Catalog& catalog, const Typesetter& type, double width)
    : type_(&type) {
    QPointF next(0, legendLine / 2);
    for (const diagram::Mark mark : marks) {
        const std::string key = diagram::legendKeyOf(mark);
        if (key.empty()) {
            continue;
        }
        std::string name = catalog.text(key);
        const double length = sampleWidth(mark) + legendGap + type.widthOf(name, diagram::Font::Note);
        if (next.x() > 0 && next.x() + length > width) {
            next = {0, next.y() + legendLine};
        }
        entries_.push_back({.mark = mark, .name = std::move(name), .start = next});
        next.rx() += length + 14;
    }
}

double Legend::height() const {
    return entries_.empty() ? 0 : entries_.back().start.y() + (legendLine / 2);
}

void Legend::paint(QPainter& painter, const Palette& palette) const {
    for (const auto& [mark, name, start] : entries_) {
        const Ink ink{.colour = colourOf(palette, mark), .paper = palette.background};
        const QPointF end = start + QPointF(sampleWidth(mark), 0);
        if (diagram::isArrow(mark)) {
            paintArrow(painter, mark, QPolygonF({start + QPointF(mark == diagram::Mark::Input ? 4 : 0, 0), end}), ink);
        } else if (mark == diagram::Mark::Callback) {
            const QRectF pill(start + QPointF(1, -6), end + QPointF(0, 6));
            paintCard(painter, pill, 6, palette.tint(palette.mutedText, 0.14), palette.mutedText);
        } else {
            paintSign(painter, mark, (start + end) / 2, ink);
        }
        type_->draw(painter, end + QPointF(legendGap, 0), name, diagram::Font::Note, palette.mutedText);
    }
}

} // namespace launchscope::render
