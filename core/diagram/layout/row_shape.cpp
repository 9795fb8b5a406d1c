#include "core/diagram/layout/row_shape.h"

#include <algorithm>

namespace launchscope::diagram {

namespace {

/// How far a loop leaves its lane above where it comes back.
constexpr double loopHeight = 11;

double nestingOf(int depth) {
    return size::nesting * std::min(depth, size::deepestNesting);
}

class Shaper {
public:
    Shaper(const Layout& layout, std::size_t side, std::size_t own)
        : layout_(&layout), side_(side), own_(own), row_(&layout.diagram(side).rows()[own]),
          place_(&layout.placeOf(side, own)), top_(layout.rowTop(layout.spread().rowOf(side, own))),
          panel_(&layout.sectionOf(layout.spread().rowOf(side, own)).panels[side]),
          tree_(layout.style() == Style::Tree) {}

    [[nodiscard]] RowShape shape() const {
        RowShape shape{.mark = row_->mark, .number = layout_->metrics(side_).numberOf(own_)};
        addLabel(shape);
        shape.anchor = {shape.label.x, anchorYOf(*layout_, side_, own_)};
        if (row_->to.lane != noLane || row_->from.lane != noLane) {
            shape.hue = layout_->diagram(side_).lanes().groupOf(row_->home()).hue;
            shape.anchor.x = xOf(row_->home());
        }
        if (row_->isArrow()) {
            shape.path = pathOf(shape);
        }
        if (tree_) {
            addGuides(shape);
            addPlace(shape);
        }
        return shape;
    }

private:
    [[nodiscard]] double xOf(LaneId lane) const { return layout_->xOf(side_) + panel_->columnOf(lane).x; }

    /// The edge of the innermost bar, or the lifeline if there is none. A tree draws only the outermost.
    [[nodiscard]] double edgeOf(End end, bool right) const {
        if (end.depth == 0) {
            return xOf(end.lane);
        }
        return xOf(end.lane) + (right ? (tree_ ? 0 : nestingOf(end.depth - 1)) + (size::bar / 2) : -size::bar / 2);
    }

    void addLabel(RowShape& shape) const {
        const Metrics& metrics = layout_->metrics(side_);
        TextBlock block = metrics.typeOf(own_).setIn(place_->room);
        const double around = row_->mark == Mark::Callback || row_->mark == Mark::Action ? 2.5 : 0.5;
        const double height = block.height + (2 * around);
        const double left = layout_->xOf(side_) + place_->x;
        const double lead = metrics.leadOf(own_);
        shape.label = {.x = left + lead,
                       .y = top_ +
                            (layout_->isAboveLine(side_, own_) ? 1.5 : (layout_->heightOf(side_, own_) - height) / 2),
                       .width = block.width + metrics.trimOf(own_) - lead,
                       .height = height};
        const Point origin{shape.label.right() - paddingOf(row_->mark) - block.width, shape.label.y + around};
        for (Run& run : block.runs) {
            run.start = run.start + origin;
        }
        shape.runs = std::move(block.runs);
        const double inTree = layout_->xOf(side_) + panel_->edge - metrics.badgeWidth() - size::clearance;
        shape.badge = {tree_ ? inTree : left, origin.y, metrics.badgeWidth(), size::labelLine};
    }

    [[nodiscard]] std::vector<Point> pathOf(const RowShape& shape) const {
        const double y = shape.anchor.y;
        const bool labelRight = shape.label.x > shape.anchor.x;
        if (row_->from.lane == noLane || row_->to.lane == noLane) {
            const bool arrives = row_->to.lane != noLane;
            const bool right = tree_ ? !arrives : labelRight;
            const double near = edgeOf(arrives ? row_->to : row_->from, right);
            const double length = tree_ ? 16 : 38;
            const Point far{near + (right ? length : -length), y};
            return arrives ? std::vector{far, {near, y}} : std::vector{{near, y}, far};
        }
        if (row_->from.lane == row_->to.lane) {
            const double tip = edgeOf(row_->to, labelRight);
            const double reach = size::loop - (tree_ ? 4 : 1);
            const double turn = tip + (labelRight ? reach : -reach);
            return {{edgeOf(row_->from, labelRight), y - loopHeight}, {turn, y - loopHeight}, {turn, y}, {tip, y}};
        }
        const bool rightward = xOf(row_->to.lane) > xOf(row_->from.lane);
        // A fork's head is a dot, and the new lifeline hangs from its centre.
        const double beyond = row_->mark == Mark::Fork && row_->to.depth == 0 ? size::forkDot : 0;
        return {{edgeOf(row_->from, rightward), y}, {edgeOf(row_->to, !rightward) + (rightward ? beyond : -beyond), y}};
    }

