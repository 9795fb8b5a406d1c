#pragma once

#include "core/compare/comparison.h"
#include "core/diagram/layout.h"

namespace launchscope::compare {

/// Where the parts of a comparison lie: two layouts whose rows line up, a column of tags between them, and each remark
/// beneath its row. The comparison and the measure must outlive it.
class SideBySide {
public:
    static constexpr double tagColumn = 96;
    /// The names of the releases stand above the lanes' headers.
    static constexpr double releaseHeader = 24;

    /// Of the options, only the width and `wholeLabels` count.
    SideBySide(const Comparison& comparison, const diagram::Measure& measure, const diagram::LayoutOptions& options);

    [[nodiscard]] const Comparison& comparison() const { return *comparison_; }
    [[nodiscard]] const diagram::Layout& layout(Side side) const { return layouts_[static_cast<std::size_t>(side)]; }
    /// Where that side's layout begins.
    [[nodiscard]] double xOf(Side side) const {
        return side == Side::Left ? 0 : layout(Side::Left).width() + tagColumn;
    }
    [[nodiscard]] double width() const { return xOf(Side::Right) + layout(Side::Right).width(); }
    [[nodiscard]] double leastWidth() const;
    [[nodiscard]] double height() const { return blockTops_.back(); }
    [[nodiscard]] static double headerHeight() { return releaseHeader + diagram::size::processHeader; }

    [[nodiscard]] double rowTop(std::size_t row) const { return rowTops_[row]; }
    /// Above the phase's strip if the row has one. It also takes the number of rows.
    [[nodiscard]] double blockTop(std::size_t row) const { return blockTops_[row]; }
    [[nodiscard]] diagram::RowRange rowsBetween(double top, double bottom) const;
    /// The rows of that side's own diagram that lie among these.
    [[nodiscard]] diagram::RowRange ownRows(Side side, diagram::RowRange rows) const;
    [[nodiscard]] const std::vector<std::string>& remarkOf(std::size_t row) const { return remarks_[row]; }
    /// The card that holds the row's remark.
    [[nodiscard]] diagram::Box remarkBox(std::size_t row) const;

private:
    void placeRows();
    void placeSides(diagram::LayoutOptions options);

    const Comparison* comparison_;
    const diagram::Measure* measure_;
    std::vector<std::vector<std::string>> remarks_;
    std::vector<double> rowTops_;
    std::vector<double> blockTops_;
    std::vector<diagram::Layout> layouts_;
};

} // namespace launchscope::compare
