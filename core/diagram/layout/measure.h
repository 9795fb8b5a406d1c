#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace launchscope::diagram {

/// The roles that text plays.
enum class Font : std::uint8_t { Words, Code, Callback, Process, Thread, Phase, Note, Title, SmallCode, Lecture };

struct Face {
    int pixels = 0;
    bool bold = false;
    bool code = false;
};

/// In the order of Font.
inline constexpr std::array<Face, 10> faces{{{14, false, false},
                                             {13, false, true},
                                             {13, true, true},
                                             {14, true, false},
                                             {12, false, false},
                                             {12, true, false},
                                             {13, false, false},
                                             {21, true, false},
                                             {12, false, true},
                                             {17, false, false}}};

inline const Face& faceOf(Font font) {
    return faces.at(static_cast<std::size_t>(font));
}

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

    /// Like `wrap`, but the last line that is allowed ends in an ellipsis if there would be more.
    [[nodiscard]] std::vector<std::string> wrapAtMost(std::string_view text, Font font, double width,
                                                      std::size_t mostLines) const {
        std::vector<std::string> lines = wrap(text, font, width);
        if (lines.size() > mostLines) {
            lines.resize(mostLines);
            lines.back() = elide(lines.back() + " …", font, width);
        }
        return lines;
    }
};

/// Lengths are in the diagram's units, which are pixels at a zoom of 1.
struct Point {
    double x = 0;
    double y = 0;

    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    bool operator==(const Point&) const = default;
};

struct Box {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;

    [[nodiscard]] double right() const { return x + width; }
    [[nodiscard]] double bottom() const { return y + height; }
    [[nodiscard]] double centre() const { return x + (width / 2); }
    [[nodiscard]] double middle() const { return y + (height / 2); }
    [[nodiscard]] Box grown(double by) const { return {x - by, y - by, width + (2 * by), height + (2 * by)}; }
    [[nodiscard]] bool contains(Point point) const {
        return x <= point.x && point.x <= right() && y <= point.y && point.y <= bottom();
    }
};

/// A piece of a line of text, and where it stands.
struct Run {
    std::string text;
    Font font = Font::Words;
    /// Its left end, halfway up its line.
    Point start;
    /// It is set in a quieter colour.
    bool aside = false;
};

namespace size {
/// A usual row, as a measure for scrolling.
inline constexpr double row = 27;
inline constexpr double labelLine = 16;
inline constexpr double noteLine = 17;
inline constexpr double bar = 8;
/// The radius of the dot in which a fork ends.
inline constexpr double forkDot = 4.5;
/// How far each nested bar moves to the right, and how often that happens at most.
inline constexpr double nesting = 3;
inline constexpr int deepestNesting = 4;
/// The room that a sign takes before its label, as a decision's diamond does.
inline constexpr double sign = 16;
/// The width of the arrow by which a lane calls itself.
inline constexpr double loop = 20;
/// Keeps a label off bars and arrowheads.
inline constexpr double clearance = 4;
inline constexpr double margin = 12;
} // namespace size

} // namespace launchscope::diagram
