#include "app/export/figure.h"

#include "core/compare/highlights.h"
#include "core/diagram/views.h"

#include <fmt/format.h>

#include <numeric>
#include <set>

namespace launchscope::exporting {

using diagram::LaneKind;
using diagram::Measure;
using drawing::Paragraph;
using drawing::Strips;

namespace {

constexpr double mapWidth = 940;
constexpr double besideTheRows = 8;

std::string titleOfView(const Options& options) {
    return text::Catalog::of(options.language).text(diagram::keyOfView(diagram::viewOf(options.selection)));
}

void addText(Strips& strips, std::vector<Paragraph> paragraphs, const Measure& measure, double width) {
    if (!paragraphs.empty()) {
        strips.push_back(drawing::stripOf(std::array{std::move(paragraphs)}, measure, width));
    }
}

void addMap(Strips& strips, const diagram::FlowMap& map, const Measure& measure, double width, double tallest) {
    std::ranges::move(drawing::stripsOf(map, measure, width, tallest), std::back_inserter(strips));
}

std::vector<diagram::Mark> marksOf(std::span<const diagram::FlowMap> maps) {
    std::set<diagram::Mark> marks;
    for (const diagram::FlowMap& map : maps) {
        std::ranges::copy(map.marks(), std::inserter(marks, marks.end()));
    }
    return {marks.begin(), marks.end()};
}

class LanesFigure : public Figure {
public:
    LanesFigure(const trace::Trace& trace, const Options& options)
        : diagram_(diagramOf(trace, options)), subtitle_(subtitleOf(trace, options)), explained_(options.explanations) {
        if (explained_ || !diagram_.notes().empty() || !trace.measured.empty()) {
            layout_.commentary = diagram_.commentary(explained_);
        }
        layout_.margin = besideTheRows;
        layout_.numbered = options.numbered || explained_;
    }

    [[nodiscard]] double idealWidth(const Measure& measure, double widest) const override {
        return layoutIn(measure, widest).idealWidth();
    }
    [[nodiscard]] Strips arrange(const Measure& measure, double width, double /*tallest*/) const override {
        Strips strips;
        strips.push_back(drawing::stripOf(layoutIn(measure, width)));
        if (explained_ && diagram_.lanes().areClasses()) {
            std::vector<diagram::LaneId> lanes(diagram_.lanes().size());
            std::iota(lanes.begin(), lanes.end(), 0);
            std::vector<Paragraph> purposes;
            for (auto& [name, purpose] : diagram_.purposesOf(lanes)) {
                purposes.push_back({.heading = std::move(name), .text = std::move(purpose)});
            }
            addText(strips, std::move(purposes), measure, width);
        }
        return strips;
    }
    [[nodiscard]] std::vector<diagram::Mark> marks() const override { return diagram_.marks(); }
    [[nodiscard]] std::string subtitle() const override { return subtitle_; }

private:
    [[nodiscard]] diagram::Layout layoutIn(const Measure& measure, double width) const {
        layout_.width = width;
        return {diagram::Spread::of(diagram_), measure, layout_};
    }

    diagram::Diagram diagram_;
    std::string subtitle_;
    bool explained_;
    /// Kept, since the commentary of a long trace is too large to copy for each width.
    mutable diagram::LayoutOptions layout_;
};

class MapFigure : public Figure {
public:
    MapFigure(const trace::Trace& trace, Options options)
        : trace_(&trace), options_(std::move(options)), maps_(mapsOf(trace, options_)) {}

    [[nodiscard]] double idealWidth(const Measure& /*measure*/, double widest) const override {
        return std::min(widest, mapWidth);
    }
    [[nodiscard]] Strips arrange(const Measure& measure, double width, double tallest) const override {
        Strips strips;
        for (const diagram::FlowMap& map : maps_) {
            addMap(strips, map, measure, width, tallest);
            std::vector<Paragraph> notes;
            for (auto& [number, text] :
                 diagram::notesOn(map, *trace_, options_.selection, options_.language, options_.explanations)) {
                notes.push_back({.number = number, .text = std::move(text)});
            }
            addText(strips, std::move(notes), measure, width);
        }
        return strips;
    }
    [[nodiscard]] std::vector<diagram::Mark> marks() const override { return marksOf(maps_); }
    [[nodiscard]] std::string subtitle() const override { return subtitleOf(*trace_, options_); }

private:
    const trace::Trace* trace_;
    Options options_;
    std::vector<diagram::FlowMap> maps_;
};

class ComparisonFigure : public Figure {
public:
    ComparisonFigure(const trace::Trace& left, const trace::Trace& right, const Options& options)
        : comparison_(left, right, options.selection, options.language), view_(titleOfView(options)) {
        if (comparison_.entries().empty()) {
            throw Error(options.messages().text("export.empty"));
        }
        if (options.selection.lanes != LaneKind::Map) {
            return;
        }
        for (const compare::Side side : compare::bothSides) {
            for (diagram::FlowMap& map : diagram::mapsOf(comparison_.trace(side), {}, options.language)) {
                map.title = comparison_.release(side) + " · " + map.title;
                maps_.push_back(std::move(map));
            }
        }
        std::ranges::stable_sort(maps_, {}, &diagram::FlowMap::action);
    }

