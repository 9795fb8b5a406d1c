#pragma once

#include "core/android/content/installed.h"
#include "core/android/ipc/door.h"

#include <string>

namespace launchscope::android {

class IPackageManager : public Stub {
public:
    /// Null if nothing matches, and the chooser on a tie.
    virtual const ActivityInfo* resolveIntent(const Intent& intent, int callingUid) = 0;
    /// On a device, ILauncherApps has this.
    virtual std::vector<const ActivityInfo*> launcherActivities() = 0;
    virtual void setHomeActivity(const std::string& package) = 0;
};

} // namespace launchscope::android
