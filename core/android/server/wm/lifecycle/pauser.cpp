#include "core/android/server/wm/lifecycle/pauser.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

bool Pauser::isAnyPausing() const {
    return std::ranges::any_of(server().tasks.displays(), [&](const Display& display) {
        const ActivityRecord* awaited = display.pausing;
        return awaited != nullptr && (awaited->is(ActivityState::Pausing) ||
                                      (awaited->is(ActivityState::Finishing) && !holds(trait::finishResumesFirst)));
    });
}

void Pauser::pause(ActivityRecord& activity, const Manner& manner) {
    const Frame pausing = sim().call("pause.start"_op, {}, {{"activity", activity.name()}});
    Display& display = server().tasks.displayOf(activity);
    if (display.pausing != nullptr) {
        complete(*display.pausing, false);
    }
    display.pausing = &activity;
    server().sleep.notePaused(activity);
    server().tasks.setState(activity, ActivityState::Pausing);
    if (faults().strikes(scenario::FaultKind::PauseTimeout, *activity.info->app)) {
        sim().occupy(activity.process->id, delay::latePause);
    } else if (faults().strikes(scenario::FaultKind::SlowPause, *activity.info->app)) {
        sim().occupy(activity.process->id, delay::slowPause);
    }
    {
        const Frame scheduling = sim().call("pause.schedule"_op);
        sim().log("log.pause"_op, {{"token", std::to_string(activity.identity)},
                                   {"component", activity.intent.component.flat()},
                                   {"userLeaving", manner.userLeaving ? "true" : "false"},
                                   {"reason", manner.reason}});
        server().deliveries.send(activity, {.finalState = Item::Pause,
                                            .userLeaving = manner.userLeaving,
                                            .finishing = activity.finishing,
                                            .dontReport = manner.immediately});
    }
    if (manner.immediately) {
        complete(activity, false);
        return;
    }
    activity.pauseTimeout = sim().post("pause.timeout"_op, self(), [this, &activity] { onPaused(activity); },
                                       timeout::pause, {{"activity", activity.name()}});
}

void Pauser::onPaused(ActivityRecord& activity) {
    if (activity.task == nullptr) {
        return;
    }
    sim().cancel(activity.pauseTimeout);
    const ActivityRecord* awaited = server().tasks.displayOf(activity).pausing;
    if (sim().decide("pause.awaited"_op, awaited == &activity, {{"activity", activity.name()}})) {
        const Deliveries::Batch batch(server().deliveries);
        complete(activity, true);
        return;
    }
    logActivity(sim(), "log.failedToPause"_op, activity, awaited == nullptr ? "(none)" : awaited->component().flat());
    if (activity.is(ActivityState::Pausing)) {
        server().tasks.setState(activity, ActivityState::Paused);
        if (activity.finishing) {
            server().finisher.complete(activity, "activityPausedLocked");
        }
    }
    server().visibility.update();
}

void Pauser::complete(ActivityRecord& activity, bool resumeNext) {
    const Frame completing = sim().call("pause.complete"_op, {}, {{"activity", activity.name()}});
    sim().cancel(activity.pauseTimeout);
    // It may have been stopped or destroyed meanwhile, if the resume did not wait for it.
    if (activity.is(ActivityState::Pausing)) {
        server().tasks.setState(activity, ActivityState::Paused);
        if (activity.finishing) {
            server().finisher.complete(activity, "completePausedLocked");
        } else if (activity.relaunchesWhenPaused && activity.process != nullptr) {
            server().configurations.relaunchAfterPause(activity);
        } else if (!activity.visible || server().sleep.isAsleep()) {
            server().stopper.addToStopping(activity, true, "completePauseLocked");
        }
    }
    server().tasks.displayOf(activity).pausing = nullptr;
    if (resumeNext) {
        server().resumer.resumeTop();
    }
    server().visibility.update(resumeNext ? nullptr : server().tasks.displayOf(activity).top());
}

} // namespace launchscope::android
