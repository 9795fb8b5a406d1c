#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

/// Shows an activity's window once it has drawn, and ends the transition to it.
class WindowManager : public ServerRole, public IWindowSession {
public:
    using ServerRole::ServerRole;

    void addToDisplay(ActivityToken token, const Door<IWindow>& window) override;
    void addStartingWindow(ActivityToken token, StartingWindow type) override;
    WindowState stateOf(ActivityToken token) override;
    void relayout() override;
    void finishDrawing(ActivityToken token) override;

    /// A window that was hidden shows again, with no change of lifecycle state.
    static void redraw(const ActivityRecord& activity);
    /// The top activity is not on the screen yet, or is still sliding in.
    [[nodiscard]] bool isInTransition() const;
    /// All windows of a transition are ready, so its animation runs.
    void awaitTransitionEnd();

private:
    void show(ActivityRecord& activity);

    sim::JobId transitionEnd_;
};

} // namespace launchscope::android
