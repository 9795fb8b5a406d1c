#pragma once

#include "core/diagram/hues.h"
#include "core/diagram/layout/measure.h"

#include <cmath>
#include <span>

/// Turns layouts into strokes and text, for whatever can take them: the window, an image, a PDF or a stream of SVG.
namespace launchscope::drawing {

using diagram::Box;
using diagram::Point;

/// Colours go by their roles, so that one drawing serves every theme. The hues are in the order of diagram::Hue.
enum class Ink : std::uint8_t {
    None,
    Paper,
    Surface,
    Border,
    Text,
    Muted,
    Accent,
    OnAccent,
    Danger,
    Decision,
    Binder,
    Socket,
    Fork,
    Message,
    Slate,
    Blue,
    Ochre,
    Green,
    Purple,
    Teal,
    Rose,
    Olive,
};

/// How much of an ink is mixed into the paper's colour. The result is opaque.
enum class Wash : std::uint8_t { Full, Half, Light, Faint, Trace };

inline double strengthOf(Wash wash) {
    return std::array{1.0, 0.48, 0.27, 0.12, 0.04}.at(static_cast<std::size_t>(wash));
}

struct Colour {
    Ink ink = Ink::None;
    Wash wash = Wash::Full;

    bool operator==(const Colour&) const = default;
};

inline Ink inkOf(diagram::Hue hue) {
    return static_cast<Ink>(static_cast<int>(Ink::Slate) + static_cast<int>(hue));
}

enum class Dash : std::uint8_t { None, Long, Short, DashDot };

/// The lengths of its strokes and gaps in turn.
inline std::vector<double> patternOf(Dash dash) {
    return std::array<std::vector<double>, 4>{{{}, {10, 4}, {3, 3}, {8, 3, 2, 3}}}.at(static_cast<std::size_t>(dash));
}

struct Stroke {
    Colour colour;
    double width = 1;
    Dash dash = Dash::None;
};

/// What a lesson points at.
struct Pointed {
    /// A process, a thread or a class.
    std::string lane;
    trace::StepId step = trace::none;
};

/// What a group of strokes is.
enum class Part : std::uint8_t { Block, Head, Lane, Lifelines, Bars, Row, Process, Arrow, Legend, Button };

struct Group {
    Part part = Part::Block;
    /// Moves all that is in it.
    Point offset;
    /// The step that it shows, if it shows one.
    trace::StepId step = trace::none;
    /// For a viewer that has tooltips.
    std::string_view tip;
    /// Of the process, thread or class that it stands for; of a button, the scenario step that presses it.
    std::string_view name;
    /// It has yet to happen.
    bool ahead = false;
};

class Canvas {
public:
    Canvas() = default;
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;
    Canvas(Canvas&&) = delete;
    Canvas& operator=(Canvas&&) = delete;
    virtual ~Canvas() = default;

    virtual void begin(const Group& group) = 0;
    virtual void end() = 0;
    /// Plain rectangles, such as thin rules.
    virtual void fill(std::span<const Box> boxes, Colour colour) = 0;
    /// A box with round corners.
    virtual void card(const Box& box, double radius, Colour fill, Colour border) = 0;
    virtual void line(std::span<const Point> points, const Stroke& stroke) = 0;
    virtual void polygon(std::span<const Point> points, Colour fill, const Stroke& stroke) = 0;
    virtual void text(const diagram::Run& run, Colour colour) = 0;

    void fillBox(const Box& box, Colour colour) { fill({&box, 1}, colour); }
};

/// The y of a run's baseline, which is whole so that the text is crisp.
inline double baselineOf(const diagram::Run& run) {
    constexpr double halfCapHeight = 0.36;
    return std::round(run.start.y + (diagram::faceOf(run.font).pixels * halfCapHeight));
}

/// What is drawn while it lives belongs to the group.
class Grouping {
public:
    Grouping(Canvas& canvas, const Group& group) : canvas_(&canvas) { canvas.begin(group); }
    Grouping(const Grouping&) = delete;
    Grouping& operator=(const Grouping&) = delete;
    Grouping(Grouping&&) = delete;
    Grouping& operator=(Grouping&&) = delete;
    ~Grouping() { canvas_->end(); }

private:
    Canvas* canvas_;
};

} // namespace launchscope::drawing
