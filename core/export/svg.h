#pragma once

#include "core/drawing/canvas.h"

#include <fmt/format.h>

#include <functional>
#include <iosfwd>

namespace launchscope::exporting {

/// Writes SVG as it is drawn, and keeps next to none of it. Each row is a group with its step's number, and all colours
/// and type come from classes, which one style sheet at the top defines.
class SvgCanvas : public drawing::Canvas {
public:
    /// `colourOf` gives "#rrggbb". The stream must outlive it.
    SvgCanvas(std::ostream& out, double width, double height, std::string_view title,
              const std::function<std::string(drawing::Colour)>& colourOf);
    /// That part of the drawing, as an element of a page that has the style sheet. Heights count from its top, so that
    /// parts that look alike also read alike.
    SvgCanvas(std::ostream& out, const diagram::Box& shown);

    /// Ends the document.
    void finish();

    void begin(const drawing::Group& group) override;
    void end() override;
    void fill(std::span<const diagram::Box> boxes, drawing::Colour colour) override;
    void card(const diagram::Box& box, double radius, drawing::Colour fill, drawing::Colour border) override;
    void line(std::span<const diagram::Point> points, const drawing::Stroke& stroke) override;
    void polygon(std::span<const diagram::Point> points, drawing::Colour fill, const drawing::Stroke& stroke) override;
    void text(const diagram::Run& run, drawing::Colour colour) override;

private:
    template <typename... Values>
    void write(fmt::format_string<Values...> format, Values&&... values) {
        fmt::format_to(std::back_inserter(buffer_), format, std::forward<Values>(values)...);
    }
    void writeShape(std::string_view element, std::span<const diagram::Point> points, drawing::Colour fill,
                    const drawing::Stroke& stroke);
    void flush();

    std::ostream* out_;
    double top_ = 0;
    fmt::memory_buffer buffer_;
};

/// Such as "accent-faint".
std::string classOf(drawing::Colour colour);
std::vector<drawing::Colour> allColours();
/// As CSS lists them, for words or for identifiers.
std::string fontFamiliesOf(bool code);
/// Defines every class that the canvas uses.
std::string styleSheetOf(const std::function<std::string(drawing::Colour)>& colourOf);

/// As the content of an element or an attribute, on one line.
std::string escapeForXml(std::string_view text);

} // namespace launchscope::exporting
