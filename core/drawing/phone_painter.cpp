#include "core/drawing/phone_painter.h"

#include <algorithm>

namespace launchscope::drawing {

using diagram::Font;

namespace {

constexpr Box phoneDisplay{.x = 5, .y = 12, .width = phoneBox.width - 10, .height = phoneBox.height - 42};

std::string initialOf(std::string_view label) {
    std::size_t end = std::min<std::size_t>(label.size(), 1);
    while (end < label.size() && (static_cast<unsigned char>(label[end]) & 0xc0U) == 0x80) {
        ++end;
    }
    return std::string(label.substr(0, end));
}

class PhonePainter {
public:
    PhonePainter(Canvas& canvas, const diagram::Measure& measure, const text::Catalog& catalog)
        : canvas_(&canvas), measure_(&measure), catalog_(&catalog) {}

    void paint(const scene::Screen& screen, std::span<const scene::Tile> icons) const {
        canvas_->card(phoneBox.grown(-0.5), 14, {Ink::Muted, Wash::Light}, {Ink::Muted});
        if (screen.kind == "launcher") {
            paintIcons(icons);
        } else if (screen.kind == "chooser" || screen.kind == "recents") {
            paintList(screen.kind, screen.kind == "chooser" ? screen.choices : screen.recents);
        } else if (screen.kind == "app" || screen.kind == "splash") {
            paintApp(screen);
        } else {
            paintMessage(screen);
        }
        if (!screen.toast.empty()) {
            const Box toast{phoneDisplay.x, phoneDisplay.bottom() - 50, phoneDisplay.width, 50};
            canvas_->card(toast, 3, {Ink::Danger}, {});
            write(screen.toast, Font::Thread, toast, Ink::Paper, 3);
        }
        paintKeys();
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

    static Box stripAt(double top, double height) {
        return {phoneDisplay.x, phoneDisplay.y + top, phoneDisplay.width, height};
    }

    void paintBadge(const scene::Tile& tile, const Box& box) const {
        canvas_->card(box, box.width * 0.3, {inkOf(tile.hue)}, {});
        write(initialOf(tile.label), box.width > 36 ? Font::Title : Font::Process, box, Ink::Paper);
    }

    void paintButton(std::string_view action, std::string_view target, const std::string& label, double top) const {
        const std::string name = buttonFor(action, target);
        const Grouping button(*canvas_, {.part = Part::Button, .tip = label, .name = name});
        const Box box = stripAt(top, 30).grown(-4);
        canvas_->card(box, 5, {Ink::Paper}, {Ink::Border});
        write(label, Font::Thread, box, Ink::Text);
    }

    void paintIcons(std::span<const scene::Tile> icons) const {
        constexpr std::size_t mostIcons = 6;
        canvas_->card(phoneDisplay, 3, {Ink::Teal, Wash::Light}, {});
        for (std::size_t at = 0; at < std::min(icons.size(), mostIcons); ++at) {
            const std::size_t line = at / 2;
            const Box cell{phoneDisplay.x + (static_cast<double>(at % 2) * phoneDisplay.width / 2),
                           phoneDisplay.y + 9 + (static_cast<double>(line) * 58), phoneDisplay.width / 2, 54};
            const std::string name = buttonFor("tap", icons[at].target);
            const Grouping button(*canvas_, {.part = Part::Button, .tip = icons[at].label, .name = name});
            paintBadge(icons[at], {cell.centre() - 17, cell.y, 34, 34});
            write(icons[at].label, Font::Thread, {cell.x, cell.y + 36, cell.width, 16}, Ink::Text);
        }
    }

    void paintList(const std::string& kind, std::span<const scene::Tile> tiles) const {
        constexpr std::size_t mostTiles = 5;
        canvas_->card(phoneDisplay, 3, {Ink::Teal, Wash::Light}, {});
        write(catalog_->text("window.device." + kind), Font::Phase, stripAt(4, 22), Ink::Text);
        for (std::size_t at = 0; at < std::min(tiles.size(), mostTiles); ++at) {
            paintButton(kind == "chooser" ? "choose" : "recents", tiles[at].target,
                        tiles[at].label + " · " + tiles[at].detail, 28 + (30 * static_cast<double>(at)));
        }
    }

    void paintApp(const scene::Screen& screen) const {
        const Ink hue = inkOf(screen.app.hue);
        if (screen.kind == "splash") {
            canvas_->card(phoneDisplay, 3, {hue, Wash::Faint}, {});
            paintBadge(screen.app, {phoneDisplay.centre() - 24, phoneDisplay.y + 52, 48, 48});
            write(catalog_->text("window.device.screen.splash"), Font::Thread, stripAt(106, 20), Ink::Muted);
            return;
        }
        canvas_->card(phoneDisplay, 3, {Ink::Paper}, {});
        canvas_->card(stripAt(0, 28), 3, {hue}, {});
        write(screen.app.label, Font::Process, stripAt(0, 28), Ink::Paper);
        write(screen.app.detail, Font::Words, stripAt(30, 94), Ink::Text, 3);
        paintButton("start", {}, catalog_->text("window.device.startActivity"), phoneDisplay.height - 58);
        paintButton("finish", {}, catalog_->text("window.device.finish"), phoneDisplay.height - 32);
    }

    void paintMessage(const scene::Screen& screen) const {
        canvas_->card(phoneDisplay, 3, {Ink::Muted, screen.kind == "off" ? Wash::Half : Wash::Faint}, {});
        write(catalog_->text("window.device.screen." + screen.kind), Font::Phase, stripAt(40, 70), Ink::Text, 4);
        if (screen.kind == "lockScreen") {
            paintButton("unlock", {}, catalog_->text("window.device.unlock"), 112);
        } else if (screen.kind == "bootAnimation" || screen.kind == "starting") {
            write(screen.bootProgress, Font::Thread, stripAt(100, 50), Ink::Muted, 3);
        }
    }

    void paintKeys() const {
        Box key{phoneDisplay.x, phoneDisplay.bottom(), phoneDisplay.width / 3, 29};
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
            key.x += key.width;
        }
    }

    Canvas* canvas_;
    const diagram::Measure* measure_;
    const text::Catalog* catalog_;
};

} // namespace

std::string buttonFor(std::string_view action, std::string_view target) {
    return std::string(action).append(target.empty() ? "" : " ").append(target);
}

void drawPhone(Canvas& canvas, const scene::Screen& screen, std::span<const scene::Tile> icons,
               const diagram::Measure& measure, const text::Catalog& catalog) {
    PhonePainter(canvas, measure, catalog).paint(screen, icons);
}

} // namespace launchscope::drawing
