#include "app/export/figure.h"

#include "app/render/comparison_painter.h"
#include "core/trace/names.h"

#include <fmt/format.h>

#include <set>

namespace launchscope::exporting {

namespace {

std::string levelOf(const diagram::Diagram& diagram) {
    return diagram.narrator().catalog().text(fmt::format("diagram.detail.{}", trace::nameOf(diagram.detail())));
}

double widthPerLaneFor(const Options& options) {
    if (options.selection.detail == trace::Detail::Overview) {
        return 190;
    }
    // A page cannot grow, so there every unit of width makes the type smaller.
    return options.format == Format::Pdf ? 0 : 125;
}

class TraceFigure : public Figure {
public:
    TraceFigure(const trace::Trace& trace, const Options& options)
        : diagram_(diagramOf(trace, options)), explanations_(options.explanations),
          widthPerLane_(widthPerLaneFor(options)) {}

    void arrange(const render::Typesetter& type, double width) override {
        layout_ =
            std::make_unique<diagram::Layout>(diagram_, type,
                                              diagram::LayoutOptions{.width = width,
                                                                     .widthPerLane = widthPerLane_,
                                                                     .wholeLabels = true,
                                                                     .phaseColumn = true,
                                                                     .commentary = diagram_.commentary(explanations_)});
    }
    [[nodiscard]] double width() const override { return layout_->width(); }
    [[nodiscard]] double headerHeight() const override { return layout_->headerHeight(); }
    [[nodiscard]] double blockTop(std::size_t row) const override { return layout_->blockTop(row); }
    [[nodiscard]] const std::vector<diagram::Band>& bands() const override { return diagram_.bands(); }
    [[nodiscard]] std::vector<diagram::Mark> marks() const override { return diagram_.marks(); }
    [[nodiscard]] std::string subtitle() const override { return subtitleOf(diagram_); }
    void paintHeaders(QPainter& painter, const render::Typesetter& type,
                      const render::Palette& palette) const override {
        render::DiagramPainter(painter, *layout_, type, palette).paintHeaders();
    }
    void paintBody(QPainter& painter, const render::Typesetter& type, const render::Palette& palette,
                   diagram::RowRange rows) const override {
        render::DiagramPainter(painter, *layout_, type, palette).paintBody(rows);
    }

private:
    diagram::Diagram diagram_;
    bool explanations_;
    double widthPerLane_;
    std::unique_ptr<diagram::Layout> layout_;
};

class ComparisonFigure : public Figure {
public:
    ComparisonFigure(const trace::Trace& left, const trace::Trace& right, const Options& options)
        : comparison_(left, right, options.selection.detail, options.language) {
        if (comparison_.entries().empty()) {
            throw Error(options.messages().text("export.empty"));
        }
    }

    void arrange(const render::Typesetter& type, double width) override {
        layout_ = std::make_unique<compare::SideBySide>(
            comparison_, type, diagram::LayoutOptions{.width = std::max(width, 1400.0), .wholeLabels = true});
    }
    [[nodiscard]] double width() const override { return layout_->width(); }
    [[nodiscard]] double headerHeight() const override { return compare::SideBySide::headerHeight(); }
    [[nodiscard]] double blockTop(std::size_t row) const override { return layout_->blockTop(row); }
    [[nodiscard]] const std::vector<diagram::Band>& bands() const override { return comparison_.bands(); }
    [[nodiscard]] std::vector<diagram::Mark> marks() const override {
        std::set<diagram::Mark> marks;
        for (const compare::Side side : compare::bothSides) {
            marks.insert(comparison_.diagram(side).marks().begin(), comparison_.diagram(side).marks().end());
        }
        return {marks.begin(), marks.end()};
    }
    [[nodiscard]] std::string subtitle() const override {
        return fmt::format("{} → {} · {}", comparison_.release(compare::Side::Left),
                           comparison_.release(compare::Side::Right),
                           levelOf(comparison_.diagram(compare::Side::Left)));
    }
    void paintHeaders(QPainter& painter, const render::Typesetter& type,
                      const render::Palette& palette) const override {
        render::ComparisonPainter(painter, *layout_, type, palette).paintHeaders();
    }
    void paintBody(QPainter& painter, const render::Typesetter& type, const render::Palette& palette,
                   diagram::RowRange rows) const override {
        render::ComparisonPainter(painter, *layout_, type, palette).paintBody(rows);
    }

private:
    compare::Comparison comparison_;
    std::unique_ptr<compare::SideBySide> layout_;
};

} // namespace

std::unique_ptr<Figure> figureOf(const trace::Trace& trace, const Options& options) {
    return std::make_unique<TraceFigure>(trace, options);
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

std::string subtitleOf(const diagram::Diagram& diagram) {
    const std::string android = std::to_string(diagram.trace().android);
    return fmt::format("{} · {}", diagram.narrator().catalog().text("diagram.release", {{"android", android}}),
                       levelOf(diagram));
}

} // namespace launchscope::exporting
