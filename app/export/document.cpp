#include "app/export/document.h"

#include "app/export/figure.h"
#include "core/drawing/signs.h"
#include "core/export/map_text.h"
#include "core/export/mermaid.h"
#include "core/export/parts.h"
#include "core/export/plantuml.h"
#include "core/export/trace_events.h"

#include <fmt/format.h>

namespace launchscope::exporting {

namespace {

PlantUmlColours plantUmlColoursOf(render::Theme theme) {
    const render::Palette& palette = render::Palette::of(theme);
    return {.background = palette.background.name().toStdString(),
            .surface = palette.surface.name().toStdString(),
            .border = palette.mutedText.name().toStdString(),
            .text = palette.text.name().toStdString(),
            .ofMark = [&palette](
                          diagram::Mark mark) { return palette.colourOf({drawing::inkOf(mark)}).name().toStdString(); },
            .ofHue =
                [&palette](diagram::Hue hue) { return palette.tint(palette.colourOf(hue), 0.2).name().toStdString(); }};
}

std::string mermaidThemeOf(render::Theme theme) {
    if (theme == render::Theme::Light) {
        return {};
    }
    return theme == render::Theme::Dark ? "dark" : "neutral";
}

/// Neither tool wraps a title, and Mermaid counts it towards its limit.
std::string titleFor(const trace::Trace& trace, const Options& options) {
    constexpr std::size_t longest = 600;
    std::string title = options.title;
    if (title.size() > longest) {
        std::size_t end = longest;
        while ((static_cast<unsigned char>(title[end]) & 0xc0U) == 0x80) {
            --end; // to the start of a character
        }
        title.replace(end, std::string::npos, "…");
    }
    return title + (title.empty() ? "" : " · ") + subtitleOf(trace, options);
}

} // namespace

Document::Document(const trace::Trace& trace, const Options& options) {
    const diagram::LaneKind lanes = options.selection.lanes;
    if (options.format == Format::TraceEvents && lanes >= diagram::LaneKind::Classes) {
        throw Error(options.messages().text("export.noSuchView"));
    }
    if (lanes == diagram::LaneKind::Map) {
        planMaps(trace, options);
    } else {
        planSequence(trace, options);
    }
}

void Document::planMaps(const trace::Trace& trace, const Options& options) {
    std::vector<NotedMap> maps;
    std::vector<diagram::Band> each;
    for (diagram::FlowMap& map : mapsOf(trace, options)) {
        auto notes = diagram::notesOn(map, trace, options.selection, options.language, options.explanations);
        each.push_back({.rows = {.begin = maps.size(), .end = maps.size() + 1}});
        maps.push_back({.map = std::move(map), .notes = std::move(notes)});
    }
    const bool mermaid = options.format == Format::Mermaid;
    std::vector<std::size_t> arrowsBefore{0};
    for (const NotedMap& noted : maps) {
        arrowsBefore.push_back(arrowsBefore.back() + noted.map.arrows.size() + 1);
    }
    title_ = titleFor(trace, options);
    write_ = [maps = std::move(maps), mermaid, theme = options.theme,
              catalog = &text::Catalog::of(options.language)](diagram::RowRange range, const std::string& title) {
        const auto some = std::span(maps).subspan(range.begin, range.size());
        return mermaid ? mermaidOf(some, title, *catalog, mermaidThemeOf(theme))
                       : plantUmlOf(some, title, *catalog, plantUmlColoursOf(theme));
    };
    parts_ = split(each, options.split, [&](diagram::RowRange range) {
        return !mermaid || (arrowsBefore[range.end] - arrowsBefore[range.begin] < MermaidWriter::mostEdges &&
                            write_(range, longestTitle()).size() <= MermaidWriter::limit);
    });
}

void Document::planSequence(const trace::Trace& trace, const Options& options) {
    const diagram::Diagram& diagram = diagram_.emplace(diagramOf(trace, options));
    title_ = titleFor(trace, options);
    parts_ = {diagram.allRows()};
    if (options.format == Format::TraceEvents) {
        write_ = [&diagram, explained = options.explanations](diagram::RowRange /*rows*/, const std::string& title) {
            return writeTraceEvents(diagram, title, explained);
        };
        return;
    }
    const Annotation annotation{.explanations = options.explanations, .numbers = options.numbered};
    if (options.format == Format::PlantUml) {
        writer_ = std::make_unique<PlantUmlWriter>(diagram, annotation, plantUmlColoursOf(options.theme));
    } else {
        writer_ = std::make_unique<MermaidWriter>(diagram, annotation, mermaidThemeOf(options.theme));
    }
    write_ = [this](diagram::RowRange rows, const std::string& title) { return writer_->write(rows, title); };
    const bool byPhase = options.split && diagram.lanes().areClasses();
    if (!byPhase && writer_->fits(diagram.allRows(), title_)) {
        return;
    }
    if (options.format == Format::Mermaid || options.split) {
        parts_ = split(diagram.bands(), byPhase,
                       [&](diagram::RowRange rows) { return writer_->fits(rows, longestTitle()); });
    } else {
        warnings_.push_back(
            options.messages().text("export.cropped", {{"limit", std::to_string(PlantUmlWriter::limit)}}));
    }
}

std::string Document::textOf(std::size_t part) const {
    return write_(parts_[part], parts() > 1 ? fmt::format("{} · {}/{}", title_, part + 1, parts()) : title_);
}

} // namespace launchscope::exporting
