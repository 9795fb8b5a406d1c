#include "core/drawing/spread_painter.h"

#include "core/drawing/signs.h"

#include <algorithm>

namespace launchscope::drawing {

using diagram::Font;
using diagram::Mark;
using diagram::RowRange;
using diagram::RowShape;
using diagram::Run;
using diagram::Section;
using diagram::Style;
using diagram::Tone;
namespace size = diagram::size;

namespace {

/// Heights that come from different sums count as the same within this.
constexpr double hair = 0.01;

Ink inkOfTone(Tone tone) {
    return std::array{Ink::None, Ink::Danger, Ink::Fork, Ink::Message, Ink::Decision, Ink::Muted}.at(
        static_cast<std::size_t>(tone));
}

/// Classes have so many that they would drown the arrows.
Wash washOfLifelines(const diagram::Diagram& diagram) {
    return diagram.lanes().areClasses() ? Wash::Light : Wash::Half;
}

/// A bar that goes on beyond the heights has no end there.
void drawBar(Canvas& canvas, const Box& bar, double top, double bottom, Ink ink, int depth) {
    const Colour fill{ink, depth % 2 == 0 ? Wash::Light : Wash::Faint};
    const double from = std::max(bar.y, top);
    const double to = std::min(bar.bottom(), bottom);
    if (to - from < 1) {
        return;
    }
    if (from == bar.y && to == bar.bottom()) {
        canvas.card(bar.grown(-0.5), 1.5, fill, {ink});
        return;
    }
    canvas.fillBox({bar.x, from, bar.width, to - from}, fill);
    std::vector<Box> outline{{bar.x, from, 1, to - from}, {bar.right() - 1, from, 1, to - from}};
    if (from == bar.y || to == bar.bottom()) {
        outline.push_back({bar.x, from == bar.y ? from : to - 1, bar.width, 1});
    }
    canvas.fill(outline, {ink});
}

} // namespace

SpreadPainter::SpreadPainter(Canvas& canvas, const diagram::Layout& layout, Emphasis emphasis)
    : canvas_(&canvas), layout_(&layout), emphasis_(std::move(emphasis)) {}

void SpreadPainter::paint(double top, double bottom) const {
    const RowRange rows = layout_->rowsBetween(top + hair, bottom - hair);
    for (std::size_t row = rows.begin; row < rows.end;) {
        const Section& section = layout_->sectionOf(row);
        const Stretch stretch{.section = &section,
                              .rows = {.begin = row, .end = std::min(rows.end, section.rows.end)},
                              .top = std::max(top, section.top + section.headHeight),
                              .bottom = std::min(bottom, layout_->bottomOf(section))};
        if (section.top + hair >= top) {
            paintHead(section, section.top);
        }
        if (stretch.bottom > stretch.top) {
            paintStretch(stretch);
        }
        row = stretch.rows.end;
    }
}

void SpreadPainter::paintStretch(const Stretch& stretch) const {
    if (layout_->style() == Style::Overview) {
        paintPhases(stretch);
    } else if (layout_->style() == Style::Phases) {
        paintProcessBoxes(stretch);
    }
    paintRowBackgrounds(stretch);
    for (const auto& [top, bottom] : openHeights(stretch)) {
        const RowRange rows = layout_->rowsBetween(top + hair, bottom - hair);
        for (std::size_t side = 0; side < layout_->sides(); ++side) {
            paintSide({.section = stretch.section, .rows = rows, .top = top, .bottom = bottom}, side);
        }
    }
    for (std::size_t row = stretch.rows.begin; row < stretch.rows.end; ++row) {
        if (layout_->sides() > 1 && layout_->rowTop(row) + layout_->rowHeight(row) > stretch.top) {
            paintVerdict(row);
        }
        paintNote(stretch, row);
    }
}

std::vector<std::pair<double, double>> SpreadPainter::openHeights(const Stretch& stretch) const {
    std::vector<std::pair<double, double>> heights{{stretch.top, stretch.bottom}};
    for (std::size_t row = stretch.rows.begin; row < stretch.rows.end && layout_->sides() > 1; ++row) {
        if (!layout_->noteOf(row).empty()) {
            heights.back().second = std::min(stretch.bottom, layout_->rowTop(row) + layout_->rowHeight(row));
            heights.emplace_back(std::max(stretch.top, layout_->blockTop(row + 1)), stretch.bottom);
        }
    }
    std::erase_if(heights, [](const auto& each) { return each.second - each.first < 1; });
    return heights;
}

void SpreadPainter::paintHead(const Section& section, double y, bool repeated) const {
    const Grouping group(*canvas_, {.part = Part::Head, .offset = {0, y}});
    const diagram::Head head = diagram::headOf(*layout_, section, repeated);
    canvas_->fillBox({0, 0, layout_->width(), section.headHeight}, {Ink::Paper});
    if (section.top > 0 && !repeated) {
        canvas_->fillBox({0, 0, layout_->width(), 1}, {Ink::Border});
    }
    for (const Run& title : head.titles) {
        canvas_->text(title, {title.aside ? Ink::Muted : Ink::Text});
    }
    for (const auto& [process, box, run] : head.idle) {
        const Ink ink = inkOf(layout_->diagram(0).lanes().groups()[process].hue);
        canvas_->card(box, box.height / 2, {ink, Wash::Faint}, {});
        canvas_->text(run, {ink});
    }
    for (const diagram::Card& card : head.cards) {
        const diagram::Diagram& shown = layout_->diagram(card.side);
        const Ink ink = inkOf(shown.lanes().groups()[card.group].hue);
        const bool unborn = emphasis_.currentRow &&
                            *emphasis_.currentRow < layout_->spread().rowOf(card.side, shown.firstRowOf(card.group));
        const Wash wash = emphasis_.hoveredGroup == card.group ? Wash::Light : (unborn ? Wash::Trace : Wash::Faint);
        const std::string& name = shown.lanes().groups()[card.group].name;
        const Grouping process(*canvas_, {.part = Part::Process, .name = name});
        if (name == emphasis_.pointed.lane) {
            drawRing(*canvas_, card.box.grown(-1));
        }
        canvas_->card(card.box.grown(-0.5), 7, {ink, wash}, {ink, unborn ? Wash::Light : Wash::Half});
        for (const Run& run : card.runs) {
            canvas_->text(run, {run.aside ? Ink::Muted : ink});
        }
    }
    for (const diagram::LaneHeader& header : head.lanes) {
        const diagram::Diagram& shown = layout_->diagram(header.side);
        const Ink ink = inkOf(shown.lanes().groupOf(header.lane).hue);
        const bool isClass = shown.lanes().areClasses() && !header.runs.empty();
        const std::string purpose =
            isClass ? diagram::purposeOf(shown.lanes()[header.lane].name, shown.narrator()) : std::string();
        const std::string name = shown.nameOf(header.lane);
        const Grouping lane(*canvas_, {.part = Part::Lane, .tip = purpose, .name = name});
        const std::size_t first = layout_->spread().ownRows(header.side, section.rows).begin;
        const auto lives = shown.livesIn(shown.lanes()[header.lane].group, {.begin = first, .end = first + 1});
        const bool alive = !lives.empty() && (!lives.front().forked || lives.front().rows.begin != first);
        if (alive || layout_->style() == Style::Tree) {
            canvas_->line(header.lead, {{ink, washOfLifelines(shown)}, header.lead.size() > 2 ? 1.0 : 2.0});
        }
        if (!header.runs.empty()) {
            canvas_->card(header.box, 4, {Ink::Paper}, isClass ? Colour{ink, Wash::Half} : Colour());
        }
        if (!name.empty() && name == emphasis_.pointed.lane) {
            drawRing(*canvas_, header.box.grown(-1));
        }
        for (const Run& run : header.runs) {
            canvas_->text(run, {Ink::Text});
        }
    }
}

/// A phase's title stays at the top of what is drawn of it.
void SpreadPainter::paintPhases(const Stretch& stretch) const {
    const diagram::Spread& spread = layout_->spread();
    for (std::size_t band = spread.bandOf(stretch.rows.begin); band <= spread.bandOf(stretch.rows.end - 1); ++band) {
        const RowRange rows = spread.bands[band].rows;
        const double top = std::max(stretch.top, layout_->rowTop(rows.begin));
        const double bottom = std::min(stretch.bottom, layout_->blockTop(rows.end));
        if (band % 2 == 1) {
            canvas_->fillBox({0, top, layout_->width(), bottom - top}, {Ink::Muted, Wash::Trace});
        }
        if (layout_->rowTop(rows.begin) > stretch.top) {
            canvas_->fillBox({0, top, layout_->width(), 1}, {Ink::Border, Wash::Half});
        }
    }
}

void SpreadPainter::paintProcessBoxes(const Stretch& stretch) const {
    for (const diagram::Card& card : diagram::headOf(*layout_, *stretch.section).cards) {
        const Ink ink = inkOf(layout_->diagram(card.side).lanes().groups()[card.group].hue);
        canvas_->fillBox({card.box.x, stretch.top, card.box.width, stretch.bottom - stretch.top}, {ink, Wash::Trace});
    }
}

void SpreadPainter::paintRowBackgrounds(const Stretch& stretch) const {
    const diagram::Spread& spread = layout_->spread();
    for (std::size_t row = stretch.rows.begin; row < stretch.rows.end; ++row) {
        const Box box{0, layout_->rowTop(row), layout_->width(), layout_->rowHeight(row)};
        const Tone tone = spread.verdicts.empty() ? Tone::Same : spread.verdicts[row].tone;
        if (emphasis_.currentRow == row) {
            canvas_->fillBox(box, {Ink::Accent, Wash::Faint});
            canvas_->fillBox({0, box.y, 4, box.height}, {Ink::Accent});
        } else if (emphasis_.hoveredRow == row) {
            canvas_->fillBox(box, {Ink::Muted, Wash::Faint});
        } else if (tone != Tone::Same && tone != Tone::Renamed && box.bottom() > stretch.top) {
            canvas_->fillBox(box, {inkOfTone(tone), Wash::Trace});
        }
    }
    for (std::size_t band = spread.bandOf(stretch.rows.begin);
         layout_->style() == Style::Overview && band <= spread.bandOf(stretch.rows.end - 1); ++band) {
        const RowRange rows = spread.bands[band].rows;
        const diagram::TextBlock title = layout_->titleOf(spread.bands[band]);
        const double first = std::max(stretch.top, layout_->rowTop(rows.begin)) + (title.runs.size() > 1 ? 0 : 6);
        const double y = std::min(first, layout_->blockTop(rows.end) - title.height);
        for (Run run : title.runs) {
            run.start = run.start + Point{layout_->margin(), y};
            canvas_->text(run, {Ink::Muted});
        }
    }
}

void SpreadPainter::paintSide(const Stretch& stretch, std::size_t side) const {
    const RowRange own = layout_->spread().ownRows(side, stretch.rows);
    std::vector<RowShape> shapes;
    for (std::size_t row = own.begin; row < own.end; ++row) {
        shapes.push_back(diagram::shapeOf(*layout_, side, row));
    }
    paintLifelines(stretch, side, shapes);
    paintBars(stretch, side);
    for (std::size_t row = own.begin; row < own.end; ++row) {
        const std::size_t shared = layout_->spread().rowOf(side, row);
        if (layout_->rowTop(shared) + layout_->rowHeight(shared) > stretch.top) {
            const Grouping group(*canvas_, {.part = Part::Row, .step = layout_->diagram(side).rows()[row].step});
            paintRow(shapes[row - own.begin], emphasis_.currentRow == shared);
            if (layout_->diagram(side).rows()[row].step == emphasis_.pointed.step) {
                drawRing(*canvas_, shapes[row - own.begin].label);
            }
        }
    }
}

/// A lifeline breaks off where a label passes over it.
void SpreadPainter::paintLifelines(const Stretch& stretch, std::size_t side, std::span<const RowShape> shapes) const {
    const Grouping group(*canvas_, {.part = Part::Lifelines});
    const diagram::Diagram& shown = layout_->diagram(side);
    const RowRange own = layout_->spread().ownRows(side, stretch.rows);
    // A life that began or ends just outside the rows still reaches into the stretch if the other side has rows there.
    const RowRange near{.begin = std::max<std::size_t>(own.begin, 1) - 1, .end = own.end + 1};
    const auto topOf = [&](std::size_t row) {
        return row == shown.rows().size() ? layout_->height() : layout_->blockTop(layout_->spread().rowOf(side, row));
    };
    for (const diagram::Column& column : stretch.section->panels[side].columns) {
        const double x = layout_->xOf(side) + column.x;
        std::vector<Box> pieces;
        for (const diagram::Life& life : shown.livesIn(shown.lanes()[column.lane].group, near)) {
            const double begins = life.rows.begin == 0 ? 0 : topOf(life.rows.begin);
            double y = std::max(stretch.top, life.forked ? anchorYOf(*layout_, side, life.rows.begin) : begins);
            const double bottom = std::min(stretch.bottom, life.dies ? anchorYOf(*layout_, side, life.rows.end - 1)
                                                                     : topOf(life.rows.end));
            for (const RowShape& shape : shapes) {
                const double left = shape.number > 0 && layout_->style() != Style::Tree ? shape.badge.x : shape.label.x;
                if (left - 2 < x && x < shape.label.right() + 2 && shape.label.bottom() > y && shape.label.y < bottom) {
                    pieces.push_back({x - 1, y, 2, shape.label.y - y});
                    y = shape.label.bottom();
                }
            }
            pieces.push_back({x - 1, y, 2, bottom - y});
        }
        std::erase_if(pieces, [](const Box& piece) { return piece.height < 1; });
        canvas_->fill(pieces, {inkOf(shown.lanes().groupOf(column.lane).hue), washOfLifelines(shown)});
    }
}

void SpreadPainter::paintBars(const Stretch& stretch, std::size_t side) const {
    const Grouping group(*canvas_, {.part = Part::Bars});
    const diagram::Diagram& shown = layout_->diagram(side);
    const RowRange own = layout_->spread().ownRows(side, stretch.rows);
    for (const diagram::Column& column : stretch.section->panels[side].columns) {
        const Ink ink = inkOf(shown.lanes().groupOf(column.lane).hue);
        for (const diagram::Bar& bar : shown.barsIn(column.lane, {.begin = own.begin, .end = own.end + 1})) {
            if (bar.depth == 0 || layout_->style() != Style::Tree) {
                drawBar(*canvas_, diagram::boxOf(*layout_, side, layout_->xOf(side) + column.x, bar), stretch.top,
                        stretch.bottom, ink, bar.depth);
            }
        }
    }
}

void SpreadPainter::paintRow(const RowShape& shape, bool current) const {
    const Ink hue = inkOf(shape.hue);
    const Colour line{current ? Ink::Accent : inkOf(shape.mark)};
    canvas_->fill(shape.guides, {hue, Wash::Half});
    if (!shape.path.empty()) {
        drawArrow(*canvas_, shape.mark, shape.path, line, current ? 1.5 : 1);
    } else if (shape.mark == Mark::Death) {
        drawSign(*canvas_, shape.mark, shape.anchor, line);
    } else if (layout_->style() == Style::Tree && shape.mark != Mark::Action) {
        // Shows which of the lanes the row runs on.
        canvas_->card(Box{.x = shape.anchor.x, .y = shape.anchor.y}.grown(2), 2, {current ? Ink::Accent : hue}, {});
    }

    const double radius = diagram::paddingOf(shape.mark) + 1.5;
    Colour words{inkOf(shape.mark)};
    if (current) {
        canvas_->card(shape.label, radius, {Ink::Accent}, {});
        words = {Ink::OnAccent};
    } else if (shape.mark == Mark::Callback) {
        canvas_->card(shape.label, radius, {hue, Wash::Faint}, {hue});
        words = {hue};
    } else if (shape.mark == Mark::Action) {
        canvas_->card(shape.label, radius, {Ink::Text}, {});
        words = {Ink::Paper};
    }
    if (shape.number > 0) {
        drawBadge(*canvas_, layout_->measure(), shape.badge, shape.number, {Ink::Muted});
    }
    if (diagram::hasSign(shape.mark)) {
        drawSign(*canvas_, shape.mark,
                 {shape.label.x + diagram::paddingOf(shape.mark) + 5.5, shape.runs.front().start.y}, words);
    }
    for (const Run& run : shape.runs) {
        canvas_->text(run, run.aside && !current ? Colour{Ink::Muted} : words);
    }
    if (shape.place) {
        canvas_->text(*shape.place, {hue});
    }
}

void SpreadPainter::paintVerdict(std::size_t row) const {
    const diagram::Verdict& verdict = layout_->spread().verdicts[row];
    if (verdict.tone == Tone::Same) {
        return;
    }
    constexpr double column = diagram::Layout::tagColumn;
    const Box tag{layout_->xOf(1) - column + 3, layout_->rowTop(row) + (layout_->rowHeight(row) / 2) - 9, column - 6,
                  18};
    const bool strong = verdict.tone != Tone::Renamed;
    const Ink ink = inkOfTone(verdict.tone);
    canvas_->card(tag, 4, {strong ? ink : Ink::Surface}, {strong ? Ink::None : Ink::Border});
    const double width = layout_->measure().widthOf(verdict.tag, Font::Phase);
    canvas_->text({.text = verdict.tag, .font = Font::Phase, .start = {tag.centre() - (width / 2), tag.middle()}},
                  {strong ? Ink::Paper : ink});
}

void SpreadPainter::paintNote(const Stretch& stretch, std::size_t row) const {
    const std::span<const std::string> lines = layout_->noteOf(row);
    const double first = layout_->noteTop(row);
    const double top = std::max(stretch.top, first);
    const double bottom = std::min(stretch.bottom, first + (static_cast<double>(lines.size()) * size::noteLine));
    if (bottom <= top) {
        return;
    }
    double x = layout_->commentaryX();
    if (layout_->sides() > 1) {
        const Ink ink = inkOfTone(layout_->spread().verdicts[row].tone);
        x = layout_->xOf(0);
        canvas_->card({x, top - 2, layout_->width() - layout_->margin() - x, bottom - top + 4}, 5, {Ink::Paper},
                      {ink, Wash::Half});
        x += size::margin;
    } else {
        const diagram::Metrics& metrics = layout_->metrics(0);
        if (top == first) {
            canvas_->fillBox({x, layout_->rowTop(row), layout_->width() - layout_->margin() - x, 1},
                             {Ink::Border, Wash::Half});
        }
        if (top == first && metrics.numberOf(row) > 0) {
            drawBadge(*canvas_, layout_->measure(), {x, first + 0.5, metrics.badgeWidth(), size::labelLine},
                      metrics.numberOf(row), {Ink::Muted});
        }
        x += metrics.badgeWidth() + 6;
    }
    for (std::size_t line = 0; line < lines.size(); ++line) {
        const double y = first + ((static_cast<double>(line) + 0.5) * size::noteLine);
        if (y + (size::noteLine / 2) > top + hair && y - (size::noteLine / 2) < bottom - hair) {
            canvas_->text({.text = lines[line], .font = Font::Note, .start = {x, y}}, {Ink::Text});
        }
    }
}

} // namespace launchscope::drawing
