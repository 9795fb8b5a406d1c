#include "core/android/server/server.h"
#include "core/android/server/wm/starter/placement.h"
#include "core/android/server/wm/starter/task_search.h"

// Placement with the trait recyclesTask.
namespace launchscope::android {

namespace trait {
/// A singleInstance activity that joins its caller's task, for a result, ends the instance that had a task alone.
constexpr Trait dropsRedundantSingleInstance("op.place.redundant.differs@dropsRedundantSingleInstance");
/// A start is a task switch if its task was not in front when it was asked for, and not when its record is added.
constexpr Trait switchCountsFromRequest("op.splash.type.differs@switchCountsFromRequest");
/// A task whose top activity shows through the one in front comes forward without counting as moved.
constexpr Trait visibleTaskIsNotMoved("op.place.bringForward.differs@visibleTaskIsNotMoved");
} // namespace trait

StartResult Placement::placeByRecycling(Task* found) {
    const Task* formerFront = frontTask();
    const bool leavesCaller = has(flag::newTask) && activity_->resultTo == nullptr;
    Task* task = found != nullptr || leavesCaller ? found : source_ != nullptr ? source_->task : nullptr;
    if (isRefused(task)) {
        return StartResult::Aborted;
    }
    if (task != nullptr && task->top() == nullptr) {
        adopt(*task); // all in it are finishing, so there is nothing for the flags to act on
    } else if (task != nullptr) {
        dropRedundantInstance(*task);
        if (ActivityRecord* top = task->top(); top != nullptr && holds(trait::reuseUpdatesLaunchSource)) {
            top->launchedFromHome = activity_->launchedFromHome;
        }
        if (const Outcome outcome = recycle(*task, found != nullptr)) {
            return *outcome;
        }
    }
    if (deliverToTop()) {
        return StartResult::DeliveredToTop;
    }
    if (task != nullptr && !holds(trait::switchCountsFromRequest)) {
        formerFront = frontTask();
    }
    if (task == nullptr) {
        sim().leaf("place.chooseStack"_op);
        const Frame creating = sim().call("place.inNewTask"_op);
        createTask();
        add();
    } else {
        add();
    }
    raise(*target_);
    announce(task == nullptr, formerFront);
    return StartResult::Success;
}

void Placement::dropRedundantInstance(const Task& task) {
    if (!holds(trait::dropsRedundantSingleInstance) || !activity_->hasMode(scenario::LaunchMode::SingleInstance) ||
        source_ == nullptr || source_->task != &task) {
        return;
    }
    const Task* other = TaskSearch(server()).taskOfInstance(*activity_);
    if (other != nullptr && other != &task) {
        sim().decide("place.redundant"_op, true, {{"activity", activity_->name()}});
        server().finisher.destroyAndResume(*other->topmost(activity_->component()), "Removes redundant singleInstance");
    }
}

Placement::Outcome Placement::recycle(Task& task, bool wasFound) {
    const Frame recycling = sim().call("place.recycle"_op);
    adopt(task);
    if (needsOtherFront(task)) {
        const Frame bringing = sim().call("place.bringForward"_op);
        server().tasks.setIntentFlags(*activity_, flags_ | flag::broughtToFront);
        movedToFront_ = !holds(trait::visibleTaskIsNotMoved) || task.top() == nullptr || !task.top()->visible;
        server().tasks.bringToFront(task, false);
    }
    if (complyWithFlags(task, wasFound)) {
        return std::nullopt;
    }
    if (ActivityRecord* top = task.top(); top != nullptr && movedToFront_) {
        server().startingWindows.show(*top, false, true);
    } else if (!movedToFront_) {
        raise(task);
    }
    return finishWithoutInstance();
}

/// Whether a new instance is still needed.
bool Placement::complyWithFlags(Task& task, bool wasFound) {
    const Frame applying = sim().call("place.applyFlags"_op);
    if (wasFound && has(flag::resetTaskIfNeeded)) {
        server().taskReset.reset(task, *activity_);
    }
    if (has(flag::newTask | flag::clearTask)) {
        clearTask(task);
        return true;
    }
    if (has(flag::clearTop) || opensExistingDocument() || isSingleTaskOrInstance() ||
        activity_->hasMode(scenario::LaunchMode::SingleInstancePerTask)) {
        ActivityRecord* instance = clearTop("place.clearTopOfFound"_op, task);
        explain(instance == nullptr ? "newInstance" : "existingInstance");
        if (instance != nullptr) {
            deliver(*instance);
        }
        return instance == nullptr;
    }
    return has(flag::reorderToFront) ? !reorderToFront(task) : joinsRootedTask(task, wasFound);
}

} // namespace launchscope::android
