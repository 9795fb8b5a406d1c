#pragma once

#include "core/export/sequence_writer.h"

namespace launchscope::exporting {

class MermaidWriter : public SequenceWriter {
public:
    /// Mermaid refuses a text of more characters.
    static constexpr std::size_t limit = 50'000;

    /// `theme` is one of Mermaid's own. Without one, the page that shows the diagram chooses.
    MermaidWriter(const diagram::Diagram& diagram, bool explanations, std::string theme = {});

    [[nodiscard]] bool fits(diagram::RowRange rows, std::string_view title) const override;

private:
    [[nodiscard]] std::string opening(std::string_view title) const override;
    [[nodiscard]] std::string phase(std::string_view title) const override;
    [[nodiscard]] std::string step(const diagram::Row& row, std::string_view caption) const override;
    [[nodiscard]] std::string note(const diagram::Row& row, const std::vector<std::string>& lines) const override;
    [[nodiscard]] std::string activation(diagram::LaneId lane) const override;
    [[nodiscard]] std::string closing() const override;
    [[nodiscard]] std::string noteAcross(std::string_view text) const;

    std::string theme_;
};

/// So that Mermaid reads no statement, directive, HTML or formula into it.
std::string escapeForMermaid(std::string_view text);

} // namespace launchscope::exporting
