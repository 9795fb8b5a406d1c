#include "app/render/diagram_painter.h"

#include "app/render/mark_painter.h"

#include <QPainter>

#include <algorithm>

namespace launchscope::render {

using diagram::Font;
using diagram::Form;
using diagram::LaneId;
using diagram::Mark;
using diagram::RowRange;
using diagram::RowShape;
namespace size = diagram::size;

namespace {

constexpr double highlightStrength = 0.13;

QColor translucent(QColor colour, float opacity) {
    colour.setAlphaF(opacity);
    return colour;
}

} // namespace

void prepare(QPainter& painter) {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
}

void paintHighlight(QPainter& painter, const QRectF& row, const Palette& palette) {
    painter.fillRect(row, palette.tint(palette.accent, highlightStrength));
    painter.fillRect(QRectF(row.topLeft(), QSizeF(4, row.height())), palette.accent);
}

void paintChainLink(QPainter& painter, const QRectF& row, const Palette& palette) {
    painter.fillRect(row, translucent(palette.accent, 0.07F));
    painter.fillRect(QRectF(row.topLeft(), QSizeF(4, row.height())), palette.tint(palette.accent, 0.55));
}

void paintFlag(QPainter& painter, const QRectF& row, const Palette& palette) {
    const QPointF edge(row.left(), row.center().y());
    painter.setPen(QPen(palette.background, 1));
    painter.setBrush(palette.decision);
    painter.drawPolygon(QPolygonF({edge + QPointF(0, -9), edge + QPointF(11, 0), edge + QPointF(0, 9)}));
}

void paintVeil(QPainter& painter, const QRectF& future, const Palette& palette) {
    if (future.height() > 0) {
        painter.fillRect(future, translucent(palette.background, 0.55F));
    }
}

Stretch Stretch::of(const diagram::Layout& layout, RowRange rows) {
    return {.rows = rows, .top = layout.blockTop(rows.begin), .bottom = layout.blockTop(rows.end)};
}

DiagramPainter::DiagramPainter(QPainter& painter, const diagram::Layout& layout, const Typesetter& type,
                               const Palette& palette, Emphasis emphasis)
    : painter_(&painter), layout_(&layout), diagram_(&layout.diagram()), type_(&type), palette_(&palette),
      emphasis_(std::move(emphasis)) {}

void DiagramPainter::paintHeaders() const {
    for (std::size_t group = 0; group < diagram_->lanes().groups().size(); ++group) {
        paintHeader(group);
    }
}

void DiagramPainter::paintHeader(std::size_t group) const {
    const diagram::Group& process = diagram_->lanes().groups()[group];
    const bool unborn = emphasis_.currentRow && *emphasis_.currentRow < diagram_->firstRowOf(group);
    const auto faded = [&](const QColor& colour) { return unborn ? palette_->tint(colour, 0.5) : colour; };
    const QColor hue = faded(palette_->colourOf(process.hue));
    const QRectF card = toRect(layout_->headerOf(group));
    paintCard(*painter_, card.adjusted(0.5, 0.5, -0.5, -0.5), 7,
              palette_->tint(hue, emphasis_.hoveredGroup == group ? 0.22 : 0.11), palette_->tint(hue, 0.5));

    const diagram::Heading heading = diagram::headingOf(process.name);
    const double namesBottom = card.bottom() - (process.open ? size::threadHeader : 0);
    const double half = std::min(diagram::widthOf(heading, *type_), card.width()) / 2;
    const double inView = (std::max(card.left(), emphasis_.viewLeft) + std::min(card.right(), emphasis_.viewRight)) / 2;
    QPointF centre(std::max(card.left() + half, std::min(inView, card.right() - half)), (card.top() + namesBottom) / 2);
    if (!heading.prefix.empty()) {
        type_->drawCentred(*painter_, centre - QPointF(0, 8), heading.prefix, Font::Thread, faded(palette_->mutedText));
        centre.ry() += 6;
    }
    type_->drawCentred(*painter_, centre, heading.name, Font::Process, hue);
    if (!process.open) {
        return;
    }
    painter_->fillRect(QRectF(card.left() + 1, namesBottom, card.width() - 2, 1), palette_->tint(hue, 0.3));
    for (LaneId lane = process.firstLane; lane <= process.lastLane; ++lane) {
        type_->drawCentred(*painter_, {layout_->laneX(lane), namesBottom + (size::threadHeader / 2)},
                           diagram::oneLine(diagram_->lanes()[lane].thread), Font::Thread, faded(palette_->text));
    }
}

void DiagramPainter::paintBody(RowRange rows) const {
    if (rows.empty()) {
        return;
    }
    paintBands(rows);
    const auto boxOf = [&](std::size_t row) {
        return QRectF(emphasis_.viewLeft, layout_->rowTop(row) - 1, layout_->width(), size::row + 1);
    };
    if (emphasis_.hoveredRow) {
        painter_->fillRect(boxOf(*emphasis_.hoveredRow), colourBehind(*emphasis_.hoveredRow));
    }
    if (emphasis_.currentRow) {
        paintHighlight(*painter_, boxOf(*emphasis_.currentRow), *palette_);
    }
    paintLanesAndRows(Stretch::of(*layout_, rows));
    paintPhaseTitles(rows);
}

void DiagramPainter::paintLanesAndRows(const Stretch& stretch) const {
    paintLifelines(stretch);
    paintBars(stretch);
    for (std::size_t row = stretch.rows.begin; row < stretch.rows.end; ++row) {
        paintRow(row);
    }
}

QColor DiagramPainter::colourOfBand(std::size_t band) const {
    return band % 2 == 0 ? palette_->background : palette_->tint(palette_->surface, 0.75);
}

QColor DiagramPainter::colourBehind(std::size_t row) const {
    if (emphasis_.currentRow == row) {
        return palette_->tint(palette_->accent, highlightStrength);
    }
    if (emphasis_.hoveredRow == row) {
        return palette_->tint(palette_->mutedText, 0.12);
    }
    return emphasis_.behind ? emphasis_.behind(row) : colourOfBand(diagram_->bandOf(row));
}

void DiagramPainter::paintBands(RowRange rows) const {
    for (std::size_t band = diagram_->bandOf(rows.begin); band <= diagram_->bandOf(rows.end - 1); ++band) {
        const RowRange own = diagram_->bands()[band].rows;
        const double top = layout_->blockTop(std::max(own.begin, rows.begin));
        const double bottom = layout_->blockTop(std::min(own.end, rows.end));
        painter_->fillRect(QRectF(0, top, layout_->width(), bottom - top), colourOfBand(band));
        if (own.begin > rows.begin) {
            painter_->fillRect(QRectF(0, top, layout_->width(), 1), palette_->tint(palette_->border, 0.6));
        }
    }
}

void DiagramPainter::paintPhaseTitles(RowRange rows) const {
    for (std::size_t band = diagram_->bandOf(rows.begin); band <= diagram_->bandOf(rows.end - 1); ++band) {
        const diagram::Band& phase = diagram_->bands()[band];
        const std::string title =
            diagram_->title(phase) + (diagram_->isFolded(phase) && layout_->hasPhaseStrips() ? " …" : "");
        QPointF start(emphasis_.viewLeft + size::margin,
                      layout_->rowTop(std::max(phase.rows.begin, rows.begin)) + (size::row / 2));
        if (layout_->hasPhaseStrips()) {
            start.ry() = layout_->blockTop(phase.rows.begin) + (size::phaseStrip / 2) + 1;
            const QRectF behind(start - QPointF(4, 8), QSizeF(type_->widthOf(title, Font::Phase) + 8, 16));
            painter_->fillRect(behind, translucent(colourOfBand(band), 0.9F));
        }
        type_->draw(*painter_, start, title, Font::Phase, palette_->mutedText);
    }
}

void DiagramPainter::paintLifelines(const Stretch& stretch) const {
    // A life that began or ends just outside the rows still reaches into the stretch if there is a gap between rows.
    const RowRange near{.begin = std::max<std::size_t>(stretch.rows.begin, 1) - 1, .end = stretch.rows.end + 1};
    for (LaneId lane = 0; lane < diagram_->lanes().size(); ++lane) {
        const QColor colour = palette_->tint(palette_->colourOf(diagram_->lanes().groupOf(lane).hue), 0.42);
        for (const diagram::Life& life : diagram_->livesIn(diagram_->lanes()[lane].group, near)) {
            const double begins = life.rows.begin == 0 ? 0 : layout_->blockTop(life.rows.begin);
            const double top = std::max(stretch.top, life.forked ? layout_->anchorY(life.rows.begin) : begins);
            const double bottom = std::min(stretch.bottom, life.dies ? layout_->anchorY(life.rows.end - 1)
                                                                     : layout_->blockTop(life.rows.end));
            if (bottom > top) {
                painter_->fillRect(QRectF(layout_->laneX(lane) - 1, top, 2, bottom - top), colour);
            }
        }
    }
}

void DiagramPainter::paintBars(const Stretch& stretch) const {
    const RowRange near{.begin = stretch.rows.begin, .end = stretch.rows.end + 1};
    for (LaneId lane = 0; lane < diagram_->lanes().size(); ++lane) {
        const QColor hue = palette_->colourOf(diagram_->lanes().groupOf(lane).hue);
        for (const diagram::Bar& bar : diagram_->barsIn(lane, near)) {
            QRectF box = toRect(layout_->boxOf(lane, bar));
            box.setTop(std::max(box.top(), stretch.top));
            box.setBottom(std::min(box.bottom(), stretch.bottom));
            if (box.height() > 1) {
                paintCard(*painter_, box.adjusted(0.5, 0.5, -0.5, -0.5), 1.5,
                          palette_->tint(hue, bar.depth % 2 == 0 ? 0.34 : 0.2), palette_->tint(hue, 0.85));
            }
        }
    }
}

void DiagramPainter::paintRow(std::size_t row) const {
    const RowShape shape = diagram::shapeOf(*layout_, row);
    const bool current = emphasis_.currentRow == row;
    paintLabel(row, shape, current);
    paintLine(shape, current);
    paintExplanation(row);
}

void DiagramPainter::paintLine(const RowShape& shape, bool current) const {
    const Ink ink{.colour = current ? palette_->accent : colourOf(*palette_, shape.mark),
                  .paper = palette_->background,
                  .weight = current ? 1.5 : 1};
    const QPointF tip(shape.toX, shape.y);
    if (shape.form == Form::Loop) {
        const double top = shape.y - 14;
        paintArrow(*painter_, shape.mark,
                   QPolygonF({{shape.fromX, top}, {shape.turnX, top}, {shape.turnX, shape.y}, tip}), ink);
    } else if (diagram::isArrow(shape.mark)) {
        paintArrow(*painter_, shape.mark, QPolygonF({{shape.fromX, shape.y}, tip}), ink);
    } else if (shape.mark == Mark::Death) {
        paintSign(*painter_, shape.mark, tip, ink);
    }
}

void DiagramPainter::paintLabel(std::size_t row, const RowShape& shape, bool current) const {
    const QRectF box = toRect(shape.label);
    const bool rounded = shape.form == Form::Pill || shape.form == Form::Banner;
    const double radius = rounded ? box.height() / 2 : 4;
    QColor colour = colourOf(*palette_, shape.mark);
    if (current) {
        paintCard(*painter_, box, radius, palette_->accent);
        colour = palette_->onAccent;
    } else if (shape.form == Form::Pill) {
        colour = palette_->colourOf(diagram_->lanes().groupOf(diagram_->rows()[row].to.lane).hue);
        paintCard(*painter_, box, radius, palette_->tint(colour, 0.12), colour);
    } else if (shape.form == Form::Banner) {
        paintCard(*painter_, box, radius, palette_->text);
        colour = palette_->background;
    } else {
        // Lanes that the label crosses fade behind it.
        painter_->fillRect(box.adjusted(2, 1, -2, -1), translucent(colourBehind(row), 0.88F));
    }
    QPointF start(box.left() + (size::padding * (rounded ? 2 : 1)), box.center().y());
    if (diagram::hasSign(shape.mark)) {
        paintSign(*painter_, shape.mark, start + QPointF(5.5, 0), {.colour = colour});
        start.rx() += size::sign;
    }
    type_->draw(*painter_, start, shape.text, shape.font, colour);
}

void DiagramPainter::paintExplanation(std::size_t row) const {
    const std::span<const std::string> lines = layout_->explanationOf(row);
    if (lines.empty()) {
        return;
    }
    QPointF start(layout_->lanesRight() + (2 * size::margin), layout_->rowTop(row) + (size::row / 2));
    const QSizeF rule(2, size::noteLine * static_cast<double>(lines.size()));
    painter_->fillRect(QRectF(start - QPointF(10, size::noteLine / 2), rule), palette_->border);
    for (const std::string& line : lines) {
        type_->draw(*painter_, start, line, Font::Note, palette_->text);
        start.ry() += size::noteLine;
    }
}

} // namespace launchscope::render
