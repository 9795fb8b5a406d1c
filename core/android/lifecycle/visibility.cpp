#include "core/android/lifecycle/visibility.h"

#include "core/android/device.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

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

void Visibility::update(const ActivityRecord* starting) {
    const std::vector<ActivityRecord*> toShow = device().tasks.activitiesToShow();
    const std::vector<ActivityRecord*> toHide = noLongerAmong(toShow);
    const bool defers = starting != nullptr && starting->process != nullptr && traits().resumeDefersUncovering;
    const auto changes = [&](const ActivityRecord* one) {
        const bool deferred = defers && one != starting && one->process != nullptr;
        return needsLaunch(*one) || (!one->visible && !deferred);
    };
    if (toHide.empty() && std::ranges::none_of(toShow, changes)) {
        return;
    }
    const Frame updating = sim().call("visibility.update"_op);
    for (ActivityRecord* activity : toShow) {
        if (activity->finishing || !changes(activity)) {
            continue;
        }
        markVisible(*activity);
        // The top one is left to the resume, which comes as soon as no pause is in its way.
        if (activity == starting || device().tasks.displayOf(*activity).top() == activity) {
            continue;
        }
        if (needsLaunch(*activity)) {
            const Frame restarting = sim().call("visibility.restart"_op, activity->name());
            device().launcher.launchOrStartProcess(*activity, false);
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
    if (activity.process != nullptr || device().tasks.displayOf(activity).top() == &activity) {
        return false;
    }
    const ProcessRecord* process = device().processes.find(activity.info->processKey);
    return process == nullptr || process->isAttached;
}

void Visibility::markVisible(ActivityRecord& activity) {
    if (!std::exchange(activity.visible, true)) {
        visible_.push_back(&activity);
        device().stopper.withdraw(activity);
    }
}

void Visibility::markHidden(ActivityRecord& activity) {
    std::erase(visible_, &activity);
    activity.visible = false;
    activity.drawn = false;
    activity.startingWindow = StartingWindow::None;
}

void Visibility::uncover(ActivityRecord& activity) {
    const Frame showing = sim().call("visibility.uncover"_op, {}, {{"activity", activity.name()}});
    if (!activity.is(ActivityState::Stopped) && !activity.is(ActivityState::Stopping)) {
        device().windows.redraw(activity);
        return;
    }
    Transaction transaction{.activity = &activity};
    if (traits().uncovered == Uncovered::IsStarted) {
        device().tasks.setState(activity, ActivityState::Started);
        transaction.finalState = Item::Start;
        device().deliveries.send(transaction);
        return;
    }
    transaction.callbacks = {Item::Show};
    device().deliveries.send(transaction);
    if (traits().uncovered == Uncovered::CountsAsPaused) {
        device().tasks.setState(activity, ActivityState::Paused);
    } else if (traits().uncovered == Uncovered::IsPaused && activity.task->top() == &activity) {
        device().tasks.setState(activity, ActivityState::Pausing);
        device().deliveries.send({.activity = &activity, .finalState = Item::Pause});
    }
}

void Visibility::cover(ActivityRecord& activity) {
    const Frame hiding = sim().call("visibility.cover"_op, {}, {{"activity", activity.name()}});
    markHidden(activity);
    if (activity.is(ActivityState::Stopped) && activity.process != nullptr &&
        traits().uncovered != Uncovered::IsStarted) {
        // It had been started again without its record saying so.
        device().deliveries.send({.activity = &activity, .callbacks = {Item::Show}, .hides = true});
    } else if (activity.process != nullptr && !activity.is(ActivityState::Stopping) &&
               !activity.is(ActivityState::Stopped)) {
        device().stopper.addToStopping(activity, true, "makeInvisible");
    }
}

} // namespace launchscope::android
