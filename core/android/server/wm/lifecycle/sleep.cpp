#include "core/android/server/wm/lifecycle/sleep.h"

#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// A wake resumes each display's focused root task directly.
constexpr Trait wakeResumesEachTask("op.sleep.end.differs@wakeResumesEachTask");
} // namespace trait

void Sleep::begin() {
    const Frame switching = sim().interrupt("sleep.off"_op, self());
    sim().log("log.screen"_op, {{"on", "0"}});
    for (const ActivityRecord* activity : server().visibility.visible()) {
        server().uids.noteActive(*activity->info->app);
    }
    isAsleep_ = true;
    server().screen.setCover(Screen::Cover::Off);
    const Frame updating = sim().call("sleep.update"_op);
    const Frame beginning = sim().call("sleep.begin"_op);
    pauseResumed();
}

void Sleep::onSlept() {
    for (ActivityRecord* activity : server().visibility.visible()) {
        const bool isBeneath = activity->is(ActivityState::Paused) || activity->is(ActivityState::Stopped);
        if (isAsleep_ && isBeneath && std::ranges::find(told_, activity) == told_.end()) {
            const Frame going = sim().call("sleep.beneath"_op);
            tell(*activity);
        }
    }
}

void Sleep::pauseResumed() {
    for (const Display& display : server().tasks.displays()) {
        if (display.resumed != nullptr) {
            server().pauser.pause(*display.resumed, {.reason = "sleep"});
        }
    }
}

void Sleep::onProcessGone(const ProcessRecord& process) {
    lastPaused_ = lastPaused_ != nullptr && lastPaused_->process == &process ? nullptr : lastPaused_;
}

void Sleep::finishSpared() {
    ActivityRecord* spared = lastPaused_;
    if (isAsleep_ && spared != nullptr && spared->hasNoHistory() && !spared->finishing) {
        const Frame ending = sim().call("sleep.finishSpared"_op);
        sim().decide("sleep.noHistory"_op, true, {{"activity", spared->name()}});
        const Frame finishing = sim().call("finish.request"_op);
        server().finisher.finish(*spared, "resume-no-history");
    }
}

void Sleep::onResumed() {
    if (isAsleep_) {
        const Frame checking = sim().call("sleep.again"_op);
        pauseResumed();
    }
}

void Sleep::tell(ActivityRecord& activity) {
    if (std::ranges::find(told_, &activity) == told_.end()) {
        told_.push_back(&activity);
    }
    send(activity, true);
}

void Sleep::send(const ActivityRecord& activity, bool isSleeping) {
    if (activity.process != nullptr && !activity.process->isUnreachable) {
        const Frame telling = sim().call("sleep.tell"_op);
        activity.process->thread
            .open("send.sleeping"_op, isSleeping ? "true" : "false", {{"activity", activity.name()}})
            ->scheduleSleeping(activity.token(), isSleeping);
    }
}

void Sleep::end() {
    const Frame switching = sim().interrupt("sleep.on"_op, self());
    sim().log("log.screen"_op, {{"on", "1"}});
    isAsleep_ = false;
    server().screen.setCover(Screen::Cover::None);
    const Frame updating = sim().call("sleep.update"_op);
    const Frame ending = sim().call("sleep.end"_op);
    {
        const Frame waking = sim().call("sleep.awake"_op);
        for (const ActivityRecord* activity : std::exchange(told_, {})) {
            if (activity->visible) {
                send(*activity, false);
            }
        }
    }
    if (holds(trait::wakeResumesEachTask)) {
        server().resumer.resumeEachDisplay();
    } else {
        server().resumer.resumeTop();
    }
    server().visibility.update();
}

} // namespace launchscope::android
