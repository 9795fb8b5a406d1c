#include "core/android/lifecycle/stopper.h"

#include "core/android/device.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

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
        idleNow_ = sim().post("idle.now"_op, server(), [this] { onIdle(nullptr); });
    }
}

bool Stopper::isResumedIdle() const {
    const ActivityRecord* resumed = device().tasks.mainDisplay().resumed;
    return resumed != nullptr && resumed->idle;
}

void Stopper::onIdle(ActivityRecord* activity) {
    const Frame handling = sim().call("idle.handle"_op);
    if (activity != nullptr) {
        sim().cancel(activity->idleTimeout);
        activity->idle = true;
        device().boot.onActivityIdle();
        device().recents.onIdle(*activity);
    }
    if (isResumedIdle()) {
        device().visibility.update();
    }
    workOffLists();
}

void Stopper::onTransitionEnded() {
    if (stopping_.empty() && finishing_.empty()) {
        return;
    }
    if (sim().decide("idle.alreadyIdle"_op, isResumedIdle())) {
        scheduleIdleNow();
    } else if (traits().stopsWithoutIdle) {
        sim().post("stop.withoutIdle"_op, server(), [this] { workOffLists(); });
    }
}

void Stopper::workOffLists() {
    const Frame working = sim().call("stop.workOff"_op);
    if (!stopping_.empty() && sim().decide("stop.ready"_op, !device().windows.isInTransition())) {
        std::ranges::reverse(stopping_);
        for (ActivityRecord* activity : std::exchange(stopping_, {})) {
            if (activity->finishing) {
                const Frame finishing = sim().call("destroy.afterStopping"_op);
                device().finisher.destroy(*activity, "finish-imm:activityIdleInternalLocked");
            } else {
                stop(*activity);
            }
        }
    }
    for (ActivityRecord* activity : std::exchange(finishing_, {})) {
        device().finisher.destroy(*activity, "finish-idle");
    }
}

void Stopper::stop(ActivityRecord& activity) {
    const Frame stopping = sim().call("stop.start"_op, {}, {{"activity", activity.name()}});
    if (activity.attributes().noHistory || activity.intent.has(flag::noHistory)) {
        sim().decide("stop.noHistory"_op, true, {{"activity", activity.name()}});
        const Frame finishing = sim().call("finish.request"_op);
        device().finisher.finish(activity, "stop-no-history");
        return;
    }
    device().tasks.setState(activity, ActivityState::Stopping);
    logActivity(sim(), "log.stop"_op, activity);
    device().deliveries.send({.activity = &activity, .finalState = Item::Stop});
}

void Stopper::onStopped(ActivityRecord& activity, bool savedState) {
    if (!activity.is(ActivityState::Stopping)) {
        return;
    }
    const Frame noting = sim().call("stop.noted"_op);
    if (savedState) {
        activity.restorable = true;
        activity.hasSavedState = true;
        sim().set(activity.entity, Field::SavedState, "true");
    }
    device().tasks.setState(activity, ActivityState::Stopped);
}

} // namespace launchscope::android
