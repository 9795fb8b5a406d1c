#pragma once

#include "core/diagram/diagram.h"
#include "core/diagram/layout/label_type.h"

#include <optional>

namespace launchscope::diagram {

/// A process's name as its header shows it: "com.android." in small type, and then "launcher3".
struct Heading {
    std::string prefix;
    std::string name;
};

Heading headingOf(std::string_view process);

/// Whether a small sign stands before the mark's label.
bool hasSign(Mark mark);
/// Between the text and either end of its label.
double paddingOf(Mark mark);
/// Of the badge that holds a number as large as this.
double badgeWidthFor(std::size_t number);

/// The sizes of a diagram's words. Each is measured once, when it is first asked for.
/// The diagram and the measure must outlive it.
class Metrics {
public:
    /// A lane's name in its header. An inner class has a line of its own, and in a narrow panel a long name has two.
    struct Name {
        std::vector<std::string> lines;
        double width = 0;
    };
    struct Title {
        Heading heading;
        double prefixWidth = 0;
        double nameWidth = 0;
    };

    /// `numbers` has one for each row, or none.
    Metrics(const Diagram& diagram, const Measure& measure, std::vector<std::uint32_t> numbers, double panelWidth);

    [[nodiscard]] const Diagram& diagram() const { return *diagram_; }
    [[nodiscard]] const Measure& measure() const { return *measure_; }
    [[nodiscard]] const LabelType& typeOf(std::size_t row) const;
    /// 0 if the row has none.
    [[nodiscard]] std::uint32_t numberOf(std::size_t row) const { return numbers_.empty() ? 0 : numbers_[row]; }
    /// 0 if no row is numbered.
    [[nodiscard]] double badgeWidth() const { return badgeWidth_; }
    /// What the number takes before the row's label.
    [[nodiscard]] double leadOf(std::size_t row) const;
    /// The width of the row's label without its text: number, sign and padding.
    [[nodiscard]] double trimOf(std::size_t row) const;
    [[nodiscard]] const Name& nameOf(LaneId lane) const;
    [[nodiscard]] const Title& titleOf(std::size_t group) const;

private:
    [[nodiscard]] std::string fitted(const std::string& text, Font font) const;

    const Diagram* diagram_;
    const Measure* measure_;
    std::vector<std::uint32_t> numbers_;
    double widestName_;
    bool narrow_;
    double badgeWidth_ = 0;
    mutable std::vector<std::optional<LabelType>> types_;
    mutable std::vector<std::optional<Name>> names_;
    mutable std::vector<std::optional<Title>> titles_;
};

} // namespace launchscope::diagram
