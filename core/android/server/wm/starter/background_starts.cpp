#include "core/android/server/wm/starter/background_starts.h"

#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

namespace trait {
constexpr Trait checksBackgroundStarts("op.start.check.differs@checksBackgroundStarts");
/// An activity counts once it is meant to be seen, drawn or not, and the home app is exempt.
constexpr Trait backgroundGoesByVisibility("op.background.allowed.differs@backgroundGoesByVisibility");
/// A client that targets this release no longer lends its right to the service that it binds.
constexpr Trait bindingLendsNoStart("op.background.allowed.differs@bindingLendsNoStart");
} // namespace trait

bool BackgroundStarts::isRestricted(const StartRequest& request) {
    if (!holds(trait::checksBackgroundStarts) || !request.isAppsOwn) {
        return false;
    }
    const std::string_view exemption = exemptionOf(*request.caller.app);
    const ActivityRecord* resumed = server().tasks.mainDisplay().resumed;
    if (exemption != "no" && resumed != nullptr && resumed->info->app == request.caller.app) {
        return false;
    }
    const Frame checking = sim().call("background.check"_op);
    sim().choose("background.allowed"_op, exemption, {{"caller", request.caller.name}});
    return exemption == "no";
}

std::string_view BackgroundStarts::exemptionOf(const AppInfo& caller) const {
    const auto isItsHome = [&](const ActivityRecord* one) { return one->isHome && one->info->app == &caller; };
    // The stock launcher also serves Recents.
    const bool isStock = caller.manifest.package == systemUiPackage || caller.manifest.package == launcherPackage;
    if (isStock ||
        (holds(trait::backgroundGoesByVisibility) && std::ranges::any_of(server().tasks.allActivities(), isItsHome))) {
        return "privileged";
    }
    const AppSwitches::State switches = server().switches.state();
    const bool countsVisibility = switches != AppSwitches::State::Disallowed;
    if (countsVisibility && hasWindow(caller)) {
        return "visibleWindow";
    }
    if (switches == AppSwitches::State::Allowed && wasActiveLately(caller)) {
        return "gracePeriod";
    }
    if (countsVisibility && isInVisibleTask(caller)) {
        return "visibleTask";
    }
    return isBoundByVisible(caller) ? "boundByVisible" : "no";
}

bool BackgroundStarts::hasWindow(const AppInfo& app) const {
    const ActivityRecord* top = server().tasks.mainDisplay().top();
    return std::ranges::any_of(server().tasks.allActivities(), [&](const ActivityRecord* one) {
        // A window that is to be hidden stays until the next one is ready.
        const bool isClosing = one->window && top != nullptr && !top->drawn &&
                               (one->is(ActivityState::Pausing) || one->is(ActivityState::Paused));
        return one->info->app->uid == app.uid &&
               (holds(trait::backgroundGoesByVisibility) ? one->visible : one->drawn || isClosing);
    });
}

bool BackgroundStarts::isInVisibleTask(const AppInfo& app) const {
    return std::ranges::any_of(server().tasks.allActivities(), [&](const ActivityRecord* one) {
        const ActivityRecord* top = one->task->top();
        const bool isComing =
            top != nullptr && top->is(ActivityState::Initializing) && !holds(trait::backgroundGoesByVisibility);
        return one->process != nullptr && one->process->uid == app.uid && top != nullptr && (top->visible || isComing);
    });
}

bool BackgroundStarts::wasActiveLately(const AppInfo& app) const {
    return std::ranges::any_of(server().processes.all(), [&](const auto& entry) {
        const std::optional<sim::Millis> last = entry.second->lastActive;
        return entry.second->uid == app.uid && last && sim().now() < *last + timeout::backgroundStartGrace &&
               server().switches.isAfterStop(*last);
    });
}

bool BackgroundStarts::isBoundByVisible(const AppInfo& app) const {
    return std::ranges::any_of(server().services.clientsOf(app), [&](const ProcessRecord* client) {
        const bool lends = !holds(trait::bindingLendsNoStart) || !client->app->targets(level::android14);
        return lends && client->uid != app.uid && hasWindow(*client->app);
    });
}

} // namespace launchscope::android
