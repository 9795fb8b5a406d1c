#include "core/page/sheets.h"

#include "core/diagram/views.h"
#include "core/drawing/legend.h"
#include "core/drawing/map_painter.h"
#include "core/drawing/spread_painter.h"
#include "core/export/svg.h"

#include <sstream>

namespace launchscope::page {

using drawing::Canvas;

namespace {

/// A phone, a lesson's share of a laptop, and a projector. The page stretches each as far as the next.
std::vector<double> widthsOf(int view) {
    if (view == diagram::mapView) {
        return {380, 700};
    }
    return view < static_cast<int>(trace::Detail::Calls) ? std::vector<double>{380, 620, 780, 960}
                                                         : std::vector<double>{380, 880};
}

std::string legendOf(std::span<const diagram::Mark> marks, text::Language language, const diagram::Measure& measure,
                     double width) {
    const drawing::Legend legend(marks, text::Catalog::of(language), measure, width);
    return svgOf({.width = width, .height = legend.height()}, [&](Canvas& canvas) { legend.draw(canvas); });
}

Json lanesSheet(const diagram::Diagram& shown, text::Language language, const diagram::Measure& measure, double width) {
    const diagram::Layout layout(diagram::Spread::of(shown), measure, {.width = width, .margin = 6});
    Json sections = Json::array();
    Json rows = Json::array();
    for (const diagram::Section& section : layout.sections()) {
        const double top = section.top + section.headHeight;
        const double height = layout.bottomOf(section) - top;
        for (std::size_t row = section.rows.begin; row < section.rows.end; ++row) {
            rows.push_back(
                {sections.size(), std::lround(layout.rowTop(row) - top), std::lround(layout.rowHeight(row))});
        }
        sections.push_back(
            {{"head", svgOf({0, 0, layout.width(), section.headHeight},
                            [&](Canvas& canvas) { drawing::SpreadPainter(canvas, layout).paintHead(section, 0); })},
             {"body", svgOf({0, top, layout.width(), height}, [&](Canvas& canvas) {
                  drawing::SpreadPainter(canvas, layout).paint(top, top + height);
              })}});
    }
    return {{"width", layout.width()},
            {"sections", std::move(sections)},
            {"rows", std::move(rows)},
            {"frames", Json::array()},
            {"legend", legendOf(shown.marks(), language, measure, layout.width())}};
}

/// A picture for each row, since the map lights what acts.
Json mapSheet(const trace::Trace& trace, const diagram::Selection& selection, const diagram::Rows& rows,
              text::Language language, const diagram::Measure& measure, double width) {
    constexpr double titleHeight = 30;
    // Where it is narrow, there is no room for the methods.
    const double height = width < 500 ? 0 : 600;
    Json frames = Json::array();
    std::set<diagram::Mark> marks;
    std::optional<diagram::FlowMap> map;
    diagram::MapLayout layout;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const trace::StepId step = rows.stepAt(row);
        if (!map || map->action != trace.actionOf(step)) {
            map = diagram::FlowMap::of(trace, trace.actionOf(step), selection, language);
            layout = diagram::MapLayout::of(*map, measure, width, height);
            std::ranges::copy(map->marks(), std::inserter(marks, marks.end()));
        }
        const diagram::FlowMap& shown = *map;
        frames.push_back(svgOf(
            diagram::Box{0, -titleHeight, layout.width, layout.height + titleHeight}.grown(6), [&](Canvas& canvas) {
                canvas.text({.text = measure.elide(shown.title, diagram::Font::Process, layout.width),
                             .font = diagram::Font::Process,
                             .start = {0, -titleHeight * 0.6}},
                            {drawing::Ink::Text});
                drawing::drawMap(canvas, shown, layout, measure, drawing::MapMoment{.trace = &trace, .step = step});
            }));
    }
    return {{"width", width},
            {"sections", Json::array()},
            {"rows", Json::array()},
            {"frames", std::move(frames)},
            {"legend", legendOf(std::vector(marks.begin(), marks.end()), language, measure, width)}};
}

} // namespace

std::string svgOf(const diagram::Box& box, const std::function<void(Canvas&)>& draw) {
    std::ostringstream out;
    exporting::SvgCanvas canvas(out, box);
    draw(canvas);
    canvas.finish();
    return std::move(out).str();
}

Json sheetsOf(const trace::Trace& trace, const diagram::Selection& selection, const diagram::Rows& rows,
              const diagram::Measure& measure, Bundle& bundle) {
    const int view = diagram::viewOf(selection);
    Json sheets = Json::array();
    for (const double width : widthsOf(view)) {
        Json both = inEachLanguage([&](text::Language language) {
            return view == diagram::mapView ? mapSheet(trace, selection, rows, language, measure, width)
                                            : lanesSheet({trace, selection, language}, language, measure, width);
        });
        // The two languages' sections are much alike, and deflate sees that only if they lie close together.
        Json sections = Json::array();
        for (std::size_t at = 0; at < std::max(both["en"]["sections"].size(), both["zh"]["sections"].size()); ++at) {
            for (const char* code : {"en", "zh"}) {
                if (Json& own = both[code]["sections"]; at < own.size()) {
                    sections.push_back(std::exchange(own[at], sections.size()));
                }
            }
        }
        both["sections"] = std::move(sections);
        sheets.push_back({{"width", width}, {"blob", bundle.pack(both)}});
    }
    return sheets;
}

} // namespace launchscope::page
