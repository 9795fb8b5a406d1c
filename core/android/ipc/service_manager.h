#pragma once

#include "core/android/ipc/i_activity_client_controller.h"
#include "core/android/ipc/i_activity_manager.h"
#include "core/android/ipc/i_lock_settings.h"
#include "core/android/ipc/i_package_manager.h"
#include "core/android/ipc/i_window_session.h"

namespace launchscope::android {

/// The doors that system_server publishes.
struct ServiceManager {
    Door<IActivityManager> activityManager;
    Door<IActivityTaskManager> activityTaskManager;
    Door<IActivityClientController> activityClient;
    Door<IWindowSession> windowSession;
    Door<IPackageManager> packageManager;
    Door<ILockSettings> lockSettings;
    Door<IPackageManager> launcherApps;
};

} // namespace launchscope::android
