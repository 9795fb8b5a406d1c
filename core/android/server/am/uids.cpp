#include "core/android/server/am/uids.h"

#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

namespace trait {
/// The app on top is in the background while the screen is off.
constexpr Trait sleepingIsBackground("op.uid.idle.differs@sleepingIsBackground");
} // namespace trait

bool Uids::isVisible(const AppInfo& app) const {
    const auto isItsOwn = [&](const ActivityRecord* one) { return one->info->app->uid == app.uid; };
    if (server().sleep.isAsleep() && holds(trait::sleepingIsBackground)) {
        return false;
    }
    return std::ranges::any_of(server().visibility.visible(), isItsOwn) ||
           std::ranges::any_of(server().tasks.activitiesToShow(), isItsOwn);
}

std::vector<const AppInfo*> Uids::withClients(const AppInfo& app) const {
    std::vector<const AppInfo*> found{&app};
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (const auto& clients : {server().services.clientsOf(*found[i]), server().providers.clientsOf(*found[i])}) {
            for (const ProcessRecord* client : clients) {
                if (std::ranges::find(found, client->app) == found.end()) {
                    found.push_back(client->app);
                }
            }
        }
    }
    return found;
}

bool Uids::isInForeground(const AppInfo& app) const {
    return app.uid == systemUid || app.manifest.package == systemUiPackage ||
           std::ranges::any_of(withClients(app), [this](const AppInfo* one) { return isVisible(*one); });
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
    for (const AppInfo& other : server().packages.apps()) {
        const std::vector<const AppInfo*> users = withClients(other);
        if (std::ranges::find(users, &app) != users.end()) {
            sim::Millis& until = activeUntil_[other.uid];
            until = std::max(until, sim().now() + more);
        }
    }
}

void Uids::onProcessRemoved(const ProcessRecord& process) {
    if (!hasProcess(*process.app)) {
        activeUntil_.erase(process.app->uid);
    }
}

void Uids::scheduleIdle(sim::Millis within) {
    for (const AppInfo& app : server().packages.apps()) {
        const sim::Millis delay = std::max(idleAt(app), sim().now()) - sim().now();
        if (!server().services.hasStarted(app) || !app.targets(level::oreo) || isInForeground(app) || delay > within ||
            (within == 0 && !activeUntil_.contains(app.uid))) {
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
