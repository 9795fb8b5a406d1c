#include "core/android/lifecycle/finisher.h"

#include "core/android/device.h"

#include <algorithm>

namespace launchscope::android {

void Finisher::finish(ActivityRecord& activity, std::string_view reason) {
    if (activity.finishing || activity.task == nullptr) {
        return;
    }
    const Frame finishing = sim().call("finish.start"_op, {}, {{"activity", activity.name()}, {"reason", reason}});
    markFinishing(activity);
    logActivity(sim(), "log.finish"_op, activity, reason);
    sendResult(activity);
    if (activity.task->top() == nullptr && !activity.task->isBeingReused) {
        device().tasks.yieldFront(*activity.task);
    }
    if (activity.is(ActivityState::Resumed)) {
        device().pauser.pause(activity, {.reason = "finish"});
    } else if (!activity.is(ActivityState::Pausing)) {
        complete(activity, "finishActivityLocked");
    }
}

void Finisher::finishAll(Task& task, std::string_view reason) {
    std::vector<ActivityRecord*> doomed = task.activities;
    if (traits().clearsTaskTopFirst) {
        std::ranges::reverse(doomed);
    }
    isEmptyingTask_ = true;
    for (ActivityRecord* activity : doomed) {
        if (traits().clearDestroysDirectly && !activity->visible && !activity->finishing &&
            !activity->is(ActivityState::Pausing)) {
            destroyAndResume(*activity, reason);
        } else {
            finish(*activity, reason);
        }
    }
    isEmptyingTask_ = false;
}

void Finisher::markFinishing(ActivityRecord& activity) {
    activity.finishing = true;
    sim().set(activity.entity, Field::Finishing, "true");
}

void Finisher::sendResult(ActivityRecord& activity) {
    if (ActivityRecord* receiver = activity.resultTo) {
        const Frame answering = sim().call("finish.results"_op, {}, {{"activity", receiver->name()}});
        if (traits().sendsResultToResumed && receiver->is(ActivityState::Resumed)) {
            sim().post("result.sendLater"_op, server(),
                       [this, receiver] { device().deliveries.sendResult(*receiver); });
        } else {
            ++receiver->pendingResults;
        }
        device().tasks.setResultTo(activity, nullptr);
    }
}

void Finisher::complete(ActivityRecord& activity, std::string_view caller) {
    const Frame completing = sim().call("finish.complete"_op);
    const auto note = [&](std::string_view when) {
        sim().choose("finish.when"_op, when, {{"activity", activity.name()}});
    };
    const ActivityRecord* next = device().tasks.displayOf(activity).top();
    if (activity.visible && activity.process != nullptr && next != nullptr && !next->drawn) {
        note("afterNextIsDrawn");
        device().stopper.addToStopping(activity, false, "finishCurrentActivityLocked");
        device().tasks.setState(activity, ActivityState::Stopping);
        return;
    }
    const bool goesAtOnce = mayGoAtOnce(activity);
    note(goesAtOnce ? "atOnce" : "afterNextIsIdle");
    {
        const Frame waiting = sim().call("finish.wait"_op);
        device().tasks.setState(activity, ActivityState::Finishing);
        device().stopper.addToFinishing(activity);
        if (!goesAtOnce || traits().finishResumesFirst) {
            device().resumer.resumeTop();
        }
    }
    if (goesAtOnce) {
        destroyAndResume(activity, caller);
    }
}

/// Otherwise it stays on the screen until another activity has gone idle.
bool Finisher::mayGoAtOnce(const ActivityRecord& activity) const {
    if (!activity.visible || activity.process == nullptr) {
        return true;
    }
    const Display& display = device().tasks.displayOf(activity);
    const ActivityRecord* next = display.top();
    if (next == nullptr) {
        return false;
    }
    if (traits().finishResumesFirst) {
        return display.resumed == next;
    }
    // With the next one resumed for good, no idle would come to end the wait.
    return !device().tasks.shareStack(*next->task, *activity.task) || (display.resumed == next && !isEmptyingTask_);
}

void Finisher::destroyAndResume(ActivityRecord& activity, std::string_view reason) {
    const Frame destroying = sim().call("destroy.ifPossible"_op);
    markFinishing(activity);
    device().tasks.setState(activity, ActivityState::Finishing);
    destroy(activity, "finish-imm:" + std::string(reason));
    if (activity.task == nullptr) {
        device().resumer.resumeTop();
    }
}

void Finisher::destroy(ActivityRecord& activity, std::string_view reason) {
    if (activity.task == nullptr || activity.is(ActivityState::Destroying)) {
        return;
    }
    const Frame destroying = sim().call("destroy.start"_op, {}, {{"activity", activity.name()}});
    logActivity(sim(), "log.destroy"_op, activity, reason);
    cleanUp(activity);
    if (activity.process == nullptr || activity.process->isUnreachable) {
        removeRecord(activity);
        return;
    }
    device().deliveries.send({.activity = &activity, .finalState = Item::Destroy});
    device().tasks.setState(activity, ActivityState::Destroying);
}

void Finisher::onDestroyed(ActivityRecord& activity) {
    const Frame noting = sim().call("destroy.noted"_op);
    removeRecord(activity);
    device().resumer.resumeTop();
}

void Finisher::cleanUp(ActivityRecord& activity) {
    Display& display = device().tasks.displayOf(activity);
    if (display.pausing == &activity) {
        display.pausing = nullptr;
    }
    sim().cancel(activity.pauseTimeout);
    sim().cancel(activity.idleTimeout);
    device().stopper.withdraw(activity);
    device().visibility.markHidden(activity);
}

void Finisher::removeRecord(ActivityRecord& activity) {
    if (activity.task == nullptr) {
        return;
    }
    const Frame removing = sim().call("destroy.removeRecord"_op, {}, {{"activity", activity.name()}});
    markFinishing(activity);
    sendResult(activity);
    device().tasks.setState(activity, ActivityState::Destroyed);
    device().tasks.remove(activity);
    device().screen.refresh();
}

} // namespace launchscope::android
