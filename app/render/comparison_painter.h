#pragma once

#include "app/render/diagram_painter.h"
#include "core/compare/side_by_side.h"

namespace launchscope::render {

/// Draws two releases side by side, for the window and for files alike.
class ComparisonPainter {
public:
    ComparisonPainter(QPainter& painter, const compare::SideBySide& layout, const Typesetter& type,
                      const Palette& palette, Emphasis emphasis = {});

    void paintHeaders() const;
    void paintBody(diagram::RowRange rows) const;

private:
    /// Moves the painter to that side; the caller restores it.
    [[nodiscard]] DiagramPainter enter(compare::Side side) const;
    void paintBackground(std::size_t row) const;
    void paintPhase(const diagram::Band& band) const;
    void paintDifference(std::size_t row) const;
    [[nodiscard]] QColor colourBehind(std::size_t row) const;
    [[nodiscard]] QColor colourOf(compare::Change change) const;

    QPainter* painter_;
    const compare::SideBySide* layout_;
    const compare::Comparison* comparison_;
    const Typesetter* type_;
    const Palette* palette_;
    Emphasis emphasis_;
};

} // namespace launchscope::render
