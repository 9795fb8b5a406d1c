#include "app/ui/editing/installed_apps.h"

#include "app/ui/conversions.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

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

InstalledApps::InstalledApps(const scenario::Scenario& scenario) : apps_(scenario) {}

QStringList InstalledApps::activities(const QString& first) const {
    return componentsOf(apps_.all(), &scenario::App::activities, first);
}

QStringList InstalledApps::services(const QString& first) const {
    return componentsOf(apps_.all(), &scenario::App::services, first);
}

QStringList InstalledApps::packages() const {
    QStringList names;
    for (const scenario::App& app : apps_.all()) {
        names.append(qs(app.package));
    }
    return names;
}

} // namespace launchscope::ui
