#pragma once

#include "core/diagram/layout/head.h"
#include "core/diagram/layout/row_shape.h"
#include "core/drawing/canvas.h"

namespace launchscope::drawing {

/// What the window adds to a picture. The rows are the spread's.
struct Emphasis {
    std::optional<std::size_t> currentRow;
    std::optional<std::size_t> hoveredRow;
    std::optional<std::size_t> hoveredGroup;
    Pointed pointed;
};

/// Draws a layout, for the window and for files alike. It uses no clipping, and nothing that it does costs more for the
/// rows that it is not asked for.
class SpreadPainter {
public:
    SpreadPainter(Canvas& canvas, const diagram::Layout& layout, Emphasis emphasis = {});

    /// The rows between the two heights, and the heads that begin there.
    void paint(double top, double bottom) const;
    /// With its top at `y`.
    void paintHead(const diagram::Section& section, double y, bool repeated = false) const;

private:
    /// Some rows of one section, and the heights between which they are drawn.
    struct Stretch {
        const diagram::Section* section = nullptr;
        diagram::RowRange rows;
        double top = 0;
        double bottom = 0;
    };

    void paintStretch(const Stretch& stretch) const;
    void paintPhases(const Stretch& stretch) const;
    void paintProcessBoxes(const Stretch& stretch) const;
    void paintRowBackgrounds(const Stretch& stretch) const;
    void paintSide(const Stretch& stretch, std::size_t side) const;
    void paintLifelines(const Stretch& stretch, std::size_t side, std::span<const diagram::RowShape> shapes) const;
    void paintBars(const Stretch& stretch, std::size_t side) const;
    void paintRow(const diagram::RowShape& shape, bool current) const;
    void paintVerdict(std::size_t row) const;
    void paintNote(const Stretch& stretch, std::size_t row) const;
    /// The stretch's heights without its remarks, which lie across both sides.
    [[nodiscard]] std::vector<std::pair<double, double>> openHeights(const Stretch& stretch) const;

    Canvas* canvas_;
    const diagram::Layout* layout_;
    Emphasis emphasis_;
};

} // namespace launchscope::drawing