    void addGuides(RowShape& shape) const {
        const double height = layout_->blockTop(layout_->spread().rowOf(side_, own_) + 1) - top_;
        const double through = layout_->sides() > 1 ? layout_->rowHeight(layout_->spread().rowOf(side_, own_)) : height;
        const double middle = shape.runs.front().start.y;
        for (std::size_t level = 1; level <= place_->level; ++level) {
            const double x = layout_->xOf(side_) + panel_->edge + (static_cast<double>(level - 1) * panel_->indent) + 5;
            if ((place_->guides >> level & 1U) != 0) {
                shape.guides.push_back({x, top_, 1, through});
            } else if (level == place_->level) {
                shape.guides.push_back({x, top_, 1, middle - top_ + 1});
            }
            if (level == place_->level) {
                shape.guides.push_back({x + 1, middle, panel_->indent - 6, 1});
            }
        }
    }

    void addPlace(RowShape& shape) const {
        const Diagram& diagram = layout_->diagram(side_);
        if (row_->to.lane == noLane || (!row_->isArrow() && !row_->beginsTree)) {
            return;
        }
        const std::string thread = oneLine(diagram.trace().threadOf(row_->step).name);
        const std::string& process = layout_->metrics(side_).titleOf(diagram.lanes()[row_->to.lane].group).heading.name;
        Run run{.text = process + " · " + thread, .font = Font::Thread};
        const double right = layout_->xOf(side_) + layout_->panelWidth();
        run.start = {shape.label.right() + size::margin, shape.runs.front().start.y};
        if (run.start.x + layout_->measure().widthOf(run.text, run.font) <= right) {
            shape.place = std::move(run);
        }
    }

    const Layout* layout_;
    std::size_t side_;
    std::size_t own_;
    const Row* row_;
    const LabelPlace* place_;
    double top_;
    const Panel* panel_;
    bool tree_;
};

} // namespace

Box RowShape::bounds() const {
    double left = number > 0 ? badge.x : label.x;
    double right = label.right();
    double bottom = label.bottom();
    for (const Point point : path) {
        left = std::min(left, point.x);
        right = std::max(right, point.x);
        bottom = std::max(bottom, point.y + size::forkDot);
    }
    return {.x = left, .y = label.y, .width = right - left, .height = bottom - label.y};
}

RowShape shapeOf(const Layout& layout, std::size_t side, std::size_t own) {
    return Shaper(layout, side, own).shape();
}

double anchorYOf(const Layout& layout, std::size_t side, std::size_t own) {
    const Row& row = layout.diagram(side).rows()[own];
    const double top = layout.rowTop(layout.spread().rowOf(side, own));
    const double height = layout.heightOf(side, own);
    if (layout.isAboveLine(side, own)) {
        return top + height - 4.5;
    }
    const bool loops = row.isArrow() && row.from.lane == row.to.lane;
    return top + (height / 2) + (loops ? loopHeight / 2 : 0);
}

Box boxOf(const Layout& layout, std::size_t side, double lifeline, const Bar& bar) {
    const std::vector<Row>& rows = layout.diagram(side).rows();
    const auto topOf = [&](std::size_t own) { return layout.rowTop(layout.spread().rowOf(side, own)); };
    const Row& first = rows[bar.firstRow];
    // Only the sender of a loop is busy from the top of the row.
    const bool beginsAtArrow = first.isArrow() && (first.step == bar.frame || first.from.lane != first.to.lane);
    const double top = beginsAtArrow ? anchorYOf(layout, side, bar.firstRow) - 3 : topOf(bar.firstRow) + 3;
    const double bottom = topOf(bar.lastRow) + layout.heightOf(side, bar.lastRow) +
                          (layout.isAboveLine(side, bar.lastRow) || rows[bar.lastRow].isArrow() ? 1 : -2);
    return {
        .x = lifeline - (size::bar / 2) + nestingOf(bar.depth), .y = top, .width = size::bar, .height = bottom - top};
}

} // namespace launchscope::diagram
