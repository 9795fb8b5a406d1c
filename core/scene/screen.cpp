#include "core/scene/screen.h"

namespace launchscope::scene {

using trace::Field;

namespace {

constexpr std::size_t mostRecentTasks = 20;

bool hasBooted(const trace::Snapshot& now) {
    const std::string_view user = now.device(Field::UserState);
    return !user.empty() && user != "BOOTING";
}

std::string_view kindOfScreen(const trace::Snapshot& now) {
    const std::string_view kind = now.device(Field::Screen);
    if (kind.empty() || kind == "off") {
        return hasBooted(now) ? "asleep" : "off";
    }
    return kind;
}

Dialog dialogOf(const trace::Snapshot& now, const Apps& apps, const text::Catalog& catalog) {
    const std::string kind(now.device(Field::Dialog));
    if (kind.empty()) {
        return {};
    }
    Dialog dialog{
        .title = catalog.text("window.device.dialog." + kind, {{"app", apps.labelOf(now.device(Field::DialogFor))}}),
        .buttons = {catalog.text("window.device.dialog.close")}};
    if (kind == "notResponding") {
        dialog.buttons.push_back(catalog.text("window.device.dialog.wait"));
    }
    return dialog;
}

std::string bootProgressOf(const trace::Snapshot& now, const text::Catalog& catalog) {
    if (hasBooted(now)) {
        return catalog.text("window.device.userState", {{"state", now.device(Field::UserState)}});
    }
    const auto phase = now.device(Field::BootPhase);
    return phase.empty() ? std::string() : catalog.text("window.device.bootPhase", {{"phase", phase}});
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
    Screen screen{.kind = std::string(kindOfScreen(now)),
                  .landscape = now.device(Field::Orientation) == "landscape",
                  .app = tileOf(now.device(Field::Showing), now.device(Field::Showing)),
                  .dialog = dialogOf(now, apps, catalog),
                  .toast = std::string(now.device(Field::Toast)),
                  .bootProgress = bootProgressOf(now, catalog)};
    for (const trace::RecentTask& task : now.recents()) {
        if (screen.recents.size() < mostRecentTasks) {
            screen.recents.push_back(tileOf(task.id, task.component));
        }
    }
    for (const std::string_view component : now.deviceList(Field::Choices)) {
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
