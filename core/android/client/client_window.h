#pragma once

#include "core/android/activities/records.h"
#include "core/android/role.h"

namespace launchscope::android {

/// An activity's window, in the app's process.
class ClientWindow : public Role {
public:
    ClientWindow(Device& device, ActivityRecord& record, trace::ProcessId process)
        : Role(device), record_(&record), process_(process) {}

    /// Hands the window to the window manager, the first time.
    void add();
    /// It draws at the next frame signal, if it is to be seen and is not on the screen yet.
    void requestFrame();
    void remove();

private:
    void draw();

    ActivityRecord* record_;
    trace::ProcessId process_;
    bool isAdded_ = false;
    sim::JobId frame_;
};

} // namespace launchscope::android
