#include "core/android/lifecycle/pauser.h"

#include "core/android/device.h"
#include "core/android/timing.h"

#include <algorithm>

namespace launchscope::android {

bool Pauser::isAnyPausing() const {
    return std::ranges::any_of(device().tasks.displays(), [&](const Display& display) {
        const ActivityRecord* awaited = display.pausing;
        return awaited != nullptr && (awaited->is(ActivityState::Pausing) ||
                                      (awaited->is(ActivityState::Finishing) && !traits().finishResumesFirst));
    });
}

void Pauser::pause(ActivityRecord& activity, const Manner& manner) {
    const Frame pausing = sim().call("pause.start"_op, {}, {{"activity", activity.name()}});
    Display& display = device().tasks.displayOf(activity);
    if (display.pausing != nullptr) {
        complete(*display.pausing, false);
    }
    display.pausing = &activity;
    device().tasks.setState(activity, ActivityState::Pausing);
    if (device().faults.strikes(scenario::FaultKind::PauseTimeout, *activity.info->app)) {
        sim().occupy(activity.process->id, delay::latePause);
    } else if (device().faults.strikes(scenario::FaultKind::SlowPause, *activity.info->app)) {
        sim().occupy(activity.process->id, delay::slowPause);
    }
    {
        const Frame scheduling = sim().call("pause.schedule"_op);
        sim().log("log.pause"_op, {{"token", std::to_string(activity.identity)},
                                   {"component", activity.intent.component.flat()},
                                   {"userLeaving", manner.userLeaving ? "true" : "false"},
                                   {"reason", manner.reason}});
        device().deliveries.send({.activity = &activity,
                                  .finalState = Item::Pause,
                                  .userLeaving = manner.userLeaving,
                                  .finishing = activity.finishing,
                                  .dontReport = manner.immediately});
    }
    if (manner.immediately) {
        complete(activity, false);
        return;
    }
    activity.pauseTimeout = sim().post("pause.timeout"_op, server(), [this, &activity] { onPaused(activity); },
                                       timeout::pause, {{"activity", activity.name()}});
}

void Pauser::onPaused(ActivityRecord& activity) {
    if (activity.task == nullptr) {
        return;
    }
    sim().cancel(activity.pauseTimeout);
    const ActivityRecord* awaited = device().tasks.displayOf(activity).pausing;
    if (sim().decide("pause.awaited"_op, awaited == &activity, {{"activity", activity.name()}})) {
        complete(activity, true);
        return;
    }
    logActivity(sim(), "log.failedToPause"_op, activity, awaited == nullptr ? "(none)" : awaited->component().flat());
    if (activity.is(ActivityState::Pausing)) {
        device().tasks.setState(activity, ActivityState::Paused);
        if (activity.finishing) {
            device().finisher.complete(activity, "activityPausedLocked");
        }
    }
    device().visibility.update();
}

void Pauser::complete(ActivityRecord& activity, bool resumeNext) {
    const Frame completing = sim().call("pause.complete"_op, {}, {{"activity", activity.name()}});
    sim().cancel(activity.pauseTimeout);
    // It may have been stopped or destroyed meanwhile, if the resume did not wait for it.
    if (activity.is(ActivityState::Pausing)) {
        device().tasks.setState(activity, ActivityState::Paused);
        if (activity.finishing) {
            device().finisher.complete(activity, "completePausedLocked");
        } else if (!activity.visible) {
            device().stopper.addToStopping(activity, true, "completePauseLocked");
        }
    }
    device().tasks.displayOf(activity).pausing = nullptr;
    if (resumeNext) {
        device().resumer.resumeTop();
    }
    device().visibility.update(resumeNext ? nullptr : device().tasks.displayOf(activity).top());
}

} // namespace launchscope::android
