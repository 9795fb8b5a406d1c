#include "core/android/windows/window_manager.h"

#include "core/android/device.h"
#include "core/android/timing.h"

namespace launchscope::android {

void WindowManager::onFinishDrawing(ActivityRecord& activity) {
    sim().post("window.place"_op, server(), [this, &activity] { show(activity); }, 0, {{"activity", activity.name()}});
}

void WindowManager::redraw(ActivityRecord& activity) {
    activity.process->thread->requestFrame(activity);
}

bool WindowManager::isInTransition() const {
    const ActivityRecord* top = device().tasks.mainDisplay().top();
    return (top != nullptr && !top->drawn) || (traits().stopWaitsForTransition && sim().isWaiting(transitionEnd_));
}

void WindowManager::show(ActivityRecord& activity) {
    if (!activity.visible || activity.drawn) {
        return;
    }
    const Frame showing = sim().call("window.show"_op, {}, {{"activity", activity.name()}});
    activity.drawn = true;
    device().startingWindows.remove(activity);
    device().screen.refresh();
    {
        const Frame reporting = sim().call("window.reportDrawn"_op);
        sim().post("window.drawn"_op, server(), [this, &activity] { device().metrics.onDrawn(activity); }, 0,
                   {{"activity", activity.name()}});
    }
    sim().cancel(transitionEnd_);
    transitionEnd_ = sim().post(
        "transition.end"_op, server(), [this] { device().stopper.onTransitionEnded(); },
        traits().stopWaitsForTransition ? delay::transition : 0);
}

} // namespace launchscope::android
