#include "core/export/svg.h"

#include "core/diagram/marks.h"

#include <fmt/ranges.h>

#include <ostream>

namespace launchscope::exporting {

using drawing::Colour;
using drawing::Ink;

namespace {

// Each in the order of its enumeration.
constexpr std::array inkNames{"none",   "paper",    "surface", "border", "text", "muted",   "accent", "onaccent",
                              "danger", "decision", "binder",  "socket", "fork", "message", "slate",  "blue",
                              "ochre",  "green",    "purple",  "teal",   "rose", "olive"};
constexpr std::array washNames{"", "-half", "-light", "-faint", "-trace"};
constexpr std::array fontNames{"words", "code", "callback", "process",   "thread",
                               "phase", "note", "title",    "smallcode", "lecture"};
constexpr std::array dashNames{"", " long", " short", " dashdot"};
constexpr std::array partNames{"block", "head", "lane", "lifelines", "bars", "row", "box", "arrow", "legend", "button"};
static_assert(inkNames.size() == static_cast<std::size_t>(Ink::Olive) + 1);
static_assert(fontNames.size() == diagram::faces.size());
static_assert(partNames.size() == static_cast<std::size_t>(drawing::Part::Button) + 1);

/// A reader's machine may lack the first choice, and must not fall back on a serif then.
constexpr std::string_view chineseFamilies = "'WenQuanYi Micro Hei','PingFang SC','Microsoft YaHei'";

template <typename Enum, std::size_t Size>
std::string_view nameIn(const std::array<const char*, Size>& names, Enum value) {
    return names.at(static_cast<std::size_t>(value));
}

/// A tenth of a unit cannot be seen, and keeps the numbers short.
double tenths(double length) {
    return (std::round(length * 10) / 10) + 0.0; // and turns -0 into 0
}

} // namespace

std::string classOf(Colour colour) {
    return std::string(nameIn(inkNames, colour.ink)).append(nameIn(washNames, colour.wash));
}

std::vector<Colour> allColours() {
    std::vector<Colour> colours;
    for (std::size_t ink = 1; ink < inkNames.size(); ++ink) {
        for (std::size_t wash = 0; wash < washNames.size(); ++wash) {
            colours.push_back({static_cast<Ink>(ink), static_cast<drawing::Wash>(wash)});
        }
    }
    return colours;
}

std::string fontFamiliesOf(bool code) {
    return fmt::format("{},{},{}", code ? "'JetBrains Mono',Menlo,Consolas" : "Inter,'Segoe UI',Helvetica,Arial",
                       chineseFamilies, code ? "monospace" : "sans-serif");
}

std::string escapeForXml(std::string_view text) {
    std::string escaped;
    for (const char each : diagram::oneLine(text)) {
        static constexpr std::array entities{"&lt;", "&gt;", "&amp;", "&quot;"};
        if (const auto special = std::string_view("<>&\"").find(each); special != std::string_view::npos) {
            escaped += entities.at(special);
        } else {
            escaped += each;
        }
    }
    return escaped;
}

std::string styleSheetOf(const std::function<std::string(Colour)>& colourOf) {
    std::string sheet = "text{font-variant-ligatures:none;white-space:pre}\n"
                        "polyline,polygon{stroke-linejoin:round}\n.f-none{fill:none}.s-none{stroke:none}\n";
    for (std::size_t font = 0; font < fontNames.size(); ++font) {
        const diagram::Face& face = diagram::faces.at(font);
        sheet += fmt::format("text.{}{{font-size:{}px;font-weight:{};font-family:{}}}\n", fontNames.at(font),
                             face.pixels, face.bold ? 700 : 400, fontFamiliesOf(face.code));
    }
    for (std::size_t dash = 1; dash < dashNames.size(); ++dash) {
        sheet += fmt::format(".{}{{stroke-dasharray:{}}}\n", std::string_view(dashNames.at(dash)).substr(1),
                             fmt::join(patternOf(static_cast<drawing::Dash>(dash)), ","));
    }
    for (const Colour colour : allColours()) {
        sheet += fmt::format(".f-{0}{{fill:{1}}}.s-{0}{{stroke:{1}}}{2}", classOf(colour), colourOf(colour),
                             colour.wash == drawing::Wash::Trace ? "\n" : "");
    }
    return sheet;
}

SvgCanvas::SvgCanvas(std::ostream& out, double width, double height, std::string_view title,
                     const std::function<std::string(Colour)>& colourOf)
    : out_(&out) {
    write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
          "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} {1}\">\n"
          "<title>{2}</title>\n",
          width, height, escapeForXml(title));
    write("<style type=\"text/css\">\n{}</style>\n", styleSheetOf(colourOf));
}

