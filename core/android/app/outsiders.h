#pragma once

#include "core/android/app/app_role.h"

namespace launchscope::android {

inline constexpr const char* installerPackage = "com.android.packageinstaller";

/// Processes that only make one call. system_server has no record of them here.
class Outsiders : public AppRole {
public:
    using AppRole::AppRole;

    /// `am start`
    void startFromShell(Intent intent);
    /// `am broadcast`
    void broadcastFromShell(const Intent& intent);
    /// `am force-stop`
    void forceStop(const AppInfo& app);
    /// The installer's Open button sends the package's launch intent.
    void startFromInstaller(Intent intent);
};

} // namespace launchscope::android
