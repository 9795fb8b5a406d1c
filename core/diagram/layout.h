#pragma once

#include "core/diagram/diagram.h"
#include "core/diagram/measure.h"

#include <cmath>
#include <optional>

namespace launchscope::diagram {

/// A process's name as its header shows it: "com.android." in small type above "launcher3".
struct Heading {
    std::string prefix;
    std::string name;
};

Heading headingOf(std::string_view process);
/// With its padding.
double widthOf(const Heading& heading, const Measure& measure);

struct LayoutOptions {
    /// The lanes spread to fill it. If they need more, the layout is wider.
    double width = 0;
    /// The lanes together get at least this much for each.
    double widthPerLane = 0;
    /// Grows until the longest label fits. That measures every row, so the window does without it, and elides.
    bool wholeLabels = false;
    /// Phase titles stand in a column on the left, and not in strips above their rows.
    bool phaseColumn = false;
    /// One for each row, or none. They stand in a column on the right, and a row grows to hold its own.
    std::vector<std::string> commentary;
    /// Where each row begins, and then where the last one ends, for rows that must line up with something else.
    std::vector<double> rowTops;
};

/// Where the parts of a diagram lie. The rows begin at y = 0, and the headers have coordinates of their own. Each row
/// has one label and keeps it within its own height, so no two labels can overlap.
/// The diagram and the measure must outlive it.
class Layout {
public:
    Layout(const Diagram& diagram, const Measure& measure, LayoutOptions options);

    [[nodiscard]] const Diagram& diagram() const { return *diagram_; }
    [[nodiscard]] const Measure& measure() const { return *measure_; }
    [[nodiscard]] double width() const { return width_; }
    [[nodiscard]] double height() const { return tops_.back(); }
    [[nodiscard]] double headerHeight() const;
    /// The least width at which every lane fits.
    [[nodiscard]] double leastWidth() const { return leastWidth_; }
    [[nodiscard]] bool hasPhaseStrips() const { return strips_; }

    /// The lanes and their labels lie between these two.
    [[nodiscard]] double lanesLeft() const { return edges_.front(); }
    [[nodiscard]] double lanesRight() const { return lanesRight_; }
    /// A whole number, so that lifelines and bars are crisp.
    [[nodiscard]] double laneX(LaneId lane) const { return std::round((edges_[lane] + edges_[lane + 1]) / 2); }
    [[nodiscard]] Box headerOf(std::size_t group) const;
    [[nodiscard]] std::optional<std::size_t> groupAt(double x) const;

    [[nodiscard]] double rowTop(std::size_t row) const { return tops_[row]; }
    /// Like `rowTop`, but above the phase's strip if the row has one. It also takes the number of rows.
    [[nodiscard]] double blockTop(std::size_t row) const;
    /// The height at which the row meets its lanes.
    [[nodiscard]] double anchorY(std::size_t row) const;
    [[nodiscard]] std::optional<std::size_t> rowAt(double y) const;
    [[nodiscard]] RowRange rowsBetween(double top, double bottom) const;
    [[nodiscard]] Box boxOf(LaneId lane, const Bar& bar) const;
    /// The edge of the innermost bar, or the lifeline if there is none.
    [[nodiscard]] double sideOf(End end, bool right) const;
    [[nodiscard]] std::span<const std::string> explanationOf(std::size_t row) const;

private:
    void placeLanes(const LayoutOptions& options);
    void placeRows(const std::vector<std::string>& commentary);

    const Diagram* diagram_;
    const Measure* measure_;
    bool strips_;
    double width_ = 0;
    double leastWidth_ = 0;
    double lanesRight_ = 0;
    /// Between the lanes, and at both ends.
    std::vector<double> edges_;
    std::vector<double> tops_;
    std::vector<std::vector<std::string>> explanations_;
};

} // namespace launchscope::diagram
