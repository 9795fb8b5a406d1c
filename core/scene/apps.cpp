#include "core/scene/apps.h"

#include "core/android/engine.h"

#include <algorithm>
#include <cctype>

namespace launchscope::scene {

namespace {

bool hasIcon(const scenario::Activity& activity) {
    const auto launches = [](const scenario::IntentFilter& filter) {
        return std::ranges::any_of(filter.actions, [](const std::string& name) { return name.ends_with("MAIN"); }) &&
               std::ranges::any_of(filter.categories,
                                   [](const std::string& name) { return classOf(name) == "LAUNCHER"; });
    };
    return activity.enabled && (activity.launcher || std::ranges::any_of(activity.intentFilters, launches));
}

} // namespace

std::string_view classOf(std::string_view component) {
    return component.substr(component.find_last_of("./") + 1);
}

std::string_view packageOf(std::string_view component) {
    return component.substr(0, component.find('/'));
}

Apps::Apps(const scenario::Scenario& scenario) : apps_(android::installedApps(scenario)) {}

std::vector<Icon> Apps::icons() const {
    std::vector<Icon> icons;
    for (const scenario::App& app : apps_) {
        const bool several = std::ranges::count_if(app.activities, hasIcon) > 1;
        for (const scenario::Activity& activity : app.activities) {
            if (hasIcon(activity)) {
                icons.push_back({.package = app.package,
                                 .label = several ? std::string(classOf(activity.name)) : labelOf(app.package),
                                 .target = several ? app.package + '/' + activity.name : app.package});
            }
        }
    }
    return icons;
}

std::string Apps::labelOf(std::string_view package) const {
    const auto app = std::ranges::find(apps_, package, &scenario::App::package);
    if (app != apps_.end() && !app->label.empty()) {
        return app->label;
    }
    std::string end(classOf(package));
    if (!end.empty()) {
        end.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(end.front())));
    }
    return end;
}

} // namespace launchscope::scene
