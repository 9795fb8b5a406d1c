#include "core/drawing/phone_painter.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace launchscope::drawing {

using diagram::Font;

namespace {

/// The sizes that depend on which way up the phone is.
struct Posture {
    Box body;
    Box display;
    /// Of the rotate and power keys. On its side the phone has no room for them, and they stand out of its edge.
    double deviceKeysTop = 0;
    Box firstKey;
    /// From one key to the next.
    Point keyStep;
    /// Of a title bar, a button or an entry of a list.
    double line = 0;
    double badge = 0;
    /// The most lines that a message may have.
    std::size_t lines = 0;
};

constexpr Posture upright{.body = phoneBox,
                          .display = {5, 24, 122, 174},
                          .deviceKeysTop = 2,
                          .firstKey = {5, 198, 122.0 / 3, 29},
                          .keyStep = {122.0 / 3, 0},
                          .line = 28,
                          .badge = 33,
                          .lines = 4};
constexpr Posture onItsSide{.body = {0, 68, phoneBox.width, 92},
                            .display = {5, 73, 105, 82},
                            .deviceKeysTop = 48,
                            .firstKey = {110, 75, 21, 26},
                            .keyStep = {0, 26},
                            .line = 20,
                            .badge = 22,
                            .lines = 3};

std::string initialOf(std::string_view label) {
    std::size_t end = std::min<std::size_t>(label.size(), 1);
    while (end < label.size() && (static_cast<unsigned char>(label[end]) & 0xc0U) == 0x80) {
        ++end;
    }
    return std::string(label.substr(0, end));
}

/// Clockwise, in degrees from the top.
std::vector<Point> arcAround(Point centre, double radius, int from, int to) {
    std::vector<Point> points;
    for (int degrees = from; degrees <= to; degrees += 30) {
        const double angle = degrees * std::numbers::pi / 180;
        points.push_back(centre + Point{radius * std::sin(angle), -radius * std::cos(angle)});
    }
    return points;
}

class PhonePainter {
public:
    PhonePainter(Canvas& canvas, const diagram::Measure& measure, const text::Catalog& catalog, const Posture& posture)
        : canvas_(&canvas), measure_(&measure), catalog_(&catalog), posture_(posture), display_(posture.display) {}

    void paint(const scene::Screen& screen, std::span<const scene::Tile> icons) const {
        canvas_->card(posture_.body.grown(-0.5), 14, {Ink::Muted, Wash::Light}, {Ink::Muted});
        if (screen.kind == "launcher") {
            paintIcons(icons);
        } else if (screen.kind == "chooser" || screen.kind == "recents") {
            paintList(screen.kind, screen.kind == "chooser" ? screen.choices : screen.recents);
        } else if (screen.kind == "app" || screen.kind == "splash") {
            paintApp(screen);
        } else {
            paintMessage(screen);
        }
        if (!screen.dialog.title.empty()) {
            paintDialog(screen.dialog);
        } else if (!screen.toast.empty()) {
            const Box toast = stripAt(display_.height - 50, 50);
            canvas_->card(toast, 3, {Ink::Danger}, {});
            write(screen.toast, Font::Thread, toast, Ink::Paper, 3);
        }
        paintDeviceKeys(screen.kind == "asleep");
        paintNavigationKeys();
    }

private:
    /// In the middle of the box.
    void write(std::string_view text, Font font, const Box& box, Ink ink, std::size_t mostLines = 1) const {
        const std::string line = diagram::oneLine(text);
        const double room = box.width - 4;
        const auto lines = mostLines == 1 ? std::vector{measure_->elide(line, font, room)}
                                          : measure_->wrapAtMost(line, font, room, mostLines);
        double y = box.middle() - (diagram::size::labelLine * (static_cast<double>(lines.size()) - 1) / 2);
        for (const std::string& each : lines) {
            canvas_->text(
                {.text = each, .font = font, .start = {box.centre() - (measure_->widthOf(each, font) / 2), y}}, {ink});
            y += diagram::size::labelLine;
        }
    }

    [[nodiscard]] Box stripAt(double top, double height) const {
        return {display_.x, display_.y + top, display_.width, height};
    }

