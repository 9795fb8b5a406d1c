#include "core/android/server/server.h"
#include "core/android/server/wm/starter/placement.h"

// Placement without the trait recyclesTask.
namespace launchscope::android {

StartResult Placement::placeByReuse(Task* found) {
    if (found != nullptr) {
        if (const Outcome outcome = reuse(*found)) {
            return *outcome;
        }
    }
    if (deliverToTop()) {
        return StartResult::DeliveredToTop;
    }
    const Task* formerFront = frontTask();
    const bool wasCleared = found != nullptr && has(flag::newTask | flag::clearTask);
    const bool isNewTask =
        wasCleared ||
        (found == nullptr && (source_ == nullptr || (has(flag::newTask) && activity_->resultTo == nullptr)));
    if (isNewTask) {
        const Frame choosing = sim().call("place.inNewTask"_op);
        if (isRefused(nullptr)) {
            return StartResult::Aborted;
        }
        if (found == nullptr) {
            sim().leaf("place.chooseStack"_op);
            createTask();
        }
        add();
        raise(*target_);
    } else if (const Outcome outcome = joinSourceTask(found != nullptr)) {
        return *outcome;
    }
    announce(isNewTask, formerFront);
    return StartResult::Success;
}

Placement::Outcome Placement::reuse(Task& task) {
    adopt(task);
    if (has(flag::clearTop) || opensExistingDocument() || isSingleTaskOrInstance()) {
        if (ActivityRecord* instance = clearTop("place.clearTopOfFound"_op, task)) {
            deliver(*instance);
        }
    }
    bringForward(task);
    if (applyFlagsToFound(task)) {
        return std::nullopt;
    }
    return finishWithoutInstance();
}

void Placement::bringForward(Task& task) {
    const Frame bringing = sim().call("place.bringForward"_op);
    if (needsOtherFront(task)) {
        server().tasks.setIntentFlags(*activity_, flags_ | flag::broughtToFront);
        movedToFront_ = !has(flag::newTask | flag::clearTask);
    }
    if (movedToFront_) {
        server().tasks.bringToFront(task, true);
        if (ActivityRecord* top = task.top()) {
            server().startingWindows.show(*top, false, true);
        }
    } else {
        raise(task);
    }
    if (has(flag::resetTaskIfNeeded)) {
        server().taskReset.reset(task, *activity_);
    }
}

/// Whether a new instance is still needed.
bool Placement::applyFlagsToFound(Task& task) {
    const Frame applying = sim().call("place.applyFlags"_op);
    if (has(flag::newTask | flag::clearTask)) {
        clearTask(task);
        return true;
    }
    if (delivered_ && (has(flag::clearTop) || isSingleTaskOrInstance())) {
        explain("existingInstance");
        return false;
    }
    if (has(flag::clearTop) || isSingleTaskOrInstance()) {
        // This is a second pass over the task: it also takes the next standard instance further down.
        const bool hasInstance = task.topmost(activity_->component()) != nullptr;
        const bool isNeeded = !hasInstance || clearTop("place.clearTopOfSource"_op, task) == nullptr;
        explain(isNeeded ? "newInstance" : "existingInstance");
        return isNeeded;
    }
    return joinsRootedTask(task, true);
}

Placement::Outcome Placement::joinSourceTask(bool flagsAreApplied) {
    const Frame joining = sim().call("place.inSourceTask"_op);
    if (!flagsAreApplied) {
        adopt(*source_->task);
    }
    if (isRefused(target_)) {
        return StartResult::Aborted;
    }
    raise(*target_);
    if (!flagsAreApplied) {
        bool hasReceiver = false;
        if (has(flag::clearTop)) {
            ActivityRecord* instance = clearTop("place.clearTopOfSource"_op, *target_);
            hasReceiver = instance != nullptr;
            explain(hasReceiver ? "existingInstance" : "newInstance");
            if (hasReceiver) {
                deliver(*instance, false);
            }
        } else if (has(flag::reorderToFront)) {
            hasReceiver = reorderToFront(*target_);
        } else {
            explain("callersTask");
        }
        if (hasReceiver) {
            server().resumer.resumeTop();
            return StartResult::DeliveredToTop;
        }
    }
    add();
    return std::nullopt;
}

} // namespace launchscope::android
