#pragma once

#include "core/android/server/server_role.h"

namespace launchscope::android {

/// Takes apps' requests for starts and tasks to the roles that carry them out.
class ActivityTaskManagerService : public ServerRole, public IActivityTaskManager {
public:
    using ServerRole::ServerRole;

    StartResult startActivity(const Caller& caller, const Intent& intent, std::optional<ActivityToken> resultTo,
                              bool forResult) override;
    StartResult startActivityAsCaller(const Intent& intent, ActivityToken source) override;
    void startActivityFromRecents(int task) override;
    void removeTask(int task) override;
};

} // namespace launchscope::android
