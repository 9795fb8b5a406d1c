#include "core/android/server/wm/activity_client_controller.h"

#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

namespace trait {
/// Back on a root that home started moves its task back.
constexpr Trait backMovesTask("op.back.effect.differs@backMovesTask");
/// So does Back on any root that has an icon.
constexpr Trait backMovesAnyIcon("op.back.effect.differs@!backMovesAnyIcon");
} // namespace trait

ActivityRecord* ActivityClientController::callersRecord(ActivityToken token) const {
    ActivityRecord& activity = server().tasks.recordOf(token);
    return activity.process != nullptr && activity.process->id == callingProcess() ? &activity : nullptr;
}

void ActivityClientController::activityResumed(ActivityToken token) {
    if (ActivityRecord* activity = callersRecord(token)) {
        server().resumer.onActivityResumed(*activity);
    }
}

void ActivityClientController::activityPaused(ActivityToken token) {
    if (ActivityRecord* activity = callersRecord(token)) {
        server().pauser.onPaused(*activity);
    }
}

void ActivityClientController::activityStopped(ActivityToken token, bool savedState) {
    if (ActivityRecord* activity = callersRecord(token)) {
        server().stopper.onStopped(*activity, savedState);
    }
}

void ActivityClientController::activityDestroyed(ActivityToken token) {
    if (ActivityRecord* activity = callersRecord(token)) {
        server().finisher.onDestroyed(*activity);
    }
}

void ActivityClientController::activityTopResumedStateLost(ActivityToken token) {
    if (callersRecord(token) != nullptr) {
        server().topResumed.onReleased();
    }
}

void ActivityClientController::activitySlept() {
    server().sleep.onSlept();
}

void ActivityClientController::activityIdle(ActivityToken token) {
    ActivityRecord& activity = server().tasks.recordOf(token);
    server().stopper.onIdle(activity.task == nullptr ? nullptr : &activity);
}

void ActivityClientController::finishActivity(ActivityToken token, int resultCode) {
    ActivityRecord* activity = callersRecord(token);
    if (activity == nullptr || activity->finishing) {
        return;
    }
    const Frame requesting = sim().call("finish.request"_op);
    activity->resultCode = resultCode;
    if (activity->task->top()->visible) {
        activity->process->lastActive = sim().now();
    }
    server().metrics.noteOwnFinish(*activity);
    server().finisher.finish(*activity, "app-request");
}

void ActivityClientController::requestActivityRelaunch(ActivityToken token) {
    if (ActivityRecord* activity = callersRecord(token)) {
        server().configurations.force(*activity);
    }
}

bool ActivityClientController::willActivityBeVisible(ActivityToken token) {
    const ActivityRecord& activity = server().tasks.recordOf(token);
    const std::vector<ActivityRecord*> all = server().tasks.allActivities();
    return activity.task != nullptr &&
           std::none_of(all.begin(), std::ranges::find(all, &activity), [&](const ActivityRecord* above) {
               return !above->finishing && !above->info->isSeeThrough() &&
                      server().tasks.shareStack(*above->task, *activity.task);
           });
}

bool ActivityClientController::isTaskRoot(ActivityToken token) {
    const ActivityRecord& activity = server().tasks.recordOf(token);
    return activity.task != nullptr && activity.task->effectiveRoot() == &activity;
}

bool ActivityClientController::movesTaskBack(const ActivityRecord& activity) const {
    const Task& task = *activity.task;
    if (!holds(trait::backMovesTask) || task.effectiveRoot() != &activity ||
        task.identity->target != activity.component()) {
        return false;
    }
    return (activity.launchedFromHome && activity.intent.isMain(categoryLauncher)) ||
           (holds(trait::backMovesAnyIcon) && activity.info->hasIcon());
}

void ActivityClientController::onBackPressed(ActivityToken token, const Door<IRequestFinishCallback>& callback) {
    const ActivityRecord& activity = server().tasks.recordOf(token);
    if (activity.task != nullptr && movesTaskBack(activity)) {
        sim().choose("back.effect"_op, "movesBack", {{"activity", activity.name()}});
        const Frame moving = sim().call("back.moveTask"_op);
        server().tasks.moveToBack(*activity.task);
        server().resumer.resumeTop();
        return;
    }
    sim().choose("back.effect"_op, isTaskRoot(token) ? "finishesRoot" : "finishes", {{"activity", activity.name()}});
    callback.open("back.requestFinish"_op)->requestFinish();
}

} // namespace launchscope::android
