#include "app/export/document.h"

#include "app/export/figure.h"
#include "app/render/mark_painter.h"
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
            .ofMark = [&palette](diagram::Mark mark) { return render::colourOf(palette, mark).name().toStdString(); },
            .ofHue =
                [&palette](diagram::Hue hue) { return palette.tint(palette.colourOf(hue), 0.2).name().toStdString(); }};
}

std::string mermaidThemeOf(render::Theme theme) {
    if (theme == render::Theme::Light) {
        return {};
    }
    return theme == render::Theme::Dark ? "dark" : "neutral";
}

} // namespace

Document::Document(const trace::Trace& trace, const Options& options)
    : diagram_(diagramOf(trace, options)),
      title_(options.title + (options.title.empty() ? "" : " · ") + subtitleOf(diagram_)),
      explanations_(options.explanations), parts_{diagram_.allRows()} {
    if (options.format == Format::PlantUml) {
        writer_ = std::make_unique<PlantUmlWriter>(diagram_, explanations_, plantUmlColoursOf(options.theme));
    } else if (options.format == Format::Mermaid) {
        writer_ = std::make_unique<MermaidWriter>(diagram_, explanations_, mermaidThemeOf(options.theme));
    }
    if (!writer_ || writer_->fits(diagram_.allRows(), title_)) {
        return;
    }
    if (options.format == Format::Mermaid || options.split) {
        const std::string longestTitle = title_ + " · 999999/999999";
        parts_ = split(diagram_.bands(), Breaks::AtPhases,
                       [&](diagram::RowRange rows) { return writer_->fits(rows, longestTitle); });
    } else {
        warnings_.push_back(
            options.messages().text("export.cropped", {{"limit", std::to_string(PlantUmlWriter::limit)}}));
    }
}

std::string Document::textOf(std::size_t part) const {
    if (!writer_) {
        return writeTraceEvents(diagram_, title_, explanations_);
    }
    return writer_->write(parts_[part], parts() > 1 ? fmt::format("{} · {}/{}", title_, part + 1, parts()) : title_);
}

} // namespace launchscope::exporting
