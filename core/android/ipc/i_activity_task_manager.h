#pragma once

#include "core/android/content/installed.h"
#include "core/android/ipc/door.h"
#include "core/android/ipc/start_result.h"
#include "core/android/ipc/tokens.h"

#include <optional>
#include <string>

namespace launchscope::android {

struct Caller {
    /// Null for one that is no installed app, such as the shell.
    const AppInfo* app = nullptr;
    std::string name;
    int uid = systemUid;

    /// The system, for null.
    static Caller of(const AppInfo* app) {
        return app == nullptr ? Caller{.name = "system"} : Caller{app, app->manifest.package, app->uid};
    }
    static Caller shell() { return {.name = "shell", .uid = shellUid}; }
};

/// Before Android 10, these are methods of IActivityManager.
class IActivityTaskManager : public Stub {
public:
    virtual StartResult startActivity(const Caller& caller, const Intent& intent, std::optional<ActivityToken> resultTo,
                                      bool forResult) = 0;
    virtual StartResult startActivities(const Caller& caller, const std::vector<Intent>& intents,
                                        std::optional<ActivityToken> resultTo) = 0;
    /// With the rights of whoever started `source`.
    virtual StartResult startActivityAsCaller(const Intent& intent, ActivityToken source) = 0;
    virtual void startActivityFromRecents(int task) = 0;
    virtual void removeTask(int task) = 0;
};

} // namespace launchscope::android
