#include "core/android/server/wm/lifecycle/stopper.h"

#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// The end of the transition is enough for that stop, although the new activity is not idle.
constexpr Trait stopsWithoutIdle("op.stop.withoutIdle.differs@stopsWithoutIdle");
/// Activities are stopped in the order in which they were listed, and not last first.
constexpr Trait stopsInOrder("op.stop.start.differs@stopsInOrder");
constexpr Trait idleLeavesVisibility("op.idle.handle.differs@idleLeavesVisibility");
} // namespace trait

void Stopper::addToStopping(ActivityRecord& activity, bool scheduleIdle, std::string_view reason) {
    const Frame adding = sim().call("stop.enlist"_op, {}, {{"activity", activity.name()}});
    if (std::ranges::find(stopping_, &activity) == stopping_.end()) {
        logActivity(sim(), "log.addToStopping"_op, activity, reason);
        stopping_.push_back(&activity);
    }
    if (scheduleIdle) {
        scheduleIdleNow();
    }
}

void Stopper::addToFinishing(ActivityRecord& activity) {
    withdraw(activity);
    finishing_.push_back(&activity);
}

void Stopper::withdraw(ActivityRecord& activity) {
    std::erase(stopping_, &activity);
    std::erase(finishing_, &activity);
}

void Stopper::scheduleIdleNow() {
    if (!sim().isWaiting(idleNow_)) {
        idleNow_ = sim().post("idle.now"_op, self(), [this] { onIdle(nullptr); });
    }
}

bool Stopper::isResumedIdle() const {
    const ActivityRecord* resumed = server().tasks.mainDisplay().resumed;
    return resumed != nullptr && resumed->idle;
}

void Stopper::onIdle(ActivityRecord* activity) {
    const Frame handling = sim().call("idle.handle"_op);
    if (activity != nullptr) {
        sim().cancel(activity->idleTimeout);
        activity->idle = true;
        server().boot.onActivityIdle();
        server().recents.onIdle(*activity);
    }
    if (isResumedIdle() && !holds(trait::idleLeavesVisibility)) {
        server().visibility.update();
    }
    workOffLists(true);
}

void Stopper::onTransitionEnded() {
    if (stopping_.empty() && finishing_.empty()) {
        return;
    }
    if (sim().decide("idle.alreadyIdle"_op, isResumedIdle())) {
        scheduleIdleNow();
    } else if (holds(trait::stopsWithoutIdle)) {
        sim().post("stop.withoutIdle"_op, self(), [this] { workOffLists(false); });
    }
}

void Stopper::workOffLists(bool isIdle) {
    const Frame working = sim().call("stop.workOff"_op);
    if (!stopping_.empty() && sim().decide("stop.ready"_op, !server().windows.isInTransition())) {
        if (!holds(trait::stopsInOrder)) {
            std::ranges::reverse(stopping_);
        }
        for (ActivityRecord* activity : std::exchange(stopping_, {})) {
            if (activity->finishing) {
                const Frame finishing = sim().call("destroy.afterStopping"_op);
                server().finisher.destroy(*activity,
                                          isIdle ? "finish-imm:activityIdleInternalLocked" : "finish-imm:transit");
            } else {
                stop(*activity);
            }
        }
    }
    for (ActivityRecord* activity : std::exchange(finishing_, {})) {
        server().finisher.destroy(*activity, isIdle ? "finish-idle" : "finish-transit");
    }
}

void Stopper::stop(ActivityRecord& activity) {
    const Frame stopping = sim().call("stop.start"_op, {}, {{"activity", activity.name()}});
    const bool isAsleep = server().sleep.isAsleep();
    if (!isAsleep && activity.hasNoHistory()) {
        sim().decide("stop.noHistory"_op, true, {{"activity", activity.name()}});
        const Frame finishing = sim().call("finish.request"_op);
        server().finisher.finish(activity, "stop-no-history");
        return;
    }
    server().tasks.setState(activity, ActivityState::Stopping);
    logActivity(sim(), "log.stop"_op, activity);
    const bool keepsShown = isAsleep && activity.visible && holds(trait::sleepsByMessage);
    server().deliveries.send(activity, {.finalState = Item::Stop, .keepsShown = keepsShown});
    if (keepsShown) {
        server().sleep.tell(activity);
    }
}

void Stopper::onStopped(ActivityRecord& activity, bool savedState) {
    if (!activity.is(ActivityState::Stopping)) {
        return;
    }
    {
        const Frame noting = sim().call("stop.noted"_op);
        if (savedState) {
            activity.restorable = true;
            activity.hasSavedState = true;
            sim().set(activity.entity, Field::SavedState, "true");
        }
        server().tasks.setState(activity, ActivityState::Stopped);
    }
    if (world().scenario.device.dontKeepActivities) {
        const Frame trimming = sim().call("keep.trim"_op);
        sim().post("keep.destroy"_op, self(), [this] { server().finisher.destroyStopped(); });
    }
}

} // namespace launchscope::android
