#include "core/android/server/wm/starter/app_switches.h"

#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

namespace launchscope::android {

namespace trait {
/// Home no longer delays starts. It takes away the exemptions of background starts, until the user opens an app.
constexpr Trait appSwitchFlag("op.switches.stop.differs@appSwitchFlag");
/// After half a second, an app that can be seen has them back.
constexpr Trait appSwitchForegroundOnly("op.switches.stop.differs@appSwitchForegroundOnly");
} // namespace trait

AppSwitches::State AppSwitches::state() const {
    if (!isStopped_ || !holds(trait::appSwitchFlag)) {
        return State::Allowed;
    }
    const bool isRelaxed =
        holds(trait::appSwitchForegroundOnly) && sim().now() >= stoppedAt_.value_or(0) + timeout::foregroundAppSwitch;
    return isRelaxed ? State::ForegroundOnly : State::Disallowed;
}

void AppSwitches::stop() {
    sim().leaf("switches.stop"_op);
    stoppedAt_ = sim().now();
    isStopped_ = true;
    hasSwitched_ = false;
}

bool AppSwitches::holdsBack(const StartRequest& request) {
    const ActivityRecord* resumed = server().tasks.mainDisplay().resumed;
    const bool isDelaying = isStopped_ && sim().now() <= stoppedAt_.value_or(0) + timeout::appSwitch;
    if (holds(trait::appSwitchFlag) || !isDelaying || !request.isAppsOwn || request.caller.name == launcherPackage ||
        (resumed != nullptr && resumed->info->app->uid == request.caller.uid)) {
        return false;
    }
    const Frame checking = sim().call("switches.check"_op);
    return !sim().decide("switches.allowed"_op, false, {{"caller", request.caller.name}});
}

void AppSwitches::postpone(ActivityRecord& activity, ActivityRecord* source) {
    postponed_.emplace_back(&activity, source);
    // A device queues this at the press of Home. Here that would end every such step five seconds late.
    if (!sim().isWaiting(due_)) {
        due_ = sim().post(
            "switches.due"_op, self(), [this] { startPostponed(true); },
            stoppedAt_.value_or(0) + timeout::appSwitch - sim().now());
    }
}

void AppSwitches::onStart(const ActivityRecord& activity, bool isRestricted) {
    if (holds(trait::appSwitchFlag)) {
        isStopped_ = isStopped_ && (isRestricted || activity.isHome);
        return;
    }
    // The first start after the key is that of home itself.
    isStopped_ = isStopped_ && !std::exchange(hasSwitched_, true);
    startPostponed(false);
}

void AppSwitches::startPostponed(bool resumesLast) {
    sim().cancel(due_);
    const auto all = std::exchange(postponed_, {});
    for (const auto& [activity, source] : all) {
        const Frame launching = sim().call("switches.launchPending"_op, {}, {{"activity", activity->name()}});
        const Resumer::Hold hold(server().resumer, !resumesLast || activity != all.back().first);
        server().starter.place(*activity, {.source = source != nullptr && source->task != nullptr ? source : nullptr},
                               false);
    }
}

} // namespace launchscope::android
