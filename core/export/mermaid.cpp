#include "core/export/mermaid.h"

#include <fmt/format.h>

#include <array>

namespace launchscope::exporting {

namespace {

struct MermaidArrow {
    std::string_view syntax;
    /// How the legend shows it. Mermaid has too few arrows, so one without a sample is named in its label instead.
    std::string_view sample;
};

MermaidArrow mermaidArrowOf(diagram::Mark mark) {
    static constexpr std::array<MermaidArrow, 7> arrows{
        {{"->>", "──▶"}, {"-)", "──›"}, {"->>", ""}, {"--)", ""}, {"--)", "╌╌›"}, {"-)", ""}, {"-->>", "╌╌▶"}}};
    return arrows.at(static_cast<std::size_t>(mark));
}

} // namespace

std::string mermaidThemeLine(std::string_view theme) {
    return theme.empty() ? "" : R"(%%{init: {"theme": ")" + std::string(theme) + "\"}}%%\n";
}

std::string escapeForMermaid(std::string_view text) {
    constexpr std::string_view special = "#;:<>&\"~%{}`\\@";
    const std::string line = diagram::oneLine(text);
    std::string escaped;
    for (const char each : line) {
        const bool formula = each == '$' && escaped.ends_with('$');
        if (formula || special.find(each) != std::string_view::npos) {
            escaped += fmt::format("#{};", static_cast<int>(each));
        } else {
            escaped += each;
        }
    }
    return line.find_first_not_of(' ') == std::string::npos ? "#32;" : escaped;
}

MermaidWriter::MermaidWriter(const diagram::Diagram& diagram, Annotation annotation, std::string theme)
    : SequenceWriter(diagram, annotation), theme_(std::move(theme)) {}

bool MermaidWriter::fits(diagram::RowRange rows, std::string_view title) const {
    // No character takes less than a byte, and no row less than a character.
    return rows.end - rows.begin < limit && write(rows, title).size() <= limit;
}

std::string MermaidWriter::opening(std::string_view title, Cast cast) const {
    std::string text = mermaidThemeLine(theme_);
    text += fmt::format("sequenceDiagram\ntitle {}\n", escapeForMermaid(title));
    for (const Cast lanes : byProcess(cast)) {
        const diagram::Group& group = shown().lanes().groupOf(lanes.front());
        // Without a colour, Mermaid would take a process called "red" for one.
        text += group.open ? fmt::format("box transparent {}\n", escapeForMermaid(group.name)) : "";
        for (const diagram::LaneId lane : lanes) {
            text += fmt::format("participant {} as {}\n", idOf(lane),
                                escapeForMermaid(group.open ? shown().nameOf(lane) : group.name));
        }
        text += group.open ? "end\n" : "";
    }
    return text;
}

std::string MermaidWriter::noteAcross(std::string_view text, Cast cast) {
    return fmt::format("Note over {}{}: {}\n", idOf(cast.front()), cast.size() == 1 ? "" : ',' + idOf(cast.back()),
                       text);
}

std::string MermaidWriter::phase(std::string_view title, Cast cast) const {
    return noteAcross(escapeForMermaid(title), cast);
}

std::string MermaidWriter::step(const diagram::Row& row, diagram::LaneId home, std::string_view label) const {
    const std::string id = idOf(home);
    std::string text = escapeForMermaid(label);
    if (row.mark == diagram::Mark::Call || row.mark == diagram::Mark::Callback) {
        return fmt::format("{}->>{}: {}\n", row.from.lane == diagram::noLane ? id : idOf(row.from.lane), id, text);
    }
    if (diagram::isArrow(row.mark)) {
        const MermaidArrow arrow = mermaidArrowOf(row.mark);
        const bool bothEnds = row.from.lane != diagram::noLane && row.to.lane != diagram::noLane;
        if (arrow.sample.empty() || !bothEnds) {
            text = fmt::format("«{}» {}", shown().narrator().catalog().text(diagram::legendKeyOf(row.mark)), text);
        }
        if (bothEnds) {
            return fmt::format("{}{}{}: {}\n", idOf(row.from.lane), arrow.syntax, id, text);
        }
    }
    return fmt::format("Note over {}: {}\n", id, text);
}

std::string MermaidWriter::note(diagram::LaneId home, const std::vector<std::string>& lines) const {
    std::string text;
    for (const std::string& line : lines) {
        text += (text.empty() ? "" : "<br/>") + escapeForMermaid(line);
    }
    return fmt::format("Note right of {}: {}\n", idOf(home), text);
}

std::string MermaidWriter::activation(diagram::LaneId lane) const {
    return fmt::format("activate {}\n", idOf(lane));
}

std::string MermaidWriter::closing(Cast cast) const {
    std::string entries;
    for (const diagram::Mark mark : shown().marks()) {
        if (diagram::isArrow(mark) && !mermaidArrowOf(mark).sample.empty()) {
            entries += fmt::format("{}{} {}", entries.empty() ? "" : " · ", mermaidArrowOf(mark).sample,
                                   shown().narrator().catalog().text(diagram::legendKeyOf(mark)));
        }
    }
    entries = entries.empty() ? "" : escapeForMermaid(entries);
    for (const std::string& line : purposesOf(cast)) {
        entries += (entries.empty() ? "" : "<br/>") + escapeForMermaid(line);
    }
    return entries.empty() ? "" : noteAcross(entries, cast);
}

} // namespace launchscope::exporting
