#include "core/android/server/wm/lifecycle/finisher.h"

#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

namespace trait {
/// Emptying a task destroys its hidden activities without finishing them first.
constexpr Trait clearDestroysDirectly("op.place.clearTask.differs@clearDestroysDirectly");
/// A task is emptied from the top down.
constexpr Trait clearsTaskTopFirst("op.place.clearTask.differs@!clearsTaskTopFirst");
/// A result for an activity that is already resumed is sent at once, and does not wait for its next resume.
constexpr Trait sendsResultToResumed("op.result.sendLater.differs@sendsResultToResumed");
/// A visible activity that finishes stays until its closing transition has ended.
constexpr Trait finishWaitsForTransition("op.finish.when.differs@finishWaitsForTransition");
/// A hidden activity that finishes waits for idle too, if its finish has set a resume going.
constexpr Trait hiddenFinishAwaitsResume("op.finish.when.differs@hiddenFinishAwaitsResume");
} // namespace trait

void Finisher::finish(ActivityRecord& activity, std::string_view reason) {
    if (activity.finishing || activity.task == nullptr) {
        return;
    }
    const Frame finishing = sim().call("finish.start"_op, {}, {{"activity", activity.name()}, {"reason", reason}});
    const Deliveries::Batch batch(server().deliveries);
    markFinishing(activity);
    logActivity(sim(), "log.finish"_op, activity, reason);
    if (activity.task->top() == nullptr && !activity.task->isBeingReused) {
        const bool isInFront = server().tasks.displayOf(activity).tasks.back() == activity.task;
        const Frame yielding = sim().call(isInFront ? "finish.yield"_op : "finish.stayBehind"_op);
        server().tasks.yieldFront(*activity.task);
    }
    sendResult(activity);
    if (activity.is(ActivityState::Resumed)) {
        server().pauser.pause(activity, {.reason = "finish"});
    } else if (!activity.is(ActivityState::Pausing)) {
        complete(activity, "finishActivityLocked");
    }
}

void Finisher::finishAll(Task& task, std::string_view reason) {
    std::vector<ActivityRecord*> doomed = task.activities;
    if (holds(trait::clearsTaskTopFirst)) {
        std::ranges::reverse(doomed);
    }
    isEmptyingTask_ = true;
    for (ActivityRecord* activity : doomed) {
        if (holds(trait::clearDestroysDirectly) && !activity->visible && !activity->finishing &&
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
        if (holds(trait::sendsResultToResumed) && receiver->is(ActivityState::Resumed)) {
            sim().post("result.sendLater"_op, self(), [this, receiver, code = activity.resultCode] {
                server().deliveries.sendResult(*receiver, code);
            });
        } else {
            receiver->pendingResults.push_back(activity.resultCode);
        }
        server().tasks.setResultTo(activity, nullptr);
    }
}

void Finisher::complete(ActivityRecord& activity, std::string_view caller) {
    const Frame completing = sim().call("finish.complete"_op);
    const auto note = [&](std::string_view when) {
        sim().choose("finish.when"_op, when, {{"activity", activity.name()}});
    };
    const ActivityRecord* next = server().tasks.displayOf(activity).top();
    if (activity.visible && activity.process != nullptr && next != nullptr &&
        (!next->drawn || holds(trait::finishWaitsForTransition))) {
        note(next->drawn ? "afterTransition" : "afterNextIsDrawn");
        if (next->drawn) {
            server().windows.awaitTransitionEnd();
        }
        server().stopper.addToStopping(activity, server().sleep.isAsleep(), "finishCurrentActivityLocked");
        server().tasks.setState(activity, ActivityState::Stopping);
        return;
    }
    const bool mayGo = mayGoAtOnce(activity);
    const bool resumeDecides = mayGo && !activity.visible && holds(trait::hiddenFinishAwaitsResume);
    if (!resumeDecides) {
        note(mayGo ? "atOnce" : "afterNextIsIdle");
    }
    bool hasResumed = false;
    {
        const Frame waiting = sim().call("finish.wait"_op);
        server().tasks.setState(activity, ActivityState::Finishing);
        server().stopper.addToFinishing(activity);
        if (!mayGo || holds(trait::finishResumesFirst)) {
            hasResumed = server().resumer.resumeTop();
        }
    }
    if (resumeDecides) {
        note(hasResumed ? "afterResumeIsIdle" : "atOnce");
    }
    if (mayGo && (!resumeDecides || !hasResumed)) {
        destroyAndResume(activity, caller);
    }
}

/// Otherwise it stays on the screen until another activity has gone idle.
bool Finisher::mayGoAtOnce(const ActivityRecord& activity) const {
    if (!activity.visible || activity.process == nullptr) {
        return true;
    }
    const Display& display = server().tasks.displayOf(activity);
    const ActivityRecord* next = display.top();
    if (next == nullptr) {
        return false;
    }
    if (holds(trait::finishResumesFirst)) {
        return display.resumed == next;
    }
    // With the next one resumed for good, no idle would come to end the wait.
    return !server().tasks.shareStack(*next->task, *activity.task) || (display.resumed == next && !isEmptyingTask_);
}

void Finisher::destroyAndResume(ActivityRecord& activity, std::string_view reason) {
    const Frame destroying = sim().call("destroy.ifPossible"_op);
    markFinishing(activity);
    server().tasks.setState(activity, ActivityState::Finishing);
    destroy(activity, "finish-imm:" + std::string(reason));
    if (activity.task == nullptr) {
        server().resumer.resumeTop();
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
    server().deliveries.send(activity, {.finalState = Item::Destroy, .finishing = true});
    server().tasks.setState(activity, ActivityState::Destroying);
}

void Finisher::destroyStopped() {
    for (ActivityRecord* activity : server().tasks.allActivities()) {
        ProcessRecord* process = activity->process;
        if (process == nullptr || !activity->is(ActivityState::Stopped) || !activity->hasSavedState ||
            activity->visible || activity->finishing) {
            continue;
        }
        const Frame destroying = sim().call("destroy.start"_op, {}, {{"activity", activity->name()}});
        sim().decide("keep.destroys"_op, true, {{"activity", activity->name()}});
        logActivity(sim(), "log.destroy"_op, *activity, "always-finish");
        cleanUp(*activity);
        server().deliveries.send(*activity, {.finalState = Item::Destroy});
        server().tasks.setState(*activity, ActivityState::Destroyed);
        server().tasks.setProcess(*activity, nullptr);
        activity->formerProcess = process;
        cards().setHost(activity->entity, process->id); // onDestroy is still to come
    }
}

void Finisher::onDestroyed(ActivityRecord& activity) {
    const Frame noting = sim().call("destroy.noted"_op);
    removeRecord(activity);
    server().resumer.resumeTop();
}

void Finisher::cleanUp(ActivityRecord& activity) {
    Display& display = server().tasks.displayOf(activity);
    if (display.pausing == &activity) {
        display.pausing = nullptr;
    }
    sim().cancel(activity.pauseTimeout);
    sim().cancel(activity.idleTimeout);
    server().stopper.withdraw(activity);
    server().visibility.markHidden(activity);
}

void Finisher::removeRecord(ActivityRecord& activity) {
    if (activity.task == nullptr) {
        return;
    }
    const Frame removing = sim().call("destroy.removeRecord"_op, {}, {{"activity", activity.name()}});
    markFinishing(activity);
    sendResult(activity);
    server().tasks.setState(activity, ActivityState::Destroyed);
    server().tasks.remove(activity);
    server().screen.refresh();
}

} // namespace launchscope::android
