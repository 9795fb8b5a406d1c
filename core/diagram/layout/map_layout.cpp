#include "core/diagram/layout/map_layout.h"

#include "core/diagram/layout/metrics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace launchscope::diagram {

namespace {

constexpr double headingHeight = 56;
constexpr double arrivalHeight = 22;
constexpr double methodLine = 14;
constexpr double railGap = 12;
constexpr double labelInset = 14;
constexpr double widestGap = 300;
constexpr double widestName = 280;

/// How much air the arrows and boxes have.
struct Spacing {
    bool methods = false;
    double arrow = 0;
    double boxes = 0;
};

class MapArranger {
public:
    MapArranger(const FlowMap& map, const Measure& measure, double width, Spacing spacing)
        : map_(&map), measure_(&measure), spacing_(spacing), hub_(busiest()),
          badge_(badgeWidthFor(map.arrows.empty() ? 0 : map.arrows.back().number)), onRight_(map.processes.size()) {
        for (const MapArrow& arrow : map.arrows) {
            types_.emplace_back(measure, arrow.text, Font::Words);
        }
        layout_.boxes.resize(map.processes.size());
        layout_.arrows.resize(map.arrows.size());
        chooseColumns();
        placeAcross(width);
        placeDown();
    }

    [[nodiscard]] MapLayout take() { return std::move(layout_); }

private:
    [[nodiscard]] bool isLevel(const MapArrow& arrow) const { return arrow.from == hub_ || arrow.to == hub_; }
    [[nodiscard]] std::size_t spokeOf(const MapArrow& arrow) const {
        return arrow.from == hub_ ? arrow.to : arrow.from;
    }

    [[nodiscard]] std::size_t busiest() const {
        const auto server = std::ranges::find(map_->processes, "system_server", &MapProcess::name);
        if (server != map_->processes.end()) {
            return static_cast<std::size_t>(server - map_->processes.begin());
        }
        std::vector<int> arrows(map_->processes.size());
        for (const MapArrow& arrow : map_->arrows) {
            ++arrows[arrow.from];
            ++arrows[arrow.to];
        }
        return static_cast<std::size_t>(std::ranges::max_element(arrows) - arrows.begin());
    }

    /// Those that fork or are forked stand on the right, and the others on the left. Where that would leave one side
    /// much the taller, its last boxes cross over.
    void chooseColumns() {
        constexpr int allowed = 7;
        std::vector<int> weights(map_->processes.size(), 1);
        std::vector<bool> forks(map_->processes.size());
        for (const MapArrow& arrow : map_->arrows) {
            weights[spokeOf(arrow)] += isLevel(arrow) ? 1 : 0;
            forks[arrow.from] = forks[arrow.from] || arrow.mark == Mark::Fork;
            if (arrow.mark == Mark::Fork || arrow.mark == Mark::Socket) {
                onRight_[arrow.from] = onRight_[arrow.to] = true;
            }
        }
        // Without a fork, the first to act asks and the others answer.
        const bool anyFork = std::ranges::count(onRight_, true) > 0;
        const std::size_t first = hub_ == 0 ? 1 : 0;
        int lean = 0;
        for (std::size_t process = 0; process < weights.size(); ++process) {
            const bool helps = map_->processes[process].hue == Hue::Olive;
            onRight_[process] = onRight_[process] || (!anyFork && process != first && !helps);
            lean += process == hub_ ? 0 : (onRight_[process] ? weights[process] : -weights[process]);
        }
        for (std::size_t process = weights.size(); process-- > 0 && std::abs(lean) > allowed;) {
            const int after = lean + (onRight_[process] ? -2 : 2) * weights[process];
            if (process != hub_ && !forks[process] && std::abs(after) < std::abs(lean)) {
                onRight_[process] = !onRight_[process];
                lean = after;
            }
        }
    }

    [[nodiscard]] std::vector<std::size_t> columnOn(bool right) const {
        std::vector<std::size_t> column;
        for (std::size_t process = 0; process < onRight_.size(); ++process) {
            if (process != hub_ && onRight_[process] == right) {
                column.push_back(process);
            }
        }
        return column;
    }

