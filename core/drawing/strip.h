#pragma once

#include "core/diagram/flow_map.h"
#include "core/diagram/layout/layout.h"
#include "core/drawing/canvas.h"

#include <memory>

namespace launchscope::drawing {

enum class Breaks : std::uint8_t {
    AtPhases,   ///< Within a phase only if that alone does not fit.
    NearPhases, ///< At a phase if that leaves little room unused, as on paper.
    EveryPhase, ///< No part holds two phases.
};

/// A part of a picture that has the picture's whole width, and may be cut across to go on on the next sheet.
class Strip {
public:
    Strip() = default;
    Strip(const Strip&) = delete;
    Strip& operator=(const Strip&) = delete;
    Strip(Strip&&) = delete;
    Strip& operator=(Strip&&) = delete;
    virtual ~Strip() = default;

    [[nodiscard]] virtual double height() const = 0;
    /// Where a piece that begins at `top` had best end, at `limit` or above; `top` if nothing fits.
    [[nodiscard]] virtual double cutAfter(double top, double limit, Breaks breaks) const = 0;
    /// The height of what is repeated above a piece that begins there.
    [[nodiscard]] virtual double repeatedAt(double /*top*/) const { return 0; }
    /// Whether it stands for a phase or a scenario step, as far as Breaks::EveryPhase goes.
    [[nodiscard]] virtual bool beginsPhase() const { return false; }
    /// In the strip's own coordinates. What is repeated lies above `top`. `reached` hears how far down it has come.
    virtual void draw(Canvas& canvas, double top, double bottom, const std::function<void(double)>& reached) const = 0;
};

using Strips = std::vector<std::unique_ptr<Strip>>;

/// One line of a strip of text, or more where it wraps.
struct Paragraph {
    /// It stands in a badge before the text, unless it is 0.
    std::size_t number = 0;
    /// In bold, on a line of its own above the text.
    std::string heading;
    std::string text;
};

/// The measure, and the diagrams that a layout reads, must outlive what these return.
std::unique_ptr<Strip> stripOf(diagram::Layout layout);
/// The columns share the width.
std::unique_ptr<Strip> stripOf(std::span<const std::vector<Paragraph>> columns, const diagram::Measure& measure,
                               double width);
/// Its title and the map; as several, each with some of the arrows, if one would be higher than `tallest`.
Strips stripsOf(const diagram::FlowMap& map, const diagram::Measure& measure, double width, double tallest);

/// What a sheet holds of one strip.
struct Piece {
    const Strip* strip = nullptr;
    double top = 0;
    double bottom = 0;

    [[nodiscard]] double height() const { return strip->repeatedAt(top) + bottom - top; }
};

using Sheet = std::vector<Piece>;

/// Fills sheets of that height with the strips, in order.
std::vector<Sheet> cutIntoSheets(const Strips& strips, double height, Breaks breaks);

} // namespace launchscope::drawing
