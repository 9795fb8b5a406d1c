#include "core/android/packages/stock_apps.h"

#include "core/android/packages/intent.h"

namespace launchscope::android {

std::vector<scenario::App> stockApps() {
    using scenario::LaunchMode;
    constexpr int lastResort = -1000;
    const scenario::Activity launcher{.name = ".Launcher",
                                      .home = true,
                                      .launchMode = LaunchMode::SingleTask,
                                      .taskAffinity = "",
                                      .clearTaskOnLaunch = true,
                                      .stateNotNeeded = true,
                                      .resumeWhilePausing = true};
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

scenario::App frameworkApp() {
    const scenario::Activity resolver{.name = "com.android.internal.app.ResolverActivity",
                                      .documentLaunchMode = scenario::DocumentLaunchMode::Never,
                                      .taskAffinity = "",
                                      .process = "system:ui",
                                      .exported = true,
                                      .excludeFromRecents = true,
                                      .translucent = true};
    return {.package = "android", .directBootAware = true, .system = true, .activities = {resolver}};
}

} // namespace launchscope::android
