#include "app/render/comparison_painter.h"

#include "app/render/mark_painter.h"

#include <QPainter>

#include <algorithm>

namespace launchscope::render {

using compare::Change;
using compare::Side;
using compare::SideBySide;
namespace size = diagram::size;

ComparisonPainter::ComparisonPainter(QPainter& painter, const SideBySide& layout, const Typesetter& type,
                                     const Palette& palette, Emphasis emphasis)
    : painter_(&painter), layout_(&layout), comparison_(&layout.comparison()), type_(&type), palette_(&palette),
      emphasis_(std::move(emphasis)) {}

DiagramPainter ComparisonPainter::enter(Side side) const {
    const diagram::Diagram& shown = comparison_->diagram(side);
    Emphasis own;
    own.behind = [this, side, &shown](std::size_t row) {
        return colourBehind(comparison_->rowOf(side, shown.rows()[row].step));
    };
    if (emphasis_.currentRow) {
        if (const trace::StepId step = comparison_->entries()[*emphasis_.currentRow].stepOn(side);
            step != trace::none) {
            own.currentRow = shown.rowOf(step);
        }
    }
    painter_->save();
    painter_->translate(std::round(layout_->xOf(side)), 0);
    return {*painter_, layout_->layout(side), *type_, *palette_, own};
}

void ComparisonPainter::paintHeaders() const {
    for (const Side side : compare::bothSides) {
        const diagram::Layout& lanes = layout_->layout(side);
        painter_->save();
        painter_->translate(std::round(layout_->xOf(side)), SideBySide::releaseHeader);
        type_->drawCentred(*painter_, {lanes.width() / 2, -10}, comparison_->release(side), diagram::Font::Process,
                           palette_->text);
        DiagramPainter(*painter_, lanes, *type_, *palette_).paintHeaders();
        painter_->restore();
    }
}

void ComparisonPainter::paintBody(diagram::RowRange rows) const {
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        paintBackground(row);
    }
    for (const Side side : compare::bothSides) {
        enter(side).paintLanesAndRows({.rows = layout_->ownRows(side, rows),
                                       .top = layout_->blockTop(rows.begin),
                                       .bottom = layout_->blockTop(rows.end)});
        painter_->restore();
    }
    const auto& bands = comparison_->bands();
    auto band =
        std::ranges::partition_point(bands, [&](const diagram::Band& each) { return each.rows.begin < rows.begin; });
    for (; band != bands.end() && band->rows.begin < rows.end; ++band) {
        paintPhase(*band);
    }
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        paintDifference(row);
    }
}

QColor ComparisonPainter::colourBehind(std::size_t row) const {
    const compare::Entry& entry = comparison_->entries()[row];
    return entry.differsBeyondNames() ? palette_->tint(colourOf(entry.changes.front()), 0.07) : palette_->background;
}

void ComparisonPainter::paintBackground(std::size_t row) const {
    const QRectF box(emphasis_.viewLeft, layout_->rowTop(row), layout_->width(),
                     layout_->blockTop(row + 1) - layout_->rowTop(row));
    if (emphasis_.currentRow == row) {
        paintHighlight(*painter_, box, *palette_);
    } else if (comparison_->entries()[row].differsBeyondNames()) {
        painter_->fillRect(box, colourBehind(row));
    }
}

void ComparisonPainter::paintPhase(const diagram::Band& band) const {
    const QRectF strip(0, layout_->blockTop(band.rows.begin) + 1, layout_->width(), size::phaseStrip - 2);
    painter_->fillRect(strip, palette_->surface);
    type_->draw(*painter_, {emphasis_.viewLeft + size::margin, strip.center().y()}, comparison_->title(band),
                diagram::Font::Phase, palette_->mutedText);
}

void ComparisonPainter::paintDifference(std::size_t row) const {
    const compare::Entry& entry = comparison_->entries()[row];
    if (entry.changes.empty()) {
        return;
    }
    const QColor colour = colourOf(entry.changes.front());
    const QRectF tag(layout_->layout(Side::Left).width() + 4, layout_->rowTop(row) + 4, SideBySide::tagColumn - 8,
                     size::row - 8);
    const bool strong = entry.differsBeyondNames();
    paintCard(*painter_, tag, 4, strong ? colour : palette_->surface, strong ? QColor() : palette_->border);
    type_->drawCentred(*painter_, tag.center(), comparison_->tag(row), diagram::Font::Phase,
                       strong ? palette_->background : colour);

    if (layout_->remarkOf(row).empty()) {
        return;
    }
    const QRectF card = toRect(layout_->remarkBox(row));
    paintCard(*painter_, card, 5, palette_->background, palette_->tint(colour, 0.5));
    QPointF start = card.topLeft() + QPointF(size::margin, 4 + (size::noteLine / 2));
    for (const std::string& line : layout_->remarkOf(row)) {
        type_->draw(*painter_, start, line, diagram::Font::Note, palette_->text);
        start.ry() += size::noteLine;
    }
}

QColor ComparisonPainter::colourOf(Change change) const {
    switch (change) {
    case Change::Gone:
        return palette_->danger;
    case Change::Added:
        return palette_->fork;
    case Change::Reordered:
        return palette_->message;
    case Change::Renamed:
        return palette_->mutedText;
    default:
        return palette_->decision;
    }
}

} // namespace launchscope::render
