#include "core/android/server/wm/lifecycle/visibility.h"

#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// What shows beneath a translucent activity hears of it only after that one has been resumed.
constexpr Trait resumeDefersUncovering("op.visibility.uncover.differs@resumeDefersUncovering");
/// A stopped activity that shows again is paused, if it is the top of its task.
constexpr Trait uncoveringPauses("op.send.show.differs@uncoveringPauses");
/// It is marked PAUSED, and not asked to pause.
constexpr Trait uncoveredCountsAsPaused("op.send.show.differs@uncoveredCountsAsPaused");
/// It is started, and its record says so.
constexpr Trait hasStartedState("op.send.show.differs@hasStartedState");
} // namespace trait

std::vector<ActivityRecord*> Visibility::noLongerAmong(std::vector<ActivityRecord*> toShow) const {
    if (std::ranges::count(toShow, true, &ActivityRecord::visible) == std::ssize(visible_)) {
        return {};
    }
    std::ranges::sort(toShow);
    std::vector<ActivityRecord*> covered = visible_;
    std::erase_if(covered, [&](ActivityRecord* one) {
        return one->finishing || one->is(ActivityState::Resumed) || std::ranges::binary_search(toShow, one);
    });
    std::ranges::sort(covered, std::greater(),
                      [](const ActivityRecord* one) { return std::pair(one->task->position, one->position); });
    return covered;
}

void Visibility::update(const ActivityRecord* starting, bool isForConfiguration) {
    const bool showsNothing = server().sleep.isAsleep() && !holds(trait::sleepsByMessage);
    const std::vector<ActivityRecord*> toShow =
        showsNothing ? std::vector<ActivityRecord*>() : server().tasks.activitiesToShow();
    const std::vector<ActivityRecord*> toHide = noLongerAmong(toShow);
    const bool defers = starting != nullptr && starting->process != nullptr && holds(trait::resumeDefersUncovering);
    const auto changes = [&](const ActivityRecord* one) {
        const bool deferred = defers && one != starting && one->process != nullptr;
        return needsLaunch(*one) || (!one->visible && !deferred);
    };
    const auto isStale = [&](const ActivityRecord* one) {
        return one != starting && (!defers || isForConfiguration) && server().configurations.isStale(*one);
    };
    const bool isShownAnyway = starting == nullptr && std::exchange(showsNextPass_, false);
    if (toHide.empty() && !isShownAnyway && std::ranges::none_of(toShow, changes) &&
        std::ranges::none_of(toShow, isStale)) {
        return;
    }
    const Frame updating = sim().call("visibility.update"_op);
    for (ActivityRecord* activity : toShow) {
        if (isStale(activity) || (isShownAnyway && activity->process != nullptr)) {
            server().configurations.ensureVisible(*activity);
        }
        if (activity->finishing || !changes(activity)) {
            continue;
        }
        markVisible(*activity);
        // The top one is left to the resume, which comes as soon as no pause is in its way.
        if (activity == starting || server().tasks.displayOf(*activity).top() == activity) {
            continue;
        }
        if (needsLaunch(*activity)) {
            const Frame restarting = sim().call("visibility.restart"_op, activity->name());
            server().launcher.launchOrStartProcess(*activity, false);
        } else if (activity->process != nullptr) {
            uncover(*activity);
        }
    }
    for (ActivityRecord* activity : toHide) {
        if (activity->visible && !activity->finishing) {
            cover(*activity);
        }
    }
}

bool Visibility::needsLaunch(const ActivityRecord& activity) const {
    if (activity.process != nullptr || server().tasks.displayOf(activity).top() == &activity) {
        return false;
    }
    const ProcessRecord* process = server().processes.find(activity.info->processKey);
    return process == nullptr || process->isAttached;
}

void Visibility::markVisible(ActivityRecord& activity) {
    if (!std::exchange(activity.visible, true)) {
        visible_.push_back(&activity);
        server().stopper.withdraw(activity);
    }
}

void Visibility::markHidden(ActivityRecord& activity) {
    if (std::erase(visible_, &activity) > 0) {
        server().uids.noteActive(*activity.info->app);
    }
    activity.visible = false;
    activity.drawn = false;
    activity.isTimed = false;
    activity.startingWindow = StartingWindow::None;
}

void Visibility::uncover(ActivityRecord& activity) {
    const Frame showing = sim().call("visibility.uncover"_op, {}, {{"activity", activity.name()}});
    if (!activity.is(ActivityState::Stopped) && !activity.is(ActivityState::Stopping)) {
        WindowManager::redraw(activity);
        return;
    }
    if (holds(trait::hasStartedState)) {
        server().tasks.setState(activity, ActivityState::Started);
        server().deliveries.send(activity, {.finalState = Item::Start});
        return;
    }
    server().deliveries.send(activity, {.callbacks = {Item::Show}});
    if (holds(trait::uncoveredCountsAsPaused)) {
        server().tasks.setState(activity, ActivityState::Paused);
    } else if (holds(trait::uncoveringPauses) && activity.task->top() == &activity) {
        server().tasks.setState(activity, ActivityState::Pausing);
        server().deliveries.send(activity, {.finalState = Item::Pause});
    }
}

void Visibility::cover(ActivityRecord& activity) {
    const Frame hiding = sim().call("visibility.cover"_op, {}, {{"activity", activity.name()}});
    markHidden(activity);
    if (activity.is(ActivityState::Stopped) && activity.process != nullptr && !holds(trait::hasStartedState)) {
        // It had been started again without its record saying so.
        server().deliveries.send(activity, {.callbacks = {Item::Show}, .hides = true});
    } else if (activity.process != nullptr && !activity.is(ActivityState::Stopping) &&
               !activity.is(ActivityState::Stopped)) {
        server().stopper.addToStopping(activity, true, "makeInvisible");
    }
}

} // namespace launchscope::android
