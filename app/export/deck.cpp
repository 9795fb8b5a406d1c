#include "app/export/deck.h"

#include "app/export/figure.h"
#include "core/drawing/legend.h"
#include "core/drawing/phone_painter.h"
#include "core/drawing/signs.h"
#include "core/drawing/spread_painter.h"
#include "core/scene/records.h"

#include <fmt/format.h>

namespace launchscope::exporting {

using diagram::Box;
using diagram::Font;
using drawing::Grouping;
using drawing::Ink;

namespace {

constexpr Box wholeSlide{.width = 960, .height = 540};
/// Between the title and the legend.
constexpr Box slideBody{.x = 24, .y = 54, .width = 912, .height = 452};
constexpr double stackWidth = 128;
constexpr double slideGap = 10;
constexpr double lanesWidth = slideBody.width - drawing::phoneBox.width - stackWidth - (2 * slideGap);
constexpr double lectureLine = 22;
constexpr double lectureIndent = 34;

double topOfRows(const diagram::Layout& layout, diagram::RowRange rows) {
    return layout.rowTop(rows.begin) - layout.sectionOf(rows.begin).headHeight;
}

} // namespace

Deck::Deck(const trace::Trace& trace, Options given)
    : Sheets(std::move(given)), trace_(&trace), icons_(scene::iconsOf(trace, options().apps)) {
    diagram::Selection selection = options().selection;
    if (selection.lanes == diagram::LaneKind::Map) {
        selection.lanes = diagram::LaneKind::OfLevel;
    }
    const std::vector<diagram::FlowMap> maps = diagram::mapsOf(trace, selection, options().language);
    auto map = maps.begin();
    for (std::size_t phase = 0; phase < trace.phases.size(); ++phase) {
        diagram::Selection part = selection;
        part.first = std::max(selection.first, trace.phases[phase].first);
        part.last = std::min(selection.last, trace.lastStepOfPhase(phase));
        if (part.first > part.last) {
            continue;
        }
        for (; map != maps.end() && map->action <= trace.actionOf(part.first); ++map) {
            addMap(*map);
        }
        addPhase(phase, part);
    }
    if (slides_.empty()) {
        throw Error(options().messages().text("export.empty"));
    }
}

void Deck::addMap(const diagram::FlowMap& map) {
    for (auto& strip : drawing::stripsOf(map, typesetter(), slideBody.width, slideBody.height)) {
        slides_.push_back({.title = options().title, .map = strip.get(), .marks = map.marks()});
        maps_.push_back(std::move(strip));
    }
}

double Deck::heightOf(const diagram::Layout& layout, diagram::RowRange rows) {
    return std::max(drawing::phoneBox.height, layout.blockTop(rows.end) - topOfRows(layout, rows)) + slideGap;
}

void Deck::addPhase(std::size_t phase, const diagram::Selection& selection) {
    const diagram::Diagram& shown = diagrams_.emplace_back(*trace_, selection, options().language);
    if (shown.lanes().size() == 0) {
        return;
    }
    const std::vector<std::string> commentary = shown.commentary(true);
    const diagram::Layout& layout = layouts_.emplace_back(
        diagram::Spread::of(shown), typesetter(),
        diagram::LayoutOptions{
            .width = lanesWidth, .commentary = commentary, .numbered = true, .commentaryApart = true, .titled = false});
    const std::size_t firstSlide = slides_.size();
    const auto fits = [&](const Slide& slide, std::size_t end, std::size_t moreLines) {
        return heightOf(layout, {.begin = slide.rows.begin, .end = end}) +
                   (lectureLine * static_cast<double>(slide.notes.size() + moreLines)) <=
               slideBody.height;
    };
    for (std::size_t row = 0; row < shown.rows().size(); ++row) {
        const auto beginSlide = [&] {
            slides_.push_back({.layout = &layout, .rows = {.begin = row, .end = row + 1}, .marks = shown.marks()});
        };
        std::vector<std::string> lines =
            typesetter().wrap(commentary[row], Font::Lecture, slideBody.width - lectureIndent);
        if (row == 0 || !fits(slides_.back(), row + 1, lines.size())) {
            beginSlide();
        }
        slides_.back().rows.end = row + 1;
        for (std::size_t line = 0; line < lines.size(); ++line) {
            // A note that is longer than a slide goes on under the same row.
            if (!slides_.back().notes.empty() && !fits(slides_.back(), row + 1, 1)) {
                beginSlide();
            }
            slides_.back().notes.push_back(
                {.number = line == 0 ? layout.metrics(0).numberOf(row) : 0, .text = std::move(lines[line])});
        }
    }
    const std::size_t count = slides_.size() - firstSlide;
    const std::string title = diagram::oneLine(shown.narrator().phaseTitle(phase));
    for (std::size_t part = 0; part < count; ++part) {
        Slide& slide = slides_[firstSlide + part];
        slide.title = count == 1 ? title : fmt::format("{} ({}/{})", title, part + 1, count);
        slide.settled = slide.rows.end < shown.rows().size() ? shown.rows()[slide.rows.end].step - 1 : selection.last;
    }
}

QSizeF Deck::sizeOf(std::size_t /*sheet*/) const {
    return {wholeSlide.width, wholeSlide.height};
}

void Deck::draw(drawing::Canvas& canvas, std::size_t sheet, const Progress& progress, double /*bottom*/) const {
    if (progress && !progress(static_cast<double>(sheet) / static_cast<double>(sheets()))) {
        throw Cancelled();
    }
    drawFrame(canvas, sheet);
    const Slide& slide = slides_[sheet];
    const double spare = slide.map == nullptr ? 0 : std::max(0.0, slideBody.height - slide.map->height());
    const Grouping body(canvas, {.offset = {slideBody.x, slideBody.y + std::round(spare / 3)}});
    if (slide.map == nullptr) {
        drawPhase(canvas, slide);
    } else {
        slide.map->draw(canvas, 0, slide.map->height(), [](double) {});
    }
}

void Deck::drawFrame(drawing::Canvas& canvas, std::size_t sheet) const {
    const Slide& slide = slides_[sheet];
    const render::Typesetter& type = typesetter();
    const text::Catalog& catalog = text::Catalog::of(options().language);
    canvas.fillBox(wholeSlide.grown(1), {Ink::Paper});
    const std::string subject =
        slide.map == nullptr ? type.elide(diagram::oneLine(options().title), Font::Words, 320) + " · " : "";
    const std::string place = fmt::format(
        "{}{} · {}/{}", subject, catalog.text("diagram.release", {{"android", std::to_string(trace_->android)}}),
        sheet + 1, sheets());
    const double placeWidth = type.widthOf(place, Font::Words);
    canvas.text(
        {.text = type.elide(diagram::oneLine(slide.title), Font::Title, slideBody.width - placeWidth - slideGap),
         .font = Font::Title,
         .start = {slideBody.x, 27}},
        {Ink::Text});
    canvas.text({.text = place, .font = Font::Words, .start = {slideBody.right() - placeWidth, 29}}, {Ink::Muted});
    canvas.fillBox({slideBody.x, 45, slideBody.width, 1}, {Ink::Border});
    // There is one line for it, so it leaves out the last and plainest marks if they would need another.
    std::span<const diagram::Mark> marks = slide.marks;
    while (marks.size() > 1 &&
           drawing::Legend(marks, catalog, type, slideBody.width).height() > wholeSlide.height - slideBody.bottom()) {
        marks = marks.first(marks.size() - 1);
    }
    const Grouping foot(canvas, {.offset = {slideBody.x, slideBody.bottom()}});
    drawing::Legend(marks, catalog, type, slideBody.width).draw(canvas);
}

void Deck::drawPhase(drawing::Canvas& canvas, const Slide& slide) const {
    const diagram::Layout& layout = *slide.layout;
    const double height = heightOf(layout, slide.rows);
    {
        const double top = topOfRows(layout, slide.rows);
        const Grouping lanes(canvas, {.offset = {0, -top}});
        const drawing::SpreadPainter painter(canvas, layout);
        const diagram::Section& section = layout.sectionOf(slide.rows.begin);
        painter.paintHead(section, top, section.rows.begin < slide.rows.begin);
        painter.paint(layout.rowTop(slide.rows.begin), layout.blockTop(slide.rows.end));
    }
    {
        const text::Catalog& catalog = text::Catalog::of(options().language);
        const Grouping phone(canvas, {.offset = {lanesWidth + slideGap, 0}});
        drawing::drawPhone(canvas, scene::screenAt(*trace_, slide.settled, options().apps, catalog), icons_,
                           typesetter(), catalog);
    }
    drawTasks(canvas, slide.settled, height - slideGap);
    double y = height + (lectureLine / 2);
    for (const NoteLine& line : slide.notes) {
        if (line.number > 0) {
            drawing::drawBadge(canvas, typesetter(),
                               {0, y - 9, std::max(22.0, diagram::badgeWidthFor(line.number)), 18}, line.number,
                               {Ink::Muted});
        }
        canvas.text({.text = line.text, .font = Font::Lecture, .start = {lectureIndent, y}}, {Ink::Text});
        y += lectureLine;
    }
}

void Deck::drawTasks(drawing::Canvas& canvas, trace::StepId step, double height) const {
    constexpr double heading = 20;
    constexpr double card = 38;
    const Grouping column(canvas, {.offset = {slideBody.width - stackWidth, 0}});
    const auto write = [&](std::string_view text, Font font, diagram::Point start, Ink ink) {
        canvas.text({.text = typesetter().elide(diagram::oneLine(text), font, stackWidth - (2 * start.x)),
                     .font = font,
                     .start = start},
                    {ink});
    };
    const trace::Snapshot now(*trace_, step);
    double y = 0;
    for (const trace::EntityId task : now.tasks()) {
        const std::vector<trace::EntityId> activities = now.activitiesOf(task);
        const auto room = static_cast<std::size_t>(std::max(0.0, (height - y - heading - 14) / card));
        const std::size_t shown = std::min(room, activities.size());
        const Ink hue = drawing::inkOf(scene::hueOfRecord(*trace_, now, task));
        if (room > 0) {
            canvas.card({0, y, stackWidth, heading + (card * static_cast<double>(shown)) + 1}, 6,
                        {hue, drawing::Wash::Faint}, {});
            write(text::Catalog::of(options().language)
                      .text("window.inspector.task", {{"id", now.value(task, trace::Field::Id)}}),
                  Font::Phase, {8, y + 10}, Ink::Muted);
            y += heading;
        }
        for (const trace::EntityId activity : std::span(activities).first(shown)) {
            canvas.card({3, y, stackWidth - 6, card - 3}, 4, {Ink::Paper}, {Ink::Border});
            write(scene::classOf(now.value(activity, trace::Field::Component)), Font::Process, {8, y + 10}, hue);
            write(now.value(activity, trace::Field::State), Font::SmallCode, {8, y + 26}, Ink::Muted);
            y += card;
        }
        if (room == 0 || shown < activities.size()) {
            write("…", Font::Phase, {8, y + 6}, Ink::Muted);
            return;
        }
        y += 6;
    }
}

} // namespace launchscope::exporting
