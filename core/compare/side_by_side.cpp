#include "core/compare/side_by_side.h"

#include <algorithm>

namespace launchscope::compare {

namespace size = diagram::size;

namespace {

double heightOfRemark(const std::vector<std::string>& lines) {
    return lines.empty() ? 0 : (size::noteLine * static_cast<double>(lines.size())) + 14;
}

} // namespace

SideBySide::SideBySide(const Comparison& comparison, const diagram::Measure& measure,
                       const diagram::LayoutOptions& options)
    : comparison_(&comparison), measure_(&measure) {
    const double lineLength = std::clamp(options.width - (6 * size::margin), 400.0, 900.0);
    for (const std::string& remark : comparison.remarks()) {
        remarks_.push_back(measure.wrap(remark, diagram::Font::Note, lineLength));
    }
    placeRows();
    placeSides({.width = options.width, .wholeLabels = options.wholeLabels});
}

void SideBySide::placeRows() {
    double y = 0;
    for (const diagram::Band& band : comparison_->bands()) {
        for (std::size_t row = band.rows.begin; row < band.rows.end; ++row) {
            blockTops_.push_back(y);
            y += row == band.rows.begin ? size::phaseStrip : 0;
            rowTops_.push_back(y);
            y += size::row + heightOfRemark(remarks_[row]);
        }
    }
    blockTops_.push_back(y);
}

void SideBySide::placeSides(diagram::LayoutOptions options) {
    const auto place = [&](Side side, double width) {
        options.width = width;
        options.rowTops.clear();
        for (const diagram::Row& row : comparison_->diagram(side).rows()) {
            options.rowTops.push_back(rowTops_[comparison_->rowOf(side, row.step)]);
        }
        options.rowTops.push_back(height());
        return diagram::Layout(comparison_->diagram(side), *measure_, options);
    };
    // Half each, unless one side has lanes that need more and the other can spare it.
    const double both = options.width - tagColumn;
    const double rightNeeds = place(Side::Right, 0).leastWidth();
    layouts_.push_back(place(Side::Left, std::min(both / 2, both - rightNeeds)));
    layouts_.push_back(place(Side::Right, both - layouts_.front().width()));
}

double SideBySide::leastWidth() const {
    return layout(Side::Left).leastWidth() + tagColumn + layout(Side::Right).leastWidth();
}

diagram::RowRange SideBySide::rowsBetween(double top, double bottom) const {
    const auto begunBy = [&](double y) {
        return static_cast<std::size_t>(std::upper_bound(blockTops_.begin(), blockTops_.end() - 1, y) -
                                        blockTops_.begin());
    };
    return {.begin = std::max<std::size_t>(begunBy(top), 1) - 1, .end = begunBy(bottom)};
}

diagram::RowRange SideBySide::ownRows(Side side, diagram::RowRange rows) const {
    const std::vector<diagram::Row>& own = comparison_->diagram(side).rows();
    const auto before = [&](std::size_t row) {
        const auto isBefore = [&](const diagram::Row& each) { return comparison_->rowOf(side, each.step) < row; };
        return static_cast<std::size_t>(std::ranges::partition_point(own, isBefore) - own.begin());
    };
    return {.begin = before(rows.begin), .end = before(rows.end)};
}

diagram::Box SideBySide::remarkBox(std::size_t row) const {
    double length = 0;
    for (const std::string& line : remarks_[row]) {
        length = std::max(length, measure_->widthOf(line, diagram::Font::Note) + (2 * size::margin));
    }
    const double centred = xOf(Side::Right) - ((tagColumn + length) / 2);
    return {.x = std::max(size::margin, std::min(centred, width() - size::margin - length)),
            .y = rowTops_[row] + size::row + 2,
            .width = length,
            .height = heightOfRemark(remarks_[row]) - 6};
}

} // namespace launchscope::compare