SvgCanvas::SvgCanvas(std::ostream& out, const diagram::Box& shown) : out_(&out), top_(std::round(shown.y)) {
    write(R"(<svg viewBox="{} {} {} {}">)", tenths(shown.x), tenths(shown.y - top_), tenths(shown.width),
          tenths(shown.height));
}

void SvgCanvas::finish() {
    write("</svg>\n");
    flush();
}

void SvgCanvas::flush() {
    out_->write(buffer_.data(), static_cast<std::streamsize>(buffer_.size()));
    buffer_.clear();
}

void SvgCanvas::begin(const drawing::Group& group) {
    write("<g class=\"{}{}\"", nameIn(partNames, group.part), group.ahead ? " ahead" : "");
    if (group.offset != diagram::Point()) {
        write(" transform=\"translate({} {})\"", tenths(group.offset.x), tenths(group.offset.y));
    }
    if (group.step != trace::none) {
        write(" data-step=\"{}\"", group.step);
    }
    if (!group.name.empty()) {
        write(" data-name=\"{}\"", escapeForXml(group.name));
    }
    write(">");
    if (!group.tip.empty()) {
        write("<title>{}</title>", escapeForXml(group.tip));
    }
}

void SvgCanvas::end() {
    constexpr std::size_t mostKept = 64 * 1024;
    write("</g>\n");
    if (buffer_.size() > mostKept) {
        flush();
    }
}

void SvgCanvas::fill(std::span<const diagram::Box> boxes, Colour colour) {
    if (boxes.empty()) {
        return;
    }
    write(R"(<path class="f-{}" d=")", classOf(colour));
    for (const diagram::Box& box : boxes) {
        write("M{} {}h{}v{}h{}z", tenths(box.x), tenths(box.y - top_), tenths(box.width), tenths(box.height),
              tenths(-box.width));
    }
    write("\"/>");
}

void SvgCanvas::card(const diagram::Box& box, double radius, Colour fill, Colour border) {
    write(R"(<rect class="f-{} s-{}" x="{}" y="{}" width="{}" height="{}" rx="{}"/>)", classOf(fill), classOf(border),
          tenths(box.x), tenths(box.y - top_), tenths(box.width), tenths(box.height), tenths(radius));
}

void SvgCanvas::writeShape(std::string_view element, std::span<const diagram::Point> points, Colour fill,
                           const drawing::Stroke& stroke) {
    write(R"(<{} class="f-{} s-{}{}" stroke-width="{}" points=")", element, classOf(fill), classOf(stroke.colour),
          nameIn(dashNames, stroke.dash), tenths(stroke.width));
    for (const diagram::Point& point : points) {
        write("{}{},{}", &point == points.data() ? "" : " ", tenths(point.x), tenths(point.y - top_));
    }
    write("\"/>");
}

void SvgCanvas::line(std::span<const diagram::Point> points, const drawing::Stroke& stroke) {
    writeShape("polyline", points, {}, stroke);
}

void SvgCanvas::polygon(std::span<const diagram::Point> points, Colour fill, const drawing::Stroke& stroke) {
    writeShape("polygon", points, fill, stroke);
}

void SvgCanvas::text(const diagram::Run& run, Colour colour) {
    write(R"(<text class="{} f-{}" x="{}" y="{}">{}</text>)", nameIn(fontNames, run.font), classOf(colour),
          tenths(run.start.x), drawing::baselineOf(run) - top_, escapeForXml(run.text));
}

} // namespace launchscope::exporting
