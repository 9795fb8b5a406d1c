#pragma once

#include "core/export/sequence_writer.h"

namespace launchscope::exporting {

class MermaidWriter : public SequenceWriter {
public:
    /// Mermaid refuses a text of more characters.
    static constexpr std::size_t limit = 50'000;
    /// And a flowchart of more arrows.
    static constexpr std::size_t mostEdges = 500;

    /// `theme` is one of Mermaid's own. Without one, the page that shows the diagram chooses.
    MermaidWriter(const diagram::Diagram& diagram, Annotation annotation, std::string theme = {});

    [[nodiscard]] bool fits(diagram::RowRange rows, std::string_view title) const override;

private:
    [[nodiscard]] std::string opening(std::string_view title, Cast cast) const override;
    [[nodiscard]] std::string phase(std::string_view title, Cast cast) const override;
    [[nodiscard]] std::string step(const diagram::Row& row, diagram::LaneId home,
                                   std::string_view label) const override;
    [[nodiscard]] std::string note(diagram::LaneId home, const std::vector<std::string>& lines) const override;
    [[nodiscard]] std::string activation(diagram::LaneId lane) const override;
    [[nodiscard]] std::string closing(Cast cast) const override;
    /// `text` is escaped already.
    [[nodiscard]] static std::string noteAcross(std::string_view text, Cast cast);

    std::string theme_;
};

/// The directive that chooses one of Mermaid's themes; nothing for an empty name.
std::string mermaidThemeLine(std::string_view theme);
/// So that Mermaid reads no statement, directive, HTML or formula into it.
std::string escapeForMermaid(std::string_view text);

} // namespace launchscope::exporting
