#pragma once

#include "core/drawing/canvas.h"

#include <QColor>
#include <QStringList>

#include <array>
#include <cstdint>

namespace launchscope::render {

enum class Theme : std::uint8_t { Light, Dark, Greyscale };

/// The colours of the diagram and of the window around it.
struct Palette {
    /// Behind the diagram.
    QColor background;
    /// Panes, banners and cards.
    QColor surface;
    QColor border;
    QColor text;
    QColor mutedText;
    /// Marks the current step, and nothing else in the diagram.
    QColor accent;
    /// Text on `accent`.
    QColor onAccent;
    QColor danger;
    QColor decision;
    QColor binder;
    QColor socket;
    QColor fork;
    QColor message;
    /// By diagram::Hue. Each is legible as text on `background`.
    std::array<QColor, 8> hues;

    static const Palette& of(Theme theme);

    [[nodiscard]] QColor colourOf(diagram::Hue hue) const { return hues.at(static_cast<std::size_t>(hue)); }
    /// Invalid for drawing::Ink::None.
    [[nodiscard]] QColor colourOf(drawing::Colour colour) const;
    /// An opaque wash of the colour over `background`; `strength` runs from 0 to 1.
    [[nodiscard]] QColor tint(const QColor& colour, double strength) const;
};

/// For QFont::setFamilies: the first choice, then one that has Chinese.
QStringList textFamilies();
/// Likewise, for identifiers.
QStringList codeFamilies();

} // namespace launchscope::render
