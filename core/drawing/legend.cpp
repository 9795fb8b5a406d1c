#include "core/drawing/legend.h"

#include "core/drawing/signs.h"

namespace launchscope::drawing {

using diagram::Mark;

namespace {

constexpr double legendLine = 20;
constexpr double legendGap = 5;

bool hasArrowSample(Mark mark) {
    return diagram::isArrow(mark) || mark == Mark::Call;
}

double sampleWidth(Mark mark) {
    if (hasArrowSample(mark)) {
        return 32;
    }
    return mark == Mark::Callback ? 22 : 12;
}

} // namespace

Legend::Legend(std::span<const Mark> marks, const text::Catalog& catalog, const diagram::Measure& measure,
               double width) {
    Point next{0, legendLine / 2};
    for (const Mark mark : marks) {
        const std::string key = diagram::legendKeyOf(mark);
        if (key.empty()) {
            continue;
        }
        std::string name = catalog.text(key);
        const double length = sampleWidth(mark) + legendGap + measure.widthOf(name, diagram::Font::Note);
        if (next.x > 0 && next.x + length > width) {
            next = {0, next.y + legendLine};
        }
        entries_.push_back({.mark = mark, .name = std::move(name), .start = next});
        next.x += length + 14;
    }
}

double Legend::height() const {
    return entries_.empty() ? 0 : entries_.back().start.y + (legendLine / 2);
}

void Legend::draw(Canvas& canvas) const {
    const Grouping group(canvas, {.part = Part::Legend});
    for (const auto& [mark, name, start] : entries_) {
        const Colour colour{inkOf(mark)};
        const double width = sampleWidth(mark);
        if (hasArrowSample(mark)) {
            drawArrow(canvas, mark, {start + Point{mark == Mark::Input ? 4.0 : 0.0, 0}, start + Point{width, 0}},
                      colour);
        } else if (mark == Mark::Callback) {
            canvas.card({start.x + 1, start.y - 6, width - 1, 12}, 6, {Ink::Muted, Wash::Faint}, {Ink::Muted});
        } else if (mark == Mark::Indirect) {
            canvas.text({.text = "…", .font = diagram::Font::Code, .start = start + Point{3, 0}}, colour);
        } else {
            drawSign(canvas, mark, start + Point{width / 2, 0}, colour);
        }
        canvas.text({.text = name, .font = diagram::Font::Note, .start = start + Point{width + legendGap, 0}},
                    {Ink::Muted});
    }
}

} // namespace launchscope::drawing
