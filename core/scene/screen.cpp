#include "core/scene/screen.h"

#include <ranges>

namespace launchscope::scene {

using trace::Field;

namespace {

constexpr std::size_t mostRecentTasks = 20;

std::string bootProgressOf(const trace::Snapshot& now, const text::Catalog& catalog) {
    if (const auto user = now.device(Field::UserState); !user.empty() && user != "BOOTING") {
        return catalog.text("window.device.userState", {{"state", user}});
    }
    const auto phase = now.device(Field::BootPhase);
    return phase.empty() ? std::string() : catalog.text("window.device.bootPhase", {{"phase", phase}});
}

std::vector<std::string> entriesOf(std::string_view joined) {
    std::vector<std::string> entries;
    for (const auto part : std::views::split(joined, std::string_view(" | "))) {
        entries.emplace_back(part.begin(), part.end());
    }
    return entries;
}

} // namespace

Screen screenAt(const trace::Trace& trace, trace::StepId step, const Apps& apps, const text::Catalog& catalog) {
    const trace::Snapshot now(trace, step);
    const auto tileOf = [&](std::string_view target, std::string_view component) {
        return Tile{.target = std::string(target),
                    .label = apps.labelOf(packageOf(component)),
                    .detail = std::string(classOf(component)),
                    .hue = diagram::hueOf(trace, packageOf(component))};
    };
    Screen screen{.kind = std::string(now.device(Field::Screen).empty() ? "off" : now.device(Field::Screen)),
                  .app = tileOf(now.device(Field::Showing), now.device(Field::Showing)),
                  .toast = std::string(now.device(Field::Toast)),
                  .bootProgress = bootProgressOf(now, catalog)};
    for (const std::string& entry : entriesOf(now.device(Field::Recents))) {
        if (const auto space = entry.find(' '); screen.recents.size() < mostRecentTasks) {
            screen.recents.push_back(tileOf(entry.substr(0, space), entry.substr(space + 1)));
        }
    }
    for (const std::string& component : entriesOf(now.device(Field::Choices))) {
        screen.choices.push_back(tileOf(component, component));
    }
    return screen;
}

std::vector<Tile> iconsOf(const trace::Trace& trace, const Apps& apps) {
    std::vector<Tile> tiles;
    for (const Icon& icon : apps.icons()) {
        tiles.push_back({.target = icon.target,
                         .label = icon.label,
                         .detail = icon.package,
                         .hue = diagram::hueOf(trace, icon.package)});
    }
    return tiles;
}

} // namespace launchscope::scene
