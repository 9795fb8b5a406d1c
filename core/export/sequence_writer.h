#pragma once

#include "core/diagram/diagram.h"

#include <string>
#include <string_view>
#include <vector>

namespace launchscope::exporting {

/// What is added to the arrows.
struct Annotation {
    bool explanations = false;
    bool numbers = false;
};

/// Writes rows of a diagram in a language for sequence diagrams. Every part opens and closes its own activation bars.
/// It has all lanes, or of classes those that act in it. The diagram must outlive it.
class SequenceWriter {
public:
    SequenceWriter(const diagram::Diagram& diagram, Annotation annotation);
    SequenceWriter(const SequenceWriter&) = delete;
    SequenceWriter& operator=(const SequenceWriter&) = delete;
    SequenceWriter(SequenceWriter&&) = delete;
    SequenceWriter& operator=(SequenceWriter&&) = delete;
    virtual ~SequenceWriter() = default;

    [[nodiscard]] std::string write(diagram::RowRange rows, std::string_view title) const;
    /// Whether the language's own tool draws all of that, under its default limits.
    [[nodiscard]] virtual bool fits(diagram::RowRange rows, std::string_view title) const = 0;

protected:
    /// The lanes of a part, from left to right.
    using Cast = std::span<const diagram::LaneId>;

    /// Each of these returns whole lines. `home` is the row's lane, or the first for a row without one.
    [[nodiscard]] virtual std::string opening(std::string_view title, Cast cast) const = 0;
    [[nodiscard]] virtual std::string phase(std::string_view title, Cast cast) const = 0;
    [[nodiscard]] virtual std::string step(const diagram::Row& row, diagram::LaneId home,
                                           std::string_view label) const = 0;
    [[nodiscard]] virtual std::string note(diagram::LaneId home, const std::vector<std::string>& lines) const = 0;
    [[nodiscard]] virtual std::string activation(diagram::LaneId lane) const = 0;
    [[nodiscard]] virtual std::string closing(Cast cast) const = 0;

    /// The lanes of each process in turn.
    [[nodiscard]] std::vector<Cast> byProcess(Cast cast) const;
    /// What each class is for, in lines; none unless the lanes are classes and explanations are wanted.
    [[nodiscard]] std::vector<std::string> purposesOf(Cast cast) const;
    [[nodiscard]] std::vector<diagram::LaneId> castOf(diagram::RowRange rows) const;
    [[nodiscard]] const diagram::Diagram& shown() const { return *diagram_; }
    [[nodiscard]] const std::vector<std::string>& explanationOf(std::size_t row) const { return explanations_[row]; }
    /// Generated, so that no name can be taken for a keyword.
    static std::string idOf(diagram::LaneId lane);

private:
    [[nodiscard]] std::string labelOf(std::size_t row) const;

    const diagram::Diagram* diagram_;
    bool explained_;
    /// By row, or none.
    std::vector<std::uint32_t> numbers_;
    /// By row, as lines.
    std::vector<std::vector<std::string>> explanations_;
};

} // namespace launchscope::exporting