    [[nodiscard]] double idealWidth(const Measure& measure, double widest) const override {
        return maps_.empty() ? layoutIn(measure, widest).idealWidth() : std::min(widest, mapWidth);
    }
    [[nodiscard]] Strips arrange(const Measure& measure, double width, double tallest) const override {
        Strips strips;
        addText(strips, mainChanges(), measure, width);
        if (comparison_.isOfAnEdit()) {
            strips.push_back(drawing::stripOf(std::array{tasksOf(compare::Side::Left), tasksOf(compare::Side::Right)},
                                              measure, width));
        }
        for (const diagram::FlowMap& map : maps_) {
            addMap(strips, map, measure, width, tallest);
        }
        if (maps_.empty()) {
            strips.push_back(drawing::stripOf(layoutIn(measure, width)));
        }
        return strips;
    }
    [[nodiscard]] std::vector<diagram::Mark> marks() const override {
        return maps_.empty() ? comparison_.spread().marks() : marksOf(maps_);
    }
    [[nodiscard]] std::string subtitle() const override {
        const std::string android = std::to_string(comparison_.trace(compare::Side::Left).android);
        const std::string release = comparison_.catalog().text("diagram.release", {{"android", android}});
        return fmt::format("{}{} → {} · {}", comparison_.isOfAnEdit() ? release + " · " : "",
                           comparison_.release(compare::Side::Left), comparison_.release(compare::Side::Right), view_);
    }

private:
    [[nodiscard]] diagram::Layout layoutIn(const Measure& measure, double width) const {
        return {comparison_.spread(), measure, {.width = width, .margin = besideTheRows}};
    }
    [[nodiscard]] std::vector<Paragraph> mainChanges() const {
        std::vector<Paragraph> paragraphs;
        for (const compare::Highlight& highlight : compare::mainChanges(comparison_)) {
            if (paragraphs.empty()) {
                paragraphs.push_back({.heading = comparison_.catalog().text("compare.main.title")});
            }
            paragraphs.push_back({.number = paragraphs.size(), .text = highlight.text});
        }
        return paragraphs;
    }
    [[nodiscard]] std::vector<Paragraph> tasksOf(compare::Side side) const {
        std::vector<Paragraph> paragraphs{
            {.heading = comparison_.catalog().text("compare.tasks", {{"side", comparison_.release(side)}})}};
        for (const compare::TaskStack& task : compare::finalTasks(comparison_, side)) {
            paragraphs.push_back({.text = task.title + ": " + task.line()});
        }
        return paragraphs;
    }

    compare::Comparison comparison_;
    std::string view_;
    /// Each scenario step on the left, and then on the right. None unless maps were asked for.
    std::vector<diagram::FlowMap> maps_;
};

} // namespace

std::unique_ptr<Figure> figureOf(const trace::Trace& trace, const Options& options) {
    if (options.selection.lanes == LaneKind::Map) {
        return std::make_unique<MapFigure>(trace, options);
    }
    return std::make_unique<LanesFigure>(trace, options);
}

std::unique_ptr<Figure> figureOf(const trace::Trace& left, const trace::Trace& right, const Options& options) {
    return std::make_unique<ComparisonFigure>(left, right, options);
}

diagram::Diagram diagramOf(const trace::Trace& trace, const Options& options) {
    diagram::Diagram diagram(trace, options.selection, options.language);
    if (diagram.lanes().size() == 0) {
        throw Error(options.messages().text("export.empty"));
    }
    return diagram;
}

std::vector<diagram::FlowMap> mapsOf(const trace::Trace& trace, const Options& options) {
    std::vector<diagram::FlowMap> maps = diagram::mapsOf(trace, options.selection, options.language);
    if (maps.empty()) {
        throw Error(options.messages().text("export.empty"));
    }
    return maps;
}

std::string subtitleOf(const trace::Trace& trace, const Options& options) {
    const text::Narrator narrator(trace, options.language);
    std::string subtitle =
        fmt::format("{} · {}", narrator.catalog().text("diagram.release", {{"android", std::to_string(trace.android)}}),
                    titleOfView(options));
    const trace::StepId last = std::min(options.selection.last, trace.size() - 1);
    if (const std::size_t phase = trace.phaseOf(last);
        trace.phases.size() > 1 && trace.phases[phase].first <= options.selection.first) {
        subtitle += " · " + diagram::oneLine(narrator.phaseTitle(phase));
    }
    return subtitle;
}

} // namespace launchscope::exporting
