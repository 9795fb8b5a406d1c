#pragma once

#include "core/android/ipc/i_activity_task_manager.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

struct StartRequest {
    Intent intent;
    Caller caller;
    ActivityRecord* source = nullptr;
    bool forResult = false;
    std::size_t display = 0;
    /// An empty task, from Recents, that it is to be the root of.
    Task* inTask = nullptr;
    /// An ordinary app asks for it, with no help from the system or the user.
    bool isAppsOwn = false;
};

} // namespace launchscope::android
