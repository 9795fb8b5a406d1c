#pragma once

#include "app/render/palette.h"
#include "app/render/typesetter.h"
#include "core/diagram/row_shape.h"

#include <functional>
#include <limits>
#include <optional>

namespace launchscope::render {

/// What the window adds to a picture.
struct Emphasis {
    std::optional<std::size_t> currentRow;
    std::optional<std::size_t> hoveredRow;
    std::optional<std::size_t> hoveredGroup;
    /// The edges of what is in view. Phase titles and the names of processes stay between them.
    double viewLeft = 0;
    double viewRight = std::numeric_limits<double>::max();
    /// The colour behind a row, if the caller paints the background.
    std::function<QColor(std::size_t)> behind;
};

/// A stretch of the diagram, from top to bottom, and the rows that lie in it.
struct Stretch {
    diagram::RowRange rows;
    double top = 0;
    double bottom = 0;

    static Stretch of(const diagram::Layout& layout, diagram::RowRange rows);
};

/// Draws a layout, for the window and for files alike. It uses no clipping, which Qt's SVG writer lacks, and nothing
/// that it does costs more for the rows outside the stretch.
class DiagramPainter {
public:
    DiagramPainter(QPainter& painter, const diagram::Layout& layout, const Typesetter& type, const Palette& palette,
                   Emphasis emphasis = {});

    void paintHeaders() const;
    /// Bands, lanes and rows.
    void paintBody(diagram::RowRange rows) const;
    /// Lanes and rows, on a background that the caller has painted.
    void paintLanesAndRows(const Stretch& stretch) const;

private:
    void paintHeader(std::size_t group) const;
    void paintBands(diagram::RowRange rows) const;
    void paintLifelines(const Stretch& stretch) const;
    void paintBars(const Stretch& stretch) const;
    void paintPhaseTitles(diagram::RowRange rows) const;
    void paintRow(std::size_t row) const;
    void paintLine(const diagram::RowShape& shape, bool current) const;
    void paintLabel(std::size_t row, const diagram::RowShape& shape, bool current) const;
    void paintExplanation(std::size_t row) const;
    [[nodiscard]] QColor colourOfBand(std::size_t band) const;
    [[nodiscard]] QColor colourBehind(std::size_t row) const;

    QPainter* painter_;
    const diagram::Layout* layout_;
    const diagram::Diagram* diagram_;
    const Typesetter* type_;
    const Palette* palette_;
    Emphasis emphasis_;
};

/// Sets the hints that every picture is drawn with.
void prepare(QPainter& painter);
/// The light behind the current row.
void paintHighlight(QPainter& painter, const QRectF& row, const Palette& palette);
/// Marks a row that led to the current one.
void paintChainLink(QPainter& painter, const QRectF& row, const Palette& palette);
/// Marks a row that has a bookmark.
void paintFlag(QPainter& painter, const QRectF& row, const Palette& palette);
/// Dims what has not happened yet.
void paintVeil(QPainter& painter, const QRectF& future, const Palette& palette);

} // namespace launchscope::render
