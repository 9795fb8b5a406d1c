#pragma once

#include "app/export/exporter.h"
#include "app/render/typesetter.h"
#include "core/compare/side_by_side.h"

namespace launchscope::exporting {

/// What a picture shows between its title and its legend: the lanes of one trace, or of two.
class Figure {
public:
    Figure() = default;
    Q_DISABLE_COPY_MOVE(Figure)
    virtual ~Figure() = default;

    /// Lays it out at least this wide, with every label whole. The typesetter must outlive the figure.
    virtual void arrange(const render::Typesetter& type, double width) = 0;
    [[nodiscard]] virtual double width() const = 0;
    [[nodiscard]] virtual double headerHeight() const = 0;
    /// It also takes the number of rows.
    [[nodiscard]] virtual double blockTop(std::size_t row) const = 0;
    [[nodiscard]] virtual const std::vector<diagram::Band>& bands() const = 0;
    [[nodiscard]] virtual std::vector<diagram::Mark> marks() const = 0;
    /// The release and the level of detail.
    [[nodiscard]] virtual std::string subtitle() const = 0;
    virtual void paintHeaders(QPainter& painter, const render::Typesetter& type,
                              const render::Palette& palette) const = 0;
    virtual void paintBody(QPainter& painter, const render::Typesetter& type, const render::Palette& palette,
                           diagram::RowRange rows) const = 0;
};

/// The traces must outlive the figure. Throws Error if it would be empty.
std::unique_ptr<Figure> figureOf(const trace::Trace& trace, const Options& options);
std::unique_ptr<Figure> figureOf(const trace::Trace& left, const trace::Trace& right, const Options& options);

/// Throws Error if it would be empty.
diagram::Diagram diagramOf(const trace::Trace& trace, const Options& options);
/// "Android 10 · Overview"
std::string subtitleOf(const diagram::Diagram& diagram);

} // namespace launchscope::exporting
