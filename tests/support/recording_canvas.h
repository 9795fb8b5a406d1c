#pragma once

#include "core/drawing/canvas.h"

#include <algorithm>
#include <string>

namespace launchscope::testing_support {

/// Keeps where text, bars and lines are really drawn, and says what is wrong with that.
class RecordingCanvas : public drawing::Canvas {
public:
    enum class Kind : std::uint8_t { Text, Bar, Lifeline, Line };
    struct Item {
        Kind kind = Kind::Text;
        diagram::Box box;
        std::string text;
    };

    explicit RecordingCanvas(const diagram::Measure& measure) : measure_(&measure) {}

    void begin(const drawing::Group& group) override {
        groups_.push_back({.part = group.part, .offset = groups_.back().offset + group.offset});
    }
    void end() override { groups_.pop_back(); }
    void fill(std::span<const diagram::Box> boxes, drawing::Colour /*colour*/) override {
        const drawing::Part part = groups_.back().part;
        for (const diagram::Box& box : boxes) {
            if (part == drawing::Part::Bars || part == drawing::Part::Lifelines) {
                add(part == drawing::Part::Bars ? Kind::Bar : Kind::Lifeline, box);
            }
        }
    }
    void card(const diagram::Box& box, double /*radius*/, drawing::Colour colour, drawing::Colour /*border*/) override {
        fill({&box, 1}, colour);
    }
    void line(std::span<const diagram::Point> points, const drawing::Stroke& /*stroke*/) override {
        for (std::size_t next = 1; next < points.size(); ++next) {
            const auto [left, right] = std::minmax(points[next - 1].x, points[next].x);
            const auto [top, bottom] = std::minmax(points[next - 1].y, points[next].y);
            add(Kind::Line, diagram::Box{left, top, right - left, bottom - top}.grown(0.6));
        }
    }
    void polygon(std::span<const diagram::Point> /*points*/, drawing::Colour /*fill*/,
                 const drawing::Stroke& /*stroke*/) override {}
    void text(const diagram::Run& run, drawing::Colour /*colour*/) override {
        const double size = diagram::faceOf(run.font).pixels;
        add(Kind::Text, {run.start.x, run.start.y - (size / 2), measure_->widthOf(run.text, run.font), size}, run.text);
    }

    /// All the text, in the order in which it was drawn, without spaces: lines may break at those.
    [[nodiscard]] std::string letters() const {
        std::string all;
        for (const Item& item : items_) {
            all += item.text;
        }
        return withoutSpaces(std::move(all));
    }
    static std::string withoutSpaces(std::string text) {
        std::erase(text, ' ');
        return text;
    }

    /// Each text that leaves the area, or lies across another text, a bar or a line. The first few are enough.
    [[nodiscard]] std::vector<std::string> faultsWithin(const diagram::Box& area) const {
        constexpr std::size_t enough = 5;
        std::vector<const Item*> sorted;
        sorted.reserve(items_.size());
        for (const Item& item : items_) {
            sorted.push_back(&item);
        }
        std::ranges::sort(sorted, {}, [](const Item* item) { return item->box.y; });
        std::vector<std::string> faults;
        for (auto at = sorted.begin(); at != sorted.end() && faults.size() < enough; ++at) {
            const Item& one = **at;
            const diagram::Box slack = area.grown(touch);
            if (one.kind == Kind::Text &&
                !(slack.contains({one.box.x, one.box.y}) && slack.contains({one.box.right(), one.box.bottom()}))) {
                faults.push_back("'" + one.text + "' is cut off");
            }
            for (auto next = at + 1; next != sorted.end() && (*next)->box.y < one.box.bottom() - touch; ++next) {
                const Item& other = **next;
                if ((one.kind == Kind::Text || other.kind == Kind::Text) && one.box.x < other.box.right() - touch &&
                    other.box.x < one.box.right() - touch) {
                    faults.push_back(nameOf(one) + " lies across " + nameOf(other) + " at " +
                                     std::to_string(other.box.y));
                }
            }
        }
        return faults;
    }

private:
    /// Boxes may share an edge.
    static constexpr double touch = 0.5;

    static std::string nameOf(const Item& item) {
        const std::array<std::string, 4> names{"'" + item.text + "'", "a bar", "a lifeline", "a line"};
        return names.at(static_cast<std::size_t>(item.kind));
    }
    void add(Kind kind, diagram::Box box, std::string text = {}) {
        box.x += groups_.back().offset.x;
        box.y += groups_.back().offset.y;
        items_.push_back({.kind = kind, .box = box, .text = std::move(text)});
    }

    const diagram::Measure* measure_;
    std::vector<drawing::Group> groups_{{}};
    std::vector<Item> items_;
};

} // namespace launchscope::testing_support
