#include "core/android/server/wm/windows/window_manager.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

namespace launchscope::android {

void WindowManager::addToDisplay(ActivityToken token, const Door<IWindow>& window) {
    ActivityRecord& activity = server().tasks.recordOf(token);
    if (activity.process != nullptr && activity.process->id == callingProcess()) {
        activity.window = window;
    }
    sim().leaf("window.openChannel"_op);
}

void WindowManager::relayout() {
    const Frame creating = sim().call("frame.createSurface"_op);
    const auto call = world().daemons.flinger.open("flinger.createLayer"_op);
}

void WindowManager::addStartingWindow(ActivityToken token, StartingWindow type) {
    server().startingWindows.onAdded(server().tasks.recordOf(token), type);
}

IWindowSession::WindowState WindowManager::stateOf(ActivityToken token) {
    const ActivityRecord& activity = server().tasks.recordOf(token);
    return {.isAppVisible = activity.visible, .isOnScreen = activity.drawn};
}

void WindowManager::finishDrawing(ActivityToken token) {
    ActivityRecord& activity = server().tasks.recordOf(token);
    sim().post("window.place"_op, self(),
               [this, &activity] {
                   show(activity);
                   server().screen.apply();
               },
               0, {{"activity", activity.name()}});
}

void WindowManager::redraw(const ActivityRecord& activity) {
    if (activity.window) {
        activity.window.open("window.tellVisible"_op)->dispatchAppVisibility();
    }
}

bool WindowManager::isInTransition() const {
    const ActivityRecord* top = server().tasks.mainDisplay().top();
    const bool awaitsWindow =
        top != nullptr && !top->drawn && !top->attributes().noDisplay && !server().sleep.isAsleep();
    return awaitsWindow || sim().isWaiting(transitionEnd_);
}

void WindowManager::show(ActivityRecord& activity) {
    if (!activity.visible || activity.drawn) {
        return;
    }
    const Frame committing = sim().call("window.commit"_op);
    server().boot.onWindowShown();
    const Frame showing = sim().call("window.show"_op, {}, {{"activity", activity.name()}});
    activity.drawn = true;
    server().startingWindows.remove(activity);
    {
        const Frame reporting = sim().call("window.reportDrawn"_op);
        sim().post("window.drawn"_op, self(), [this, &activity] { server().metrics.onDrawn(activity); }, 0,
                   {{"activity", activity.name()}});
    }
    awaitTransitionEnd();
}

void WindowManager::awaitTransitionEnd() {
    sim().cancel(transitionEnd_);
    transitionEnd_ =
        sim().post("transition.end"_op, self(), [this] { server().stopper.onTransitionEnded(); }, delay::transition);
}

} // namespace launchscope::android
