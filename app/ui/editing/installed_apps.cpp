#include "app/ui/editing/installed_apps.h"

#include "app/ui/conversions.h"
#include "core/android/engine.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

bool hasIcon(const scenario::Activity& activity) {
    const auto launches = [](const scenario::IntentFilter& filter) {
        return std::ranges::any_of(filter.actions, [](const std::string& name) { return name.ends_with("MAIN"); }) &&
               std::ranges::any_of(filter.categories,
                                   [](const std::string& name) { return classOf(qs(name)) == u"LAUNCHER"; });
    };
    return activity.enabled && (activity.launcher || std::ranges::any_of(activity.intentFilters, launches));
}

template <typename Component>
QStringList componentsOf(const std::vector<scenario::App>& apps, std::vector<Component> scenario::App::* list,
                         const QString& first) {
    QStringList names;
    for (const scenario::App& app : apps) {
        for (const Component& component : app.*list) {
            names.append(qs(app.package + '/' + component.name));
        }
    }
    std::stable_partition(names.begin(), names.end(), [&](const QString& name) { return packageOf(name) == first; });
    return names;
}

} // namespace

InstalledApps::InstalledApps(const scenario::Scenario& scenario) : apps_(android::installedApps(scenario)) {}

std::vector<InstalledApps::Icon> InstalledApps::icons() const {
    std::vector<Icon> icons;
    for (const scenario::App& app : apps_) {
        const QString package = qs(app.package);
        const bool several = std::ranges::count_if(app.activities, hasIcon) > 1;
        for (const scenario::Activity& activity : app.activities) {
            if (hasIcon(activity)) {
                icons.push_back({.package = package,
                                 .label = several ? classOf(qs(activity.name)) : labelOf(package),
                                 .target = several ? package + u'/' + qs(activity.name) : package});
            }
        }
    }
    return icons;
}

QString InstalledApps::labelOf(const QString& package) const {
    const auto app = std::ranges::find(apps_, package.toStdString(), &scenario::App::package);
    if (app != apps_.end() && !app->label.empty()) {
        return qs(app->label);
    }
    const QString end = package.section(u'.', -1);
    return end.left(1).toUpper() + end.mid(1);
}

QStringList InstalledApps::activities(const QString& first) const {
    return componentsOf(apps_, &scenario::App::activities, first);
}

QStringList InstalledApps::services(const QString& first) const {
    return componentsOf(apps_, &scenario::App::services, first);
}

QStringList InstalledApps::packages() const {
    QStringList names;
    for (const scenario::App& app : apps_) {
        names.append(qs(app.package));
    }
    return names;
}

} // namespace launchscope::ui
