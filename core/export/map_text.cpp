#include "core/export/map_text.h"

#include "core/export/mermaid.h"
#include "core/report/wrap.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cctype>

namespace launchscope::exporting {

namespace {

using Escape = std::string (*)(std::string_view);

/// Neither tool has a line for each mechanism, so the label names it.
std::string labelOfArrow(const diagram::MapArrow& arrow, const text::Catalog& catalog) {
    const std::string mechanism = catalog.text(diagram::legendKeyOf(arrow.mark));
    return fmt::format("({}) {}{}", arrow.number, arrow.text, mechanism == arrow.text ? "" : " · " + mechanism);
}

/// A flowchart also reads Markdown into its labels.
std::string escapeForFlowchart(std::string_view text) {
    const std::string line = escapeForMermaid(text);
    const auto isInWord = [&](std::size_t at) {
        return at < line.size() && std::isalnum(static_cast<unsigned char>(line[at])) != 0;
    };
    const std::size_t afterNumber = line.find_first_not_of(" 0123456789");
    std::string escaped;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char each = line[at];
        const bool marks = std::string_view("*[]|").find(each) != std::string_view::npos ||
                           (each == '_' && !(isInWord(at - 1) && isInWord(at + 1))) ||
                           (at == afterNumber && std::string_view("-+=.)").find(each) != std::string_view::npos);
        escaped += marks ? fmt::format("#{};", static_cast<int>(each)) : std::string(1, each);
    }
    return escaped;
}

std::vector<std::string> linesOfNotes(std::span<const diagram::MapNote> notes, Escape escape) {
    constexpr std::size_t columns = 70;
    std::vector<std::string> lines;
    for (const auto& [number, text] : notes) {
        for (const std::string& line :
             report::wrapped(number == 0 ? text : fmt::format("({}) {}", number, text), columns)) {
            lines.push_back(escape(line));
        }
    }
    return lines;
}

} // namespace

std::string plantUmlOf(std::span<const NotedMap> maps, std::string_view title, const text::Catalog& catalog,
                       const PlantUmlColours& colours) {
    std::string text = fmt::format(
        "@startuml\nscale max {0}*{0}\nleft to right direction\nskinparam shadowing false\nskinparam roundCorner 8\n"
        "skinparam backgroundColor {1}\nskinparam defaultFontColor {2}\n",
        PlantUmlWriter::limit - 16, colours.background, colours.text);
    for (const std::string_view part : {"rectangle", "frame", "note"}) {
        text += fmt::format("skinparam {0}BackgroundColor {1}\nskinparam {0}BorderColor {2}\n", part,
                            colours.background, colours.border);
    }
    text += fmt::format("title {}\n", escapeForPlantUml(title));
    for (const auto& [map, notes] : maps) {
        text += fmt::format("frame \"{}\" as m{} {{\n", escapeForPlantUml(map.title), map.action);
        for (std::size_t process = 0; process < map.processes.size(); ++process) {
            text += fmt::format("rectangle \"{}\" as m{}p{} {}\n", escapeForPlantUml(map.processes[process].name),
                                map.action, process, colours.ofHue(map.processes[process].hue));
        }
        if (!notes.empty()) {
            text += fmt::format("note \"{}\" as m{}n\n", fmt::join(linesOfNotes(notes, escapeForPlantUml), "\\n"),
                                map.action);
        }
        text += "}\n";
        for (const diagram::MapArrow& arrow : map.arrows) {
            const bool waits = arrow.mark == diagram::Mark::Binder || arrow.mark == diagram::Mark::Socket;
            text +=
                fmt::format("m{0}p{1} -[{2}{3}]-> m{0}p{4} : {5}\n", map.action, arrow.from, colours.ofMark(arrow.mark),
                            waits ? "" : ",dashed", arrow.to, escapeForPlantUml(labelOfArrow(arrow, catalog)));
        }
    }
    return text + "@enduml\n";
}

std::string mermaidOf(std::span<const NotedMap> maps, std::string_view title, const text::Catalog& catalog,
                      std::string_view theme) {
    // A flowchart's own title would be YAML, with other rules of escape, so the title is that of a subgraph around all.
    std::string text = mermaidThemeLine(theme) +
                       fmt::format("flowchart TB\nsubgraph all[\"{}\"]\ndirection TB\n", escapeForFlowchart(title));
    for (const auto& [map, notes] : maps) {
        text += fmt::format("subgraph m{}[\"{}\"]\ndirection LR\n", map.action, escapeForFlowchart(map.title));
        for (std::size_t process = 0; process < map.processes.size(); ++process) {
            text +=
                fmt::format("m{}p{}(\"{}\")\n", map.action, process, escapeForFlowchart(map.processes[process].name));
        }
        for (const diagram::MapArrow& arrow : map.arrows) {
            const std::string_view line =
                std::array{"-->", "-.->", "==>", "-.-o"}.at(static_cast<std::size_t>(arrow.mark));
            text += fmt::format("m{0}p{1} {2}|\"{3}\"| m{0}p{4}\n", map.action, arrow.from, line,
                                escapeForFlowchart(labelOfArrow(arrow, catalog)), arrow.to);
        }
        if (!notes.empty()) {
            text +=
                fmt::format("m{}n[\"{}\"]\n", map.action, fmt::join(linesOfNotes(notes, escapeForFlowchart), "<br/>"));
        }
        text += "end\n";
    }
    for (std::size_t next = 1; next < maps.size(); ++next) {
        text += fmt::format("m{} ~~~ m{}\n", maps[next - 1].map.action, maps[next].map.action);
    }
    return text + "end\n";
}

} // namespace launchscope::exporting
