#pragma once

#include "core/diagram/diagram.h"

#include <string>
#include <string_view>
#include <vector>

namespace launchscope::exporting {

/// Writes rows of a diagram in a language for sequence diagrams. Every part has all lanes, and opens and closes its own
/// activation bars. The diagram must outlive it.
class SequenceWriter {
public:
    SequenceWriter(const diagram::Diagram& diagram, bool explanations);
    SequenceWriter(const SequenceWriter&) = delete;
    SequenceWriter& operator=(const SequenceWriter&) = delete;
    SequenceWriter(SequenceWriter&&) = delete;
    SequenceWriter& operator=(SequenceWriter&&) = delete;
    virtual ~SequenceWriter() = default;

    [[nodiscard]] std::string write(diagram::RowRange rows, std::string_view title) const;
    /// Whether the language's own tool draws all of that, under its default limits.
    [[nodiscard]] virtual bool fits(diagram::RowRange rows, std::string_view title) const = 0;

protected:
    /// Each of these returns whole lines.
    [[nodiscard]] virtual std::string opening(std::string_view title) const = 0;
    [[nodiscard]] virtual std::string phase(std::string_view title) const = 0;
    [[nodiscard]] virtual std::string step(const diagram::Row& row, std::string_view caption) const = 0;
    [[nodiscard]] virtual std::string note(const diagram::Row& row, const std::vector<std::string>& lines) const = 0;
    [[nodiscard]] virtual std::string activation(diagram::LaneId lane) const = 0;
    [[nodiscard]] virtual std::string closing() const = 0;

    [[nodiscard]] const diagram::Diagram& shown() const { return *diagram_; }
    [[nodiscard]] const std::vector<std::string>& explanationOf(std::size_t row) const { return explanations_[row]; }
    /// Generated, so that no name can be taken for a keyword.
    static std::string idOf(diagram::LaneId lane);

private:
    const diagram::Diagram* diagram_;
    /// By row, as lines.
    std::vector<std::vector<std::string>> explanations_;
};

} // namespace launchscope::exporting
