#include "core/android/server/wm/lifecycle/resumer.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

#include <utility>

namespace launchscope::android {

namespace trait {
/// For resumeWhilePausing, a pause counts as complete when it is sent; otherwise the resume merely does not wait.
constexpr Trait pausesImmediately("op.report.paused.differs@pausesImmediately");
/// A relaunch on the way to a resume no longer takes the place of the resume's own transaction.
constexpr Trait resumesAfterRelaunch("op.relaunch.start.differs@resumesAfterRelaunch");
} // namespace trait

bool Resumer::resumeTop() {
    if (holds_ > 0 || !server().boot.hasBegunHome()) {
        return false;
    }
    const Frame resuming = sim().call("resume.focused"_op);
    sim().leaf("resume.askReady"_op);
    if (isResuming_) {
        const Frame guarding = sim().call("resume.guard"_op);
        wasRefused_ = sim().decide("resume.nested"_op, true);
        return false;
    }
    return resumeEachDisplay();
}

bool Resumer::resumeEachDisplay() {
    isResuming_ = true;
    bool didSomething = resumeOn(0);
    std::vector<Display>& displays = server().tasks.displays();
    for (std::size_t other = 1; other < displays.size(); ++other) {
        if (displays[other].top() != displays[other].resumed) {
            didSomething = resumeOn(other) || didSomething;
        }
    }
    if (wasRefused_) { // not by a start of home, as when a launch fails
        retryIfResuming("resume.retryUnseen"_op);
    }
    isResuming_ = false;
    return didSomething;
}

void Resumer::retryIfResuming(sim::Op asking) {
    wasRefused_ = false;
    if (isResuming_ && !sim().isWaiting(retry_)) {
        const Frame scheduling = sim().call(asking);
        retry_ = sim().post("resume.retry"_op, self(), [this] { resumeTop(); });
    }
}

bool Resumer::resumeOn(std::size_t display) {
    const Frame guarding = sim().call("resume.guard"_op);
    const Frame resuming = sim().call("resume.stack"_op);
    ActivityRecord* next = server().tasks.displays()[display].top();
    sim().leaf("resume.findTop"_op, {}, {{"activity", next == nullptr ? "null" : next->name()}});
    if (next != nullptr) {
        return resume(*next);
    }
    sim().choose("resume.next"_op, "noActivity");
    const Frame looking = sim().call("resume.elsewhere"_op);
    sim().leaf("resume.tryOtherStack"_op);
    const Frame fallingBack = sim().call("resume.home"_op);
    sim().leaf("resume.raiseHome"_op);
    sim().leaf("resume.findHome"_op);
    return server().home.start(display);
}

bool Resumer::resume(ActivityRecord& next) {
    const Frame resuming = sim().call("resume.activity"_op, {}, {{"activity", next.name()}});
    const auto note = [&](std::string_view what) { sim().choose("resume.next"_op, what, {{"activity", next.name()}}); };
    const Display& display = server().tasks.displayOf(next);
    if (display.resumed == &next) {
        note("alreadyResumed");
        return false;
    }
    if (server().sleep.keepsPaused(next)) {
        note("asleep");
        return false;
    }
    server().packages.setStopped(*next.info->app, false);
    server().stopper.withdraw(next);
    sim().leaf("pause.allComplete"_op);
    if (server().pauser.isAnyPausing()) {
        note("stillPausing");
        return false;
    }
    if (display.resumed != nullptr) {
        note("pauseFirst");
        if (pauseFor(next, *display.resumed)) {
            return true;
        }
    }
    userLeaving_ = false;
    server().sleep.finishSpared();
    if (next.process != nullptr) {
        note("resumeInstance");
        resumeInstance(next);
    } else {
        note("launch");
        if (next.launchNumber != 0) {
            server().startingWindows.show(next, false, false);
        }
        server().launcher.launchOrStartProcess(next, true);
    }
    return true;
}

/// Whether `next` has to wait for the pause.
bool Resumer::pauseFor(ActivityRecord& next, ActivityRecord& resumed) {
    const bool doesNotWait = next.attributes().resumeWhilePausing;
    {
        const bool isBehind = !server().tasks.shareStack(*next.task, *resumed.task);
        const Frame pausing = sim().call(isBehind ? "pause.backStacks"_op : "pause.ownStack"_op);
        server().pauser.pause(resumed, {.userLeaving = std::exchange(userLeaving_, false),
                                        .immediately = doesNotWait && holds(trait::pausesImmediately),
                                        .reason = isBehind ? "pauseBackTasks" : "resumeTopActivity"});
    }
    if (doesNotWait) {
        sim().decide("resume.whilePausing"_op, true, {{"activity", next.name()}});
        return false;
    }
    const ProcessRecord* process = server().processes.find(next.info->processKey);
    if (holds(trait::forksDuringPause) && (process == nullptr || !process->isAttached)) {
        sim().decide("resume.forkEarly"_op, true, {{"name", next.info->process}});
        server().launcher.requestProcess(next, world().release.vocabulary.wordingOf("next-top-activity"));
    }
    return true;
}

void Resumer::resumeInstance(ActivityRecord& next) {
    server().tasks.setState(next, ActivityState::Resumed, "resumeTopActivityInnerLocked");
    bool isRelaunched = false;
    if (server().configurations.isStale(next)) {
        isRelaunched = server().configurations.catchUp(next);
    } else {
        const Frame showing = sim().call("resume.visibility"_op);
        server().visibility.update(&next);
    }
    if (isRelaunched && !holds(trait::resumesAfterRelaunch)) {
        completeResume(next);
        return;
    }
    Transaction transaction{.finalState = Item::Resume,
                            .resumeAfter = true,
                            .pendingIntents = next.pendingIntents,
                            .pendingResults = next.pendingResults};
    if (!next.pendingResults.empty()) {
        transaction.callbacks.push_back(Item::Result);
    }
    if (!next.pendingIntents.empty()) {
        transaction.callbacks.push_back(Item::NewIntent);
    }
    logActivity(sim(), "log.resume"_op, next);
    server().deliveries.send(next, transaction);
    completeResume(next);
}

void Resumer::completeResume(ActivityRecord& activity) {
    const Frame completing = sim().call("resume.complete"_op);
    server().visibility.markVisible(activity);
    activity.idle = false;
    activity.pendingIntents.clear();
    activity.pendingResults.clear();
    sim().cancel(activity.idleTimeout);
    activity.idleTimeout =
        sim().post("idle.timeout"_op, self(), [this, &activity] { server().stopper.onIdle(&activity); }, timeout::idle,
                   {{"activity", activity.name()}});
    server().screen.refresh();
    server().sleep.onResumed();
}

void Resumer::onActivityResumed(ActivityRecord& activity) {
    if (activity.task != nullptr) {
        activity.restorable = false;
        activity.hasSavedState = false;
        sim().set(activity.entity, Field::SavedState, "");
    }
}

} // namespace launchscope::android
