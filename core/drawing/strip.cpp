#include "core/drawing/strip.h"

#include "core/drawing/map_painter.h"
#include "core/drawing/signs.h"
#include "core/drawing/spread_painter.h"

#include <algorithm>

namespace launchscope::drawing {

namespace size = diagram::size;

namespace {

class LanesStrip : public Strip {
public:
    explicit LanesStrip(diagram::Layout layout) : layout_(std::move(layout)) {}

    [[nodiscard]] double height() const override { return layout_.height(); }
    [[nodiscard]] bool beginsPhase() const override { return true; }
    [[nodiscard]] double repeatedAt(double top) const override {
        const diagram::Section& section = layout_.sectionAt(top);
        return section.top < top ? section.headHeight : 0;
    }

    [[nodiscard]] double cutAfter(double top, double limit, Breaks breaks) const override {
        const diagram::Spread& spread = layout_.spread();
        const auto phaseAround = [&](std::size_t row) { return spread.bands[spread.bandOf(row)].rows; };
        const diagram::RowRange rows = layout_.rowsBetween(top, limit);
        const double end = breaks == Breaks::EveryPhase ? layout_.blockTop(phaseAround(rows.begin).end) : height();
        if (end <= limit) {
            return end;
        }
        const std::size_t row = rows.end - 1;
        const double longestUnused = breaks == Breaks::AtPhases ? limit - top : (limit - top) / 3;
        for (const std::size_t first : {phaseAround(row).begin, layout_.sectionOf(row).rows.begin}) {
            if (const double y = layout_.blockTop(first); y > top && limit - y <= longestUnused) {
                return y;
            }
        }
        // A note that is longer than half a sheet is cut between its lines.
        const double cut = std::max(top, layout_.blockTop(row));
        const double lines = std::floor((limit - layout_.noteTop(row)) / size::noteLine);
        const double inNote = layout_.noteTop(row) + (lines * size::noteLine);
        const bool cutsNote = limit - cut > (limit - top) / 2 && inNote >= layout_.rowTop(row) + layout_.rowHeight(row);
        return cutsNote ? std::max(cut, inNote) : cut;
    }

    void draw(Canvas& canvas, double top, double bottom, const std::function<void(double)>& reached) const override {
        const SpreadPainter painter(canvas, layout_);
        if (const double repeated = repeatedAt(top); repeated > 0) {
            painter.paintHead(layout_.sectionAt(top), top - repeated, true);
        }
        constexpr double betweenReports = 50'000;
        while (top < bottom) {
            reached(top);
            const double next = std::min(bottom, layout_.bottomOf(layout_.sectionAt(top + betweenReports)));
            painter.paint(top, next);
            top = next;
        }
    }

private:
    diagram::Layout layout_;
};

class TextStrip : public Strip {
public:
    TextStrip(std::span<const std::vector<Paragraph>> columns, const diagram::Measure& measure, double width)
        : measure_(&measure) {
        const double each = width / static_cast<double>(columns.size());
        for (std::size_t column = 0; column < columns.size(); ++column) {
            addColumn(columns[column], static_cast<double>(column) * each, each - size::margin);
        }
    }

    [[nodiscard]] double height() const override { return height_; }
    [[nodiscard]] double cutAfter(double top, double limit, Breaks /*breaks*/) const override {
        if (height_ <= limit) {
            return height_;
        }
        const double cut = std::floor(limit / line) * line;
        const bool orphansAHeading = std::ranges::any_of(
            runs_, [&](const diagram::Run& run) { return run.font == headingFont && run.start.y == cut - (line / 2); });
        return std::max(top, orphansAHeading ? cut - line : cut);
    }

    void draw(Canvas& canvas, double top, double bottom, const std::function<void(double)>& reached) const override {
        reached(top);
        for (const auto& [box, number] : badges_) {
            if (top < box.middle() && box.middle() < bottom) {
                drawBadge(canvas, *measure_, box, number, {Ink::Muted});
            }
        }
        for (const diagram::Run& run : runs_) {
            if (top < run.start.y && run.start.y < bottom) {
                canvas.text(run, {Ink::Text});
            }
        }
    }

private:
    static constexpr double line = 19;
    static constexpr diagram::Font headingFont = diagram::Font::Phase;

