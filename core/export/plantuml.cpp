#include "core/export/plantuml.h"

#include <fmt/format.h>

#include <array>

namespace launchscope::exporting {

using diagram::Mark;
using diagram::noLane;

namespace {

struct PlantUmlArrow {
    std::string_view end;
    /// How the legend shows it.
    std::string_view sample;
};

PlantUmlArrow plantUmlArrowOf(Mark mark) {
    static constexpr std::array<PlantUmlArrow, 7> arrows{
        {{">", "──▶"}, {">>", "──›"}, {"\\", "──◣"}, {"->o", "╌╌▶○"}, {"->", "╌╌▶"}, {">", "○─▶"}, {"->>", "╌╌›"}}};
    return arrows.at(diagram::isArrow(mark) ? static_cast<std::size_t>(mark) : 0);
}

struct WideSign {
    std::string_view bytes;
    int codePoint = 0;
    bool plainInMessage = false;
};

/// PlantUML takes these for quotes, a space, a hyphen, a byte order mark and a mark of its own.
constexpr auto wideSigns = std::to_array<WideSign>({{"«", 0xab, true},
                                                    {"»", 0xbb, true},
                                                    {"“", 0x201c, true},
                                                    {"”", 0x201d, true},
                                                    {"\xc2\xa0", 0xa0},
                                                    {"–", 0x2013},
                                                    {"\xef\xbb\xbf", 0xfeff},
                                                    {"\xee\x80\x80", 0xe000}});

std::string plantUmlCodeOf(int codePoint) {
    return fmt::format("<U+{:04X}>", codePoint);
}

enum class Place : std::uint8_t {
    Anywhere,
    Message, ///< After the colon of a message or a note in a sequence diagram, where quotes can stay readable
};

std::string escapedFor(Place place, std::string_view text) {
    constexpr std::string_view always = "<>&\"~%#{}[]|^`!@\\";
    constexpr std::string_view whenDoubledOrFirst = "_*-/=.'";
    const std::string line = diagram::oneLine(text);
    std::string escaped;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const char each = line[i];
        const char next = i + 1 < line.size() ? line[i + 1] : ' ';
        const bool first = line.find_first_not_of(' ') == i && each != '.';
        const bool comment = (each == '/' && next == '\'') || (each == '\'' && next == '/');
        if (always.find(each) != std::string_view::npos || comment ||
            (whenDoubledOrFirst.find(each) != std::string_view::npos && (first || next == each))) {
            escaped += plantUmlCodeOf(each);
        } else {
            escaped += each;
        }
    }
    for (const WideSign& sign : wideSigns) {
        if (place == Place::Message && sign.plainInMessage) {
            continue;
        }
        for (auto at = escaped.find(sign.bytes); at != std::string::npos; at = escaped.find(sign.bytes, at)) {
            escaped.replace(at, sign.bytes.size(), plantUmlCodeOf(sign.codePoint));
        }
    }
    return line.find_first_not_of(' ') == std::string::npos ? "<U+0020>" : escaped;
}

} // namespace

std::string escapeForPlantUml(std::string_view text) {
    return escapedFor(Place::Anywhere, text);
}

PlantUmlWriter::PlantUmlWriter(const diagram::Diagram& diagram, Annotation annotation, PlantUmlColours colours)
    : SequenceWriter(diagram, annotation), colours_(std::move(colours)) {}

bool PlantUmlWriter::fits(diagram::RowRange rows, std::string_view /*title*/) const {
    // In pixels, with PlantUML's default sizes of type.
    constexpr std::size_t frame = 320;
    constexpr std::size_t arrow = 33;
    constexpr std::size_t tall = 47;
    constexpr std::size_t line = 19;
    std::size_t height = frame + (tall * (shown().bandOf(rows.end - 1) - shown().bandOf(rows.begin) + 1));
    height += line * purposesOf(castOf(rows)).size();
    for (std::size_t row = rows.begin; row < rows.end && height <= limit; ++row) {
        const diagram::Row& at = shown().rows()[row];
        height += at.isArrow() && at.from.lane != at.to.lane ? arrow : tall;
        height += explanationOf(row).empty() ? 0 : arrow + (line * explanationOf(row).size());
    }
    return height <= limit;
}