    /// The first arrow from a box to the one just beneath it goes straight down.
    [[nodiscard]] bool goesDown(std::size_t index) const {
        const MapArrow& arrow = map_->arrows[index];
        const std::vector<std::size_t> column = columnOn(onRight_[arrow.from]);
        const auto from = std::ranges::find(column, arrow.from);
        const auto same = [&](const MapArrow& other) { return other.from == arrow.from && other.to == arrow.to; };
        return !isLevel(arrow) && from + 1 != column.end() && *(from + 1) == arrow.to &&
               std::ranges::none_of(std::span(map_->arrows).first(index), same);
    }

    /// The processes that send an arrow round the outside, each along a rail of its own.
    [[nodiscard]] std::vector<std::size_t> railOwners() const {
        std::vector<std::size_t> owners;
        for (std::size_t index = 0; index < map_->arrows.size(); ++index) {
            const MapArrow& arrow = map_->arrows[index];
            if (!isLevel(arrow) && !goesDown(index) && std::ranges::count(owners, arrow.from) == 0) {
                owners.push_back(arrow.from);
            }
        }
        return owners;
    }

    [[nodiscard]] Heading headingFor(std::size_t process) const {
        const Heading whole = headingOf(map_->processes[process].name);
        const auto fitted = [&](const std::string& text, Font font) {
            return measure_->widthOf(text, font) <= widestName ? text : measure_->elide(text, font, widestName);
        };
        return {.prefix = fitted(whole.prefix, Font::Thread), .name = fitted(whole.name, Font::Process)};
    }

    [[nodiscard]] double boxWidthOf(std::span<const std::size_t> processes) const {
        double width = 0;
        for (const std::size_t process : processes) {
            const Heading heading = headingFor(process);
            width = std::max({width, 112.0, measure_->widthOf(heading.name, Font::Process) + 20,
                              measure_->widthOf(heading.prefix, Font::Thread) + 20});
            for (std::size_t index = 0; index < types_.size(); ++index) {
                const bool arrives = !isLevel(map_->arrows[index]) && map_->arrows[index].to == process;
                width = std::max(width, arrives ? types_[index].wide() + badge_ + 36 : 0);
            }
        }
        return std::ceil(width);
    }

    /// What the labels between the middle and that side need, on two lines or on one.
    [[nodiscard]] double gapFor(bool right, double (LabelType::*width)() const) const {
        double gap = columnOn(right).empty() ? 0 : 60;
        for (std::size_t index = 0; index < types_.size(); ++index) {
            const MapArrow& arrow = map_->arrows[index];
            if (!isLevel(arrow) || onRight_[spokeOf(arrow)] != right) {
                continue;
            }
            gap = std::max(gap, std::min(widestGap, (types_[index].*width)() + badge_ + 4 + (2 * labelInset)));
            for (const std::string& method :
                 spacing_.methods ? std::span(arrow.methods) : std::span<const std::string>()) {
                gap = std::max(gap, measure_->widthOf(method, Font::SmallCode) + (2 * labelInset));
            }
        }
        return std::ceil(gap);
    }

    void placeAcross(double width) {
        const std::size_t rails = railOwners().size();
        const double outside = rails == 0 ? 1 : railGap * (static_cast<double>(rails) + 1) + 2;
        const std::array widths{boxWidthOf(columnOn(false)), boxWidthOf({&hub_, 1}), boxWidthOf(columnOn(true))};
        std::array gaps{gapFor(false, &LabelType::narrow), gapFor(true, &LabelType::narrow)};
        const auto spare = [&] {
            return width - (2 * outside) - std::accumulate(widths.begin(), widths.end(), 0.0) - gaps[0] - gaps[1];
        };
        const std::array wanted{gapFor(false, &LabelType::wide), gapFor(true, &LabelType::wide)};
        for (const std::size_t side : {0U, 1U}) {
            gaps.at(side) += std::clamp(wanted.at(side) - gaps.at(side), 0.0, std::max(0.0, spare()));
        }
        const double share = std::floor(std::max(0.0, spare()) / 2);
        for (double& gap : gaps) {
            gap = gap == 0 ? 0 : std::max(gap, std::min(widestGap, gap + share));
        }
        const double left = outside + std::floor(std::max(0.0, spare()) / 2);
        const double middle = left + widths[0] + gaps[0];
        for (std::size_t process = 0; process < onRight_.size(); ++process) {
            const std::size_t column = process == hub_ ? 1 : (onRight_[process] ? 2 : 0);
            layout_.boxes[process].box = {.x = std::array{left, middle, middle + widths[1] + gaps[1]}.at(column),
                                          .width = widths.at(column)};
        }
        layout_.width = width - std::min(0.0, spare());
    }