    void paintBadge(const scene::Tile& tile, const Box& box) const {
        canvas_->card(box, box.width * 0.3, {inkOf(tile.hue)}, {});
        write(initialOf(tile.label), box.width > 36 ? Font::Title : Font::Process, box, Ink::Paper);
    }

    void paintButton(std::string_view action, std::string_view target, const std::string& label, double top) const {
        const std::string name = buttonFor(action, target);
        const Grouping button(*canvas_, {.part = Part::Button, .tip = label, .name = name});
        const Box box{display_.x + 4, display_.y + top, display_.width - 8, posture_.line - 4};
        canvas_->card(box, 5, {Ink::Paper}, {Ink::Border});
        write(label, Font::Thread, box, Ink::Text);
    }

    void paintIcons(std::span<const scene::Tile> icons) const {
        const double cellHeight = posture_.badge * 1.75;
        const auto rows = static_cast<std::size_t>(display_.height / cellHeight);
        canvas_->card(display_, 3, {Ink::Teal, Wash::Light}, {});
        for (std::size_t at = 0; at < std::min(icons.size(), 2 * rows); ++at) {
            const std::size_t line = at / 2;
            const Box cell{display_.x + (static_cast<double>(at % 2) * display_.width / 2),
                           display_.y + (posture_.badge / 5) + (static_cast<double>(line) * cellHeight),
                           display_.width / 2, cellHeight};
            const std::string name = buttonFor("tap", icons[at].target);
            const Grouping button(*canvas_, {.part = Part::Button, .tip = icons[at].label, .name = name});
            paintBadge(icons[at], {cell.centre() - (posture_.badge / 2), cell.y, posture_.badge, posture_.badge});
            write(icons[at].label, Font::Thread, {cell.x, cell.y + posture_.badge, cell.width, posture_.badge * 0.65},
                  Ink::Text);
        }
    }

    void paintList(const std::string& kind, std::span<const scene::Tile> tiles) const {
        const std::size_t mostTiles = static_cast<std::size_t>(display_.height / posture_.line) - 1;
        canvas_->card(display_, 3, {Ink::Teal, Wash::Light}, {});
        write(catalog_->text("window.device." + kind), Font::Phase, stripAt(0, posture_.line), Ink::Text);
        for (std::size_t at = 0; at < std::min(tiles.size(), mostTiles); ++at) {
            paintButton(kind == "chooser" ? "choose" : "recents", tiles[at].target,
                        tiles[at].label + " · " + tiles[at].detail, posture_.line * static_cast<double>(at + 1));
        }
    }

    void paintApp(const scene::Screen& screen) const {
        const Ink hue = inkOf(screen.app.hue);
        if (screen.kind == "splash") {
            canvas_->card(display_, 3, {hue, Wash::Faint}, {});
            const double size = posture_.badge + 14;
            paintBadge(screen.app, {display_.centre() - (size / 2), display_.middle() + 7 - size, size, size});
            write(catalog_->text("window.device.screen.splash"), Font::Thread, stripAt((display_.height / 2) + 13, 20),
                  Ink::Muted);
            return;
        }
        canvas_->card(display_, 3, {Ink::Paper}, {});
        const double line = posture_.line;
        canvas_->card(stripAt(0, line), 3, {hue}, {});
        write(screen.app.label, Font::Process, stripAt(0, line), Ink::Paper);
        write(screen.app.detail, Font::Words, stripAt(line, display_.height - (3 * line)), Ink::Text,
              screen.landscape ? 1 : 3);
        paintButton("start", {}, catalog_->text("window.device.startActivity"), display_.height - (2 * line));
        paintButton("finish", {}, catalog_->text("window.device.finish"), display_.height - line);
    }

    void paintMessage(const scene::Screen& screen) const {
        const bool dark = screen.kind == "off" || screen.kind == "asleep";
        const double below = display_.height * 0.62;
        canvas_->card(display_, 3, {Ink::Muted, dark ? Wash::Half : Wash::Faint}, {});
        write(catalog_->text("window.device.screen." + screen.kind), Font::Phase, stripAt(below * 0.3, below * 0.7),
              Ink::Text, posture_.lines);
        if (screen.kind == "lockScreen" || screen.kind == "asleep") {
            const std::string action = dark ? "wake" : "unlock";
            paintButton(action, {}, catalog_->text("window.device." + action), below);
        } else if (screen.kind == "bootAnimation" || screen.kind == "starting") {
            write(screen.bootProgress, Font::Thread, stripAt(100, 50), Ink::Muted, 3);
        }
    }