std::string PlantUmlWriter::opening(std::string_view title, Cast cast) const {
    std::string text = fmt::format("@startuml\nscale max {} width\nhide footbox\nskinparam shadowing false\n"
                                   "skinparam roundCorner 8\nskinparam boxPadding 6\nskinparam backgroundColor {}\n"
                                   "skinparam defaultFontColor {}\n",
                                   limit - 16, colours_.background, colours_.text);
    for (const std::string_view part :
         {"participant", "note", "legend", "sequenceDivider", "sequenceBox", "sequenceLifeLine"}) {
        text += fmt::format("skinparam {0}BackgroundColor {1}\nskinparam {0}BorderColor {2}\n", part, colours_.surface,
                            colours_.border);
    }
    return text + fmt::format("title {}\n", escapeForPlantUml(title)) + participants(cast);
}

std::string PlantUmlWriter::participants(Cast cast) const {
    std::string text;
    for (const Cast lanes : byProcess(cast)) {
        const diagram::Group& group = shown().lanes().groupOf(lanes.front());
        text += group.open ? fmt::format("box \"{}\"\n", escapeForPlantUml(group.name)) : "";
        for (const diagram::LaneId lane : lanes) {
            text += fmt::format("participant \"{}\" as {} {}\n",
                                escapeForPlantUml(group.open ? shown().nameOf(lane) : group.name), idOf(lane),
                                colours_.ofHue(group.hue));
        }
        text += group.open ? "end box\n" : "";
    }
    return text;
}

std::string PlantUmlWriter::phase(std::string_view title, Cast /*cast*/) const {
    return fmt::format("== {} ==\n", escapeForPlantUml(title));
}

std::string PlantUmlWriter::step(const diagram::Row& row, diagram::LaneId home, std::string_view label) const {
    const std::string text = escapedFor(Place::Message, label);
    const std::string id = idOf(home);
    const std::string arrow = fmt::format("-[{}]{}", colours_.ofMark(row.mark), plantUmlArrowOf(row.mark).end);
    if (diagram::isArrow(row.mark)) {
        const std::string outside = row.mark == Mark::Input ? "[o" : "[";
        return fmt::format("{}{}{} : {}\n", row.from.lane == noLane ? outside : idOf(row.from.lane) + ' ', arrow,
                           row.to.lane == noLane ? "]" : ' ' + id, text);
    }
    const std::string caller = row.from.lane == noLane ? id : idOf(row.from.lane);
    switch (row.mark) {
    case Mark::Call:
        return fmt::format("{} {} {} : {}\n", caller, arrow, id, text);
    case Mark::Callback:
        // No note, because PlantUML begins and ends activation bars only at arrows.
        return fmt::format("{} {} {} : <b>{}</b>\n", caller, arrow, id, text);
    case Mark::Branch:
        return fmt::format("hnote over {} : {}\n", id, text);
    default:
        return fmt::format("rnote over {} : {}\n", id, text);
    }
}

std::string PlantUmlWriter::note(diagram::LaneId home, const std::vector<std::string>& lines) const {
    std::string text;
    for (const std::string& line : lines) {
        text += (text.empty() ? "" : "\\n") + escapedFor(Place::Message, line);
    }
    return fmt::format("note over {} : {}\n", idOf(home), text);
}

std::string PlantUmlWriter::activation(diagram::LaneId lane) const {
    return fmt::format("activate {} {}\n", idOf(lane), colours_.ofHue(shown().lanes().groupOf(lane).hue));
}

std::string PlantUmlWriter::closing(Cast cast) const {
    std::string entries;
    for (const Mark mark : shown().marks()) {
        if (diagram::isArrow(mark)) {
            entries += fmt::format("<color:{}>{}</color> {}    ", colours_.ofMark(mark), plantUmlArrowOf(mark).sample,
                                   shown().narrator().catalog().text(diagram::legendKeyOf(mark)));
        }
    }
    entries.erase(entries.find_last_not_of(' ') + 1);
    for (const std::string& line : purposesOf(cast)) {
        entries += '\n' + escapeForPlantUml(line);
    }
    return (entries.empty() ? "" : fmt::format("legend\n{}\nendlegend\n", entries)) + "@enduml\n";
}

} // namespace launchscope::exporting