    void setLabel(std::size_t index, Point corner, TextBlock block) {
        MapArrowShape& shape = layout_.arrows[index];
        shape.badge = {corner.x, corner.y, badge_, size::labelLine};
        shape.label = {corner.x + badge_ + 2, corner.y - 1, block.width + 6, block.height + 2};
        for (Run& run : block.runs) {
            run.start = run.start + Point{shape.label.x + 3, corner.y};
        }
        shape.runs = std::move(block.runs);
    }

    /// Returns the height that it takes.
    double placeLevel(std::size_t index, double top) {
        const MapArrow& arrow = map_->arrows[index];
        const Box& from = layout_.boxes[arrow.from].box;
        const Box& to = layout_.boxes[arrow.to].box;
        const auto [start, end] = from.x < to.x ? std::pair(from.right(), to.x) : std::pair(from.x, to.right());
        const double middle = (start + end) / 2;
        const TextBlock block = types_[index].setIn(std::abs(end - start) - badge_ - 4 - (2 * labelInset));
        setLabel(index, {std::round(middle - ((badge_ + 8 + block.width) / 2)), top}, block);
        MapArrowShape& shape = layout_.arrows[index];
        double y = top + block.height + 5.5;
        shape.path = {{start, y}, {end, y}};
        y += 2;
        for (const std::string& method : spacing_.methods ? std::span(arrow.methods) : std::span<const std::string>()) {
            const Point left{middle - (measure_->widthOf(method, Font::SmallCode) / 2), y + (methodLine / 2) + 1};
            shape.runs.push_back({.text = method, .font = Font::SmallCode, .start = left, .aside = true});
            y += methodLine;
        }
        return std::ceil(y + spacing_.arrow - top);
    }

    /// Arrows that come round the outside are named in the box that they enter, above its heading.
    void placeSpoke(std::size_t process, double top) {
        Box& box = layout_.boxes[process].box;
        double arrivals = 0;
        double level = 0;
        for (std::size_t index = 0; index < map_->arrows.size(); ++index) {
            const MapArrow& arrow = map_->arrows[index];
            if (isLevel(arrow) && spokeOf(arrow) == process) {
                level += placeLevel(index, top + level + 2);
            } else if (!isLevel(arrow) && arrow.to == process && !goesDown(index)) {
                const TextBlock block = types_[index].setIn(box.width);
                const double x = onRight_[process] ? box.right() - badge_ - block.width - 14 : box.x + 6;
                setLabel(index, {x, top + arrivals + 6}, block);
                arrivals += arrivalHeight;
            }
        }
        box.y = top;
        box.height = std::max(level + 4, arrivals + headingHeight);
        placeHeading(process, (top + arrivals + box.bottom()) / 2);
    }

    void placeHeading(std::size_t process, double middle) {
        MapBox& shown = layout_.boxes[process];
        const Heading heading = headingFor(process);
        const auto add = [&](const std::string& text, Font font, double y) {
            const Point start{shown.box.centre() - (measure_->widthOf(text, font) / 2), y};
            shown.heading.push_back({.text = text, .font = font, .start = start, .aside = font == Font::Thread});
        };
        if (!heading.prefix.empty()) {
            add(heading.prefix, Font::Thread, middle - 15);
        }
        add(heading.name, Font::Process, middle);
        shown.status = {shown.box.centre(), middle + 17};
    }

