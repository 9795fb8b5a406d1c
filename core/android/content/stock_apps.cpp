#include "core/android/content/stock_apps.h"

#include "core/android/content/intent.h"
#include "core/scenario/input_error.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace launchscope::android {

namespace {

/// The launcher, Settings and SystemUI, with the attributes that matter here.
std::vector<scenario::App> stockApps() {
    using scenario::LaunchMode;
    constexpr int lastResort = -1000;
    const scenario::Activity launcher{.name = ".Launcher",
                                      .home = true,
                                      .launchMode = LaunchMode::SingleTask,
                                      .taskAffinity = "",
                                      .clearTaskOnLaunch = true,
                                      .stateNotNeeded = true,
                                      .resumeWhilePausing = true,
                                      .configChanges = {"orientation", "screenSize"}};
    const scenario::Activity secondaryLauncher{
        .name = ".SecondaryDisplayLauncher",
        .intentFilters = {{.actions = {actionMain}, .categories = {categorySecondaryHome, categoryDefault}}},
        .launchMode = LaunchMode::SingleTop};
    const scenario::Activity settings{.name = ".Settings", .launcher = true};
    const scenario::Activity fallbackHome{.name = fallbackHomeClass,
                                          .home = true,
                                          .priority = lastResort,
                                          .taskAffinity = fallbackHomeClass,
                                          .excludeFromRecents = true};
    return {
        {.package = launcherPackage, .label = "Launcher", .system = true, .activities = {launcher, secondaryLauncher}},
        {.package = settingsPackage,
         .label = "Settings",
         .directBootAware = true,
         .system = true,
         .activities = {settings, fallbackHome}},
        {.package = systemUiPackage,
         .label = "System UI",
         .directBootAware = true,
         .system = true,
         .services = {{.name = systemUiServiceName, .exported = true}}}};
}

} // namespace

std::vector<scenario::App> withStockApps(const scenario::Scenario& scenario) {
    std::vector<scenario::App> installed = scenario.apps;
    std::vector<std::string> stockNames;
    const std::vector<std::string>& without = scenario.device.without;
    for (scenario::App& stock : stockApps()) {
        stockNames.push_back(stock.package);
        const bool isReplaced =
            std::ranges::find(scenario.apps, stock.package, &scenario::App::package) != scenario.apps.end();
        if (!isReplaced && std::ranges::find(without, stock.package) == without.end()) {
            installed.push_back(std::move(stock));
        }
    }
    for (const std::string& package : without) {
        if (std::ranges::find(stockNames, package) == stockNames.end()) {
            throw scenario::InputError(
                scenario.origin, scenario.device.line.number,
                text::words("error.run.notStock",
                            {{"packages", fmt::to_string(fmt::join(stockNames, ", "))}, {"package", package}}));
        }
    }
    return installed;
}

scenario::App frameworkApp() {
    const scenario::Activity resolver{.name = chooserClass,
                                      .documentLaunchMode = scenario::DocumentLaunchMode::Never,
                                      .taskAffinity = "",
                                      .process = "system:ui",
                                      .exported = true,
                                      .excludeFromRecents = true,
                                      .translucent = true};
    return {.package = frameworkPackage, .directBootAware = true, .system = true, .activities = {resolver}};
}

} // namespace launchscope::android
