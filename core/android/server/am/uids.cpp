#include "core/android/server/am/uids.h"

#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

bool Uids::isVisible(const AppInfo& app) const {
    return std::ranges::any_of(server().tasks.activitiesToShow(),
                               [&](const ActivityRecord* one) {
                                   return one->info->app->uid == app.uid && !server().sleep.isAsleep();
                               }) ||
           std::ranges::any_of(server().visibility.visible(),
                               [&](const ActivityRecord* one) { return one->info->app->uid == app.uid; });
}

bool Uids::isInForeground(const AppInfo& app) const {
    const auto isVisibleClient = [this](const ProcessRecord* client) { return isVisible(*client->app); };
    return app.uid == systemUid || app.manifest.package == systemUiPackage || isVisible(app) ||
           std::ranges::any_of(server().services.clientsOf(app), isVisibleClient) ||
           std::ranges::any_of(server().providers.clientsOf(app), isVisibleClient);
}

bool Uids::hasProcess(const AppInfo& app) const {
    return std::ranges::any_of(server().processes.all(),
                               [&](const auto& entry) { return entry.second->uid == app.uid; });
}

sim::Millis Uids::idleAt(const AppInfo& app) const {
    const auto found = activeUntil_.find(app.uid);
    return found == activeUntil_.end() || !hasProcess(app) ? 0 : found->second + timeout::backgroundSettle;
}

bool Uids::isIdle(const AppInfo& app) const {
    return !isInForeground(app) && sim().now() >= idleAt(app);
}

void Uids::noteActive(const AppInfo& app, sim::Millis more) {
    sim::Millis& until = activeUntil_[app.uid];
    until = std::max(until, sim().now() + more);
}

void Uids::onProcessRemoved(const ProcessRecord& process) {
    if (!hasProcess(*process.app)) {
        activeUntil_.erase(process.app->uid);
    }
}

void Uids::scheduleIdle(sim::Millis within) {
    for (const AppInfo& app : server().packages.apps()) {
        const sim::Millis delay = std::max(idleAt(app), sim().now()) - sim().now();
        if (!app.targets(level::oreo) || !server().services.hasStarted(app) || isInForeground(app) || delay > within) {
            continue;
        }
        sim().post("uid.idle"_op, self(),
                   [this, &app] {
                       sim().log("log.uidIdle"_op, {{"uid", std::to_string(app.uid)}});
                       server().services.stopInBackground(app);
                   },
                   delay, {{"package", app.manifest.package}});
    }
}

} // namespace launchscope::android