    /// Returns the column's bottom.
    double placeColumn(bool right, double top) {
        constexpr double forADownArrow = 40;
        const std::vector<std::size_t> column = columnOn(right);
        double bottom = top;
        for (const std::size_t process : column) {
            bool enteredFromAbove = false;
            for (std::size_t index = 0; index < map_->arrows.size(); ++index) {
                enteredFromAbove = enteredFromAbove || (map_->arrows[index].to == process && goesDown(index));
            }
            const double gap = enteredFromAbove ? std::max(forADownArrow, spacing_.boxes) : spacing_.boxes;
            placeSpoke(process, bottom + (process == column.front() ? 0 : gap));
            bottom = layout_.boxes[process].box.bottom();
        }
        return bottom;
    }

    void placeDown() {
        const std::vector<std::size_t> owners = railOwners();
        const bool crosses = std::ranges::any_of(map_->arrows, [&](const MapArrow& arrow) {
            return !isLevel(arrow) && onRight_[arrow.from] != onRight_[arrow.to];
        });
        const double top = crosses ? (railGap * static_cast<double>(owners.size())) + 4 : 1;
        const double bottom = std::max({placeColumn(false, top), placeColumn(true, top), top + headingHeight});
        Box& hub = layout_.boxes[hub_].box;
        hub.y = top;
        hub.height = bottom - top;
        placeHeading(hub_, hub.middle());
        layout_.height = bottom + 1;

        for (std::size_t index = 0; index < map_->arrows.size(); ++index) {
            const MapArrow& arrow = map_->arrows[index];
            if (goesDown(index)) {
                placeDownward(index);
            } else if (!isLevel(arrow)) {
                const auto rail = std::ranges::find(owners, arrow.from) - owners.begin();
                placeRound(index, railGap * static_cast<double>(rail + 1), top);
            }
        }
    }

    void placeDownward(std::size_t index) {
        const Box& from = layout_.boxes[map_->arrows[index].from].box;
        const Box& to = layout_.boxes[map_->arrows[index].to].box;
        const double x = from.x + 16;
        layout_.arrows[index].path = {{x, from.bottom()}, {x, to.y}};
        setLabel(index, {x + 10, std::round((from.bottom() + to.y - size::labelLine) / 2)},
                 types_[index].setIn(from.width));
    }

    void placeRound(std::size_t index, double away, double top) {
        const MapArrow& arrow = map_->arrows[index];
        const auto edgeOf = [&](std::size_t process, double beyond) {
            const Box& box = layout_.boxes[process].box;
            return onRight_[process] ? box.right() + beyond : box.x - beyond;
        };
        const double leaves = layout_.boxes[arrow.from].box.bottom() - 12;
        const double arrives = layout_.arrows[index].badge.middle();
        const double out = away + railGap - 4;
        std::vector<Point>& path = layout_.arrows[index].path;
        path = {{edgeOf(arrow.from, 0), leaves}, {edgeOf(arrow.from, out), leaves}};
        if (onRight_[arrow.from] != onRight_[arrow.to]) {
            path.insert(path.end(), {{edgeOf(arrow.from, out), top - away}, {edgeOf(arrow.to, out), top - away}});
        }
        path.insert(path.end(), {{edgeOf(arrow.to, out), arrives}, {edgeOf(arrow.to, 0), arrives}});
    }

    const FlowMap* map_;
    const Measure* measure_;
    Spacing spacing_;
    std::size_t hub_;
    double badge_;
    std::vector<bool> onRight_;
    std::vector<LabelType> types_;
    MapLayout layout_;
};

} // namespace

MapLayout MapLayout::of(const FlowMap& map, const Measure& measure, double width, double height) {
    MapLayout layout{.width = width};
    for (const Spacing spacing :
         {Spacing{true, 16, 30}, Spacing{true, 7, 16}, Spacing{false, 9, 16}, Spacing{false, 4, 8}}) {
        if (!map.processes.empty()) {
            layout = MapArranger(map, measure, width, spacing).take();
        }
        if (layout.width <= width && layout.height <= height) {
            break;
        }
    }
    return layout;
}

} // namespace launchscope::diagram
