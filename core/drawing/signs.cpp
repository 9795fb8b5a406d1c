#include "core/drawing/signs.h"

namespace launchscope::drawing {

using diagram::Mark;

namespace {

Stroke strokeOf(Mark mark, Colour colour, double weight) {
    switch (mark) {
    case Mark::Binder:
        return {colour, 1.9 * weight};
    case Mark::Oneway:
        return {colour, 1.6 * weight, Dash::Long};
    case Mark::Fork:
        return {colour, 2.6 * weight, Dash::Short};
    case Mark::Message:
        return {colour, 1.5 * weight, Dash::DashDot};
    case Mark::Reply:
        return {colour, 1.1 * weight, Dash::Short};
    default:
        return {colour, 1.1 * weight};
    }
}

void drawDot(Canvas& canvas, Point centre, double radius, Colour fill, Colour border) {
    canvas.card(Box{.x = centre.x, .y = centre.y}.grown(radius), radius, fill, border);
}

/// Returns how far short of the tip the line must stop.
double drawHead(Canvas& canvas, Mark mark, Point tip, Point along, Colour colour) {
    const auto at = [&](double back, double aside) {
        return tip + Point{(-along.x * back) + (along.y * aside), (-along.y * back) + (along.x * aside)};
    };
    const Stroke outline{colour, 1.3};
    switch (mark) {
    case Mark::Binder:
    case Mark::Oneway:
        canvas.polygon(std::array{at(1, 0), at(11, -4), at(11, 4)}, mark == Mark::Oneway ? Colour{Ink::Paper} : colour,
                       outline);
        return 11;
    case Mark::Socket:
        canvas.polygon(std::array{at(1, 0), at(8, -4.5), at(8, 4.5)}, colour, outline);
        canvas.polygon(std::array{at(8, 0), at(15, -4.5), at(15, 4.5)}, colour, outline);
        return 15;
    case Mark::Fork:
        drawDot(canvas, at(diagram::size::forkDot, 0), diagram::size::forkDot, colour, {});
        return 2 * diagram::size::forkDot;
    case Mark::Message:
        canvas.polygon(std::array{at(1, 0), at(10, -4), at(7, 0), at(10, 4)}, colour, outline);
        return 7;
    case Mark::Call:
    case Mark::Callback:
        canvas.polygon(std::array{at(0, 0), at(8, -3), at(8, 3)}, colour, {});
        return 7;
    default:
        canvas.line(std::array{at(8, -3.5), at(1, 0), at(8, 3.5)}, outline);
        return 1;
    }
}

} // namespace

Ink inkOf(Mark mark) {
    switch (mark) {
    case Mark::Binder:
    case Mark::Oneway:
        return Ink::Binder;
    case Mark::Socket:
        return Ink::Socket;
    case Mark::Fork:
        return Ink::Fork;
    case Mark::Message:
    case Mark::Post:
        return Ink::Message;
    case Mark::Branch:
        return Ink::Decision;
    case Mark::Throw:
    case Mark::Death:
        return Ink::Danger;
    case Mark::Reply:
    case Mark::Log:
    case Mark::Update:
        return Ink::Muted;
    default:
        return Ink::Text;
    }
}

void drawArrow(Canvas& canvas, Mark mark, std::vector<Point> path, Colour colour, double weight) {
    const Point before = path[path.size() - 2];
    const Point along = path.back().y == before.y ? Point{path.back().x >= before.x ? 1.0 : -1.0, 0}
                                                  : Point{0, path.back().y > before.y ? 1.0 : -1.0};
    const double head = drawHead(canvas, mark, path.back(), along, colour);
    path.back() = path.back() + Point{-along.x * head, -along.y * head};
    const Stroke stroke = strokeOf(mark, colour, weight);
    if (mark == Mark::Socket) {
        for (const double aside : {-1.7, 1.7}) {
            std::vector<Point> rail = path;
            for (Point& point : rail) {
                const bool turns = path.size() > 2;
                point = point + Point{turns || along.x == 0 ? aside : 0, turns || along.y == 0 ? aside : 0};
            }
            canvas.line(rail, stroke);
        }
    } else {
        canvas.line(path, stroke);
    }
    if (mark == Mark::Input) {
        drawDot(canvas, path.front(), 3, {Ink::Paper}, colour);
    }
}

void drawSign(Canvas& canvas, Mark mark, Point centre, Colour colour) {
    const auto at = [&](double x, double y) { return centre + Point{x, y}; };
    const Stroke stroke{colour, mark == Mark::Death ? 2.4 : 1.2};
    switch (mark) {
    case Mark::Branch:
        canvas.polygon(std::array{at(0, -5.5), at(5.5, 0), at(0, 5.5), at(-5.5, 0)}, {}, stroke);
        break;
    case Mark::Post:
        canvas.line(std::array{at(5.5, -4), at(5.5, 4), at(-5.5, 4), at(-5.5, -4), at(5.5, -4), at(0, 1), at(-5.5, -4)},
                    stroke);
        break;
    case Mark::Log: {
        const Point corner{std::round(centre.x) - 5, std::round(centre.y) - 5};
        canvas.fill(std::array{Box{corner.x, corner.y, 10, 1}, Box{corner.x, corner.y + 4, 10, 1},
                               Box{corner.x, corner.y + 8, 6, 1}},
                    colour);
        break;
    }
    case Mark::Throw:
        canvas.polygon(std::array{at(2, -6), at(-4, 1), at(0, 1), at(-2, 6), at(4, -1), at(0, -1)}, colour, stroke);
        break;
    case Mark::Death:
        canvas.line(std::array{at(-5, -5), at(5, 5)}, stroke);
        canvas.line(std::array{at(-5, 5), at(5, -5)}, stroke);
        break;
    default:
        break;
    }
}

void drawRing(Canvas& canvas, const Box& box) {
    for (const double distance : {2.0, 2.8, 3.6, 4.4}) {
        canvas.card(box.grown(distance), distance + 4, {}, {Ink::Decision});
    }
}

void drawBadge(Canvas& canvas, const diagram::Measure& measure, const Box& box, std::size_t number, Colour colour) {
    const std::string digits = std::to_string(number);
    const Point start{box.centre() - (measure.widthOf(digits, diagram::Font::Phase) / 2), box.middle()};
    const bool hollow = colour.wash != Wash::Full;
    canvas.card(box, box.height / 2, hollow ? Colour{Ink::Paper} : colour, hollow ? colour : Colour());
    canvas.text({.text = digits, .font = diagram::Font::Phase, .start = start}, {hollow ? Ink::Muted : Ink::Paper});
}

} // namespace launchscope::drawing
