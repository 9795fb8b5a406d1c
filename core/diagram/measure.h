#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace launchscope::diagram {

/// The roles that text plays. Whoever draws chooses a typeface for each.
enum class Font : std::uint8_t { Words, Code, Callback, Process, Thread, Phase, Note, Title };

/// All that geometry needs to know about type, so that it can be worked out, and tested, with no window.
class Measure {
public:
    Measure() = default;
    Measure(const Measure&) = delete;
    Measure& operator=(const Measure&) = delete;
    Measure(Measure&&) = delete;
    Measure& operator=(Measure&&) = delete;
    virtual ~Measure() = default;

    [[nodiscard]] virtual double widthOf(std::string_view text, Font font) const = 0;
    /// The text, or as much of it as fits beside an ellipsis.
    [[nodiscard]] virtual std::string elide(std::string_view text, Font font, double width) const = 0;
    /// No line for an empty text.
    [[nodiscard]] virtual std::vector<std::string> wrap(std::string_view text, Font font, double width) const = 0;
};

/// Lengths are in the diagram's units, which are pixels at a zoom of 1.
struct Box {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;

    [[nodiscard]] double right() const { return x + width; }
    [[nodiscard]] double bottom() const { return y + height; }
    [[nodiscard]] double centre() const { return x + (width / 2); }
};

namespace size {
inline constexpr double row = 28;
inline constexpr double phaseStrip = 22;
inline constexpr double noteLine = 17;
inline constexpr double processHeader = 46;
inline constexpr double threadHeader = 20;
inline constexpr double bar = 8;
/// The radius of the dot in which a fork ends.
inline constexpr double forkDot = 4.5;
/// How far each nested bar moves to the right.
inline constexpr double nesting = 3;
/// The room that a sign takes before its label, as a decision's diamond does.
inline constexpr double sign = 16;
/// Between a label's text and the edge of its box.
inline constexpr double padding = 5;
inline constexpr double margin = 12;
} // namespace size

} // namespace launchscope::diagram
