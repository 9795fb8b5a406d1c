#pragma once

#include "core/diagram/layout/measure.h"

#include <QFont>
#include <QRectF>

#include <map>

namespace launchscope::render {

inline QRectF toRect(const diagram::Box& box) {
    return {box.x, box.y, box.width, box.height};
}

/// Measures the diagram's text. Its widths are the same at every zoom and on every device.
/// Like a QFont, one of these belongs to one thread at a time.
class Typesetter : public diagram::Measure {
public:
    Typesetter();

    [[nodiscard]] double widthOf(std::string_view text, diagram::Font font) const override;
    [[nodiscard]] std::string elide(std::string_view text, diagram::Font font, double width) const override;
    [[nodiscard]] std::vector<std::string> wrap(std::string_view text, diagram::Font font, double width) const override;

    [[nodiscard]] const QFont& faceOf(diagram::Font font) const { return faces_[static_cast<std::size_t>(font)]; }

private:
    [[nodiscard]] double shapedWidthOf(std::string_view text, diagram::Font font) const;

    std::vector<QFont> faces_;
    /// By font and text. Shaping is slow, and a long trace repeats a few hundred labels.
    mutable std::map<std::pair<diagram::Font, std::string>, double> widths_;
};

} // namespace launchscope::render
