#include "core/android/server/wm/lifecycle/configurations.h"

#include "core/android/server/server.h"

#include <utility>

namespace launchscope::android {

namespace trait {
/// A stopped activity that shows again is relaunched at once, and not only when it is resumed.
constexpr Trait relaunchesWhenUncovered("op.config.ensure.differs@relaunchesWhenUncovered");
/// A rotation goes through the visible activities itself, and a relaunch does not wait for a pause.
constexpr Trait rotationVisitsActivities("op.config.ensure.differs@rotationVisitsActivities");
} // namespace trait

void Configurations::rotate() {
    const Frame sensing = sim().interrupt("rotate.sensor"_op, self());
    const Frame updating = sim().call("rotate.update"_op);
    sim().leaf("rotate.decide"_op, isLandscape_ ? "ROTATION_0" : "ROTATION_90");
    sim().post("rotate.send"_op, self(), [this] { update(); });
}

void Configurations::update() {
    // Orientation and screen size; from 9 also the window's own configuration.
    const int changes = holds(trait::transactions) ? 0x20000480 : 0x480;
    const Deliveries::Batch batch(server().deliveries);
    {
        const Frame applying = sim().call("rotate.apply"_op);
        const Frame updating = sim().call("config.update"_op);
        {
            const Frame changing = sim().call("config.global"_op, isLandscape_ ? "portrait" : "landscape");
            isLandscape_ = !isLandscape_;
            cards().setLandscape(isLandscape_);
            sim().log("log.configChanged"_op, {{"changes", std::to_string(changes)}});
        }
        if (!holds(trait::rotationVisitsActivities)) {
            apply(server().tasks.mainDisplay().top());
        }
    }
    for (ActivityRecord* activity : server().tasks.activitiesToShow()) {
        if (isStale(*activity) && activity->visible && holds(trait::rotationVisitsActivities)) {
            ensure(*activity, true);
        }
    }
}

bool Configurations::apply(ActivityRecord* top) {
    const Frame applying = sim().call("config.apply"_op);
    const bool isRelaunched = top != nullptr && ensure(*top, false);
    server().visibility.update(top, true);
    return isRelaunched;
}

void Configurations::adopt(ActivityRecord& activity) const {
    activity.isLandscape = isLandscape_;
    activity.relaunchesWhenPaused = false;
}

bool Configurations::isStale(const ActivityRecord& activity) const {
    return activity.isLandscape != isLandscape_ && activity.process != nullptr && !activity.finishing &&
           activity.display == 0;
}

bool Configurations::catchUp(ActivityRecord& next) {
    const Frame showing = sim().call("resume.configuration"_op);
    const Frame updating = sim().call("config.update"_op);
    server().visibility.showNextPass();
    return apply(&next);
}

void Configurations::ensureVisible(ActivityRecord& activity) {
    ensure(activity, holds(trait::relaunchesWhenUncovered));
}

void Configurations::force(ActivityRecord& activity) {
    ensure(activity, false, true);
}

bool Configurations::ensure(ActivityRecord& activity, bool evenIfStopped, bool isForced) {
    const Frame ensuring = sim().call("config.ensure"_op, {}, {{"activity", activity.name()}});
    const bool isStopped = activity.is(ActivityState::Stopping) || activity.is(ActivityState::Stopped);
    const bool mustWait = activity.is(ActivityState::Pausing) && !holds(trait::rotationVisitsActivities);
    const std::string_view verdict = activity.finishing || (!isForced && !isStale(activity)) ? "unchanged"
                                     : isStopped && !evenIfStopped                           ? "stopped"
                                     : !isForced && activity.info->handlesRotation()         ? "handled"
                                     : mustWait                                              ? "afterPause"
                                     : isForced                                              ? "forced"
                                                                                             : "relaunch";
    sim().choose("config.verdict"_op, verdict, {{"activity", activity.name()}});
    if (verdict == "unchanged" || verdict == "stopped") {
        return false;
    }
    activity.isLandscape = isLandscape_;
    if (verdict == "handled") {
        const Frame telling = sim().call("config.tell"_op);
        server().deliveries.send(activity, {.callbacks = {Item::Configuration}});
        return false;
    }
    activity.relaunchesWhenPaused = mustWait;
    if (!mustWait) {
        relaunch(activity, isForced);
    }
    return !mustWait;
}

void Configurations::relaunchAfterPause(ActivityRecord& activity) {
    activity.relaunchesWhenPaused = false;
    relaunch(activity, false);
}

void Configurations::relaunch(ActivityRecord& activity, bool isForced) {
    const Frame relaunching = sim().call("relaunch.start"_op, {}, {{"activity", activity.name()}});
    const bool andResume = activity.is(ActivityState::Resumed);
    sim().log(andResume ? "log.relaunchResume"_op : "log.relaunch"_op, {{"token", std::to_string(activity.identity)},
                                                                        {"task", std::to_string(activity.task->id)},
                                                                        {"component", activity.intent.component.flat()},
                                                                        {"changes", "480"}});
    Transaction transaction{.callbacks = {Item::Relaunch},
                            .finalState = andResume ? Item::Resume : Item::Pause,
                            .dontReport = true,
                            .keepsWindow = isForced};
    if (andResume) {
        transaction.pendingIntents = std::exchange(activity.pendingIntents, {});
        transaction.pendingResults = std::exchange(activity.pendingResults, {});
    }
    server().deliveries.send(activity, transaction);
    if (!andResume && !activity.is(ActivityState::Pausing)) {
        server().tasks.setState(activity, ActivityState::Paused);
    }
}

} // namespace launchscope::android
