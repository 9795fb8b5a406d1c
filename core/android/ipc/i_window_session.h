#pragma once

#include "core/android/ipc/i_task_organizer.h"

namespace launchscope::android {

class IWindow : public Stub {
public:
    /// Its activity is to be seen again.
    virtual void dispatchAppVisibility() = 0;
};

class IWindowSession : public Stub {
public:
    struct WindowState {
        bool isAppVisible = false;
        bool isOnScreen = false;
    };

    virtual void addToDisplay(ActivityToken token, const Door<IWindow>& window) = 0;
    virtual void addStartingWindow(ActivityToken token, StartingWindow type) = 0;
    /// On a device, a window learns this from the flags that its other calls return.
    virtual WindowState stateOf(ActivityToken token) = 0;
    virtual void relayout() = 0;
    virtual void finishDrawing(ActivityToken token) = 0;
};

} // namespace launchscope::android
