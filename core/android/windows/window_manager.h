#pragma once

#include "core/android/activities/records.h"
#include "core/android/role.h"

namespace launchscope::android {

/// Shows an activity's window once it has drawn, and ends the transition to it.
class WindowManager : public Role {
public:
    using Role::Role;

    /// The app has drawn a frame.
    void onFinishDrawing(ActivityRecord& activity);
    /// A window that was hidden shows again, with no change of lifecycle state.
    void redraw(ActivityRecord& activity);
    /// The top activity is not on the screen yet, or is still sliding in.
    [[nodiscard]] bool isInTransition() const;

private:
    void show(ActivityRecord& activity);

    sim::JobId transitionEnd_;
};

} // namespace launchscope::android