    /// Its buttons are only a picture. The canvas has no translucent ink, so it hides the screen beneath.
    void paintDialog(const scene::Dialog& dialog) const {
        constexpr double titleHeight = 44;
        constexpr double buttonHeight = 15;
        const double height = titleHeight + (buttonHeight * static_cast<double>(dialog.buttons.size())) + 4;
        canvas_->card(display_, 3, {Ink::Muted, Wash::Half}, {});
        Box box{display_.x + 4, display_.middle() - (height / 2), display_.width - 8, height};
        canvas_->card(box, 5, {Ink::Paper}, {Ink::Danger});
        box.height = titleHeight;
        write(dialog.title, Font::Phase, box, Ink::Text, 3);
        for (const std::string& button : dialog.buttons) {
            box = {box.x, box.bottom(), box.width, buttonHeight};
            write(button, Font::Thread, box, Ink::Muted);
        }
    }

    void paintDeviceKeys(bool asleep) const {
        constexpr double radius = 5.5;
        const Stroke stroke{{Ink::Text}, 1.2};
        const auto paintKey = [&](const std::string& name, const std::string& words, double left,
                                  const auto& paintSign) {
            const std::string label = catalog_->text("window.device." + words);
            const Grouping button(*canvas_, {.part = Part::Button, .tip = label, .name = name});
            const Box key{posture_.body.centre() + left, posture_.deviceKeysTop, 38, 20};
            canvas_->card(key, 6, {Ink::Muted, Wash::Light}, {});
            paintSign(Point{key.centre(), key.middle() + 0.5});
        };
        paintKey("rotate", "rotate", -39, [&](Point centre) {
            canvas_->line(arcAround(centre, radius, 90, 360), stroke);
            const Point tip = centre + Point{0, -radius};
            canvas_->polygon(std::array{tip + Point{0, -3}, tip + Point{4, 0}, tip + Point{0, 3}}, {Ink::Text}, {});
        });
        paintKey(asleep ? "wake" : "sleep", asleep ? "screenOn" : "screenOff", 1, [&](Point centre) {
            canvas_->line(arcAround(centre, radius, 45, 315), stroke);
            canvas_->line(std::array{centre, centre + Point{0, -radius - 1}}, stroke);
        });
    }

    void paintNavigationKeys() const {
        Box key = posture_.firstKey;
        for (const std::string name : {"back", "home", "recents"}) {
            const std::string label = catalog_->text("window.device." + name);
            const Grouping button(*canvas_, {.part = Part::Button, .tip = label, .name = name});
            const Point centre{key.centre(), key.middle()};
            canvas_->card(key.grown(-2), 6, {Ink::Muted, Wash::Light}, {});
            if (name == "back") {
                canvas_->polygon(std::array{centre + Point{-6, 0}, centre + Point{5, -6}, centre + Point{5, 6}}, {},
                                 {{Ink::Text}, 1.2});
            } else {
                canvas_->card(Box{.x = centre.x, .y = centre.y}.grown(5.5), name == "home" ? 5.5 : 1, {}, {Ink::Text});
            }
            key.x += posture_.keyStep.x;
            key.y += posture_.keyStep.y;
        }
    }

    Canvas* canvas_;
    const diagram::Measure* measure_;
    const text::Catalog* catalog_;
    Posture posture_;
    Box display_;
};

} // namespace

std::string buttonFor(std::string_view action, std::string_view target) {
    return std::string(action).append(target.empty() ? "" : " ").append(target);
}

void drawPhone(Canvas& canvas, const scene::Screen& screen, std::span<const scene::Tile> icons,
               const diagram::Measure& measure, const text::Catalog& catalog) {
    PhonePainter(canvas, measure, catalog, screen.landscape ? onItsSide : upright).paint(screen, icons);
}

} // namespace launchscope::drawing