    void addColumn(std::span<const Paragraph> paragraphs, double x, double width) {
        constexpr double longestLine = 1000;
        const std::size_t last = paragraphs.empty() ? 0 : std::ranges::max(paragraphs, {}, &Paragraph::number).number;
        const double badge = last == 0 ? 0 : diagram::badgeWidthFor(last);
        double y = line / 2;
        for (const Paragraph& paragraph : paragraphs) {
            const double indent = paragraph.number == 0 ? 0 : badge + 6;
            if (paragraph.number > 0) {
                badges_.emplace_back(Box{x, y - (size::labelLine / 2), badge, size::labelLine}, paragraph.number);
            }
            for (const auto& [text, font] :
                 {std::pair(&paragraph.heading, headingFont), std::pair(&paragraph.text, diagram::Font::Note)}) {
                for (std::string& part : measure_->wrap(*text, font, std::min(longestLine, width - indent))) {
                    runs_.push_back({.text = std::move(part), .font = font, .start = {x + indent, y}});
                    y += line;
                }
            }
        }
        height_ = std::max(height_, y + size::margin - (line / 2));
    }

    const diagram::Measure* measure_;
    std::vector<diagram::Run> runs_;
    std::vector<std::pair<Box, std::size_t>> badges_;
    double height_ = 0;
};

class MapStrip : public Strip {
public:
    static constexpr double titleHeight = 34;
    static constexpr double beneath = 18;

    MapStrip(diagram::FlowMap map, const diagram::Measure& measure, double width, double tallest)
        : map_(std::move(map)), measure_(&measure),
          layout_(diagram::MapLayout::of(map_, measure, width, tallest - titleHeight - beneath)) {}

    [[nodiscard]] double width() const { return layout_.width; }
    [[nodiscard]] double height() const override { return titleHeight + layout_.height + beneath; }
    [[nodiscard]] bool beginsPhase() const override { return true; }
    [[nodiscard]] double cutAfter(double top, double limit, Breaks /*breaks*/) const override {
        return height() <= limit ? height() : top;
    }
    void draw(Canvas& canvas, double top, double /*bottom*/,
              const std::function<void(double)>& reached) const override {
        reached(top);
        const std::string title =
            measure_->wrapAtMost(map_.title + ' ', diagram::Font::Process, layout_.width, 1).front();
        canvas.text({.text = title, .font = diagram::Font::Process, .start = {0, titleHeight / 2}}, {Ink::Text});
        const Grouping group(canvas, {.offset = {0, titleHeight}});
        drawMap(canvas, map_, layout_, *measure_);
    }

private:
    diagram::FlowMap map_;
    const diagram::Measure* measure_;
    diagram::MapLayout layout_;
};

} // namespace

std::unique_ptr<Strip> stripOf(diagram::Layout layout) {
    return std::make_unique<LanesStrip>(std::move(layout));
}

std::unique_ptr<Strip> stripOf(std::span<const std::vector<Paragraph>> columns, const diagram::Measure& measure,
                               double width) {
    return std::make_unique<TextStrip>(columns, measure, width);
}

Strips stripsOf(const diagram::FlowMap& map, const diagram::Measure& measure, double width, double tallest) {
    const auto fits = [&](const MapStrip& strip) { return strip.height() <= tallest && strip.width() <= width; };
    Strips strips;
    if (auto whole = std::make_unique<MapStrip>(map, measure, width, tallest); fits(*whole) || map.arrows.empty()) {
        strips.push_back(std::move(whole));
        return strips;
    }
    for (diagram::RowRange rest{.end = map.arrows.size()}; !rest.empty();) {
        const std::size_t end = diagram::furthestEnd(
            rest, [&](diagram::RowRange arrows) { return fits(MapStrip(map.part(arrows), measure, width, tallest)); });
        strips.push_back(
            std::make_unique<MapStrip>(map.part({.begin = rest.begin, .end = end}), measure, width, tallest));
        rest.begin = end;
    }
    return strips;
}

std::vector<Sheet> cutIntoSheets(const Strips& strips, double height, Breaks breaks) {
    std::vector<Sheet> sheets(1);
    double left = height;
    const auto turn = [&] {
        sheets.emplace_back();
        left = height;
    };
    for (const auto& strip : strips) {
        if (breaks == Breaks::EveryPhase && strip->beginsPhase() && !sheets.back().empty()) {
            turn();
        }
        for (double top = 0; top < strip->height();) {
            const double room = left - strip->repeatedAt(top);
            double bottom = room > 0 ? strip->cutAfter(top, top + room, breaks) : top;
            // What does not fit even an empty sheet overflows it, rather than be lost.
            for (double more = size::row; bottom <= top && sheets.back().empty(); more *= 2) {
                bottom = strip->cutAfter(top, top + std::max(room, 0.0) + more, breaks);
            }
            if (bottom > top) {
                left -= sheets.back().emplace_back(Piece{.strip = strip.get(), .top = top, .bottom = bottom}).height();
                top = bottom;
            }
            if (top < strip->height()) {
                turn();
            }
        }
    }
    return sheets;
}

} // namespace launchscope::drawing
