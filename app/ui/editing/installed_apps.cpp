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

QStringList InstalledApps::receivers(const QString& first) const {
    return componentsOf(apps_.all(), &scenario::App::receivers, first);
}

QStringList InstalledApps::broadcastActions() const {
    QStringList names;
    for (const scenario::App& app : apps_.all()) {
        for (const scenario::Receiver& receiver : app.receivers) {
            for (const scenario::IntentFilter& filter : receiver.intentFilters) {
                names += qs(filter.actions);
            }
        }
    }
    names.removeDuplicates();
    return names;
}

QStringList InstalledApps::authorities() const {
    QStringList names;
    for (const scenario::App& app : apps_.all()) {
        for (const scenario::Provider& provider : app.providers) {
            names += qs(provider.authorities);
        }
    }
    return names;
}

QStringList InstalledApps::packages() const {
    QStringList names;
    for (const scenario::App& app : apps_.all()) {
        names.append(qs(app.package));
    }
    return names;
}

} // namespace launchscope::ui
