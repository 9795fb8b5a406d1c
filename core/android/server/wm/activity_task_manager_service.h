#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/starter/start_request.h"

namespace launchscope::android {

/// Takes apps' requests for starts and tasks to the roles that carry them out.
class ActivityTaskManagerService : public ServerRole, public IActivityTaskManager {
public:
    using ServerRole::ServerRole;

    StartResult startActivity(const Caller& caller, const Intent& intent, std::optional<ActivityToken> resultTo,
                              bool forResult) override;
    StartResult startActivities(const Caller& caller, const std::vector<Intent>& intents,
                                std::optional<ActivityToken> resultTo) override;
    StartResult startActivityAsCaller(const Intent& intent, ActivityToken source) override;
    void startActivityFromRecents(int task) override;
    void removeTask(int task) override;

private:
    [[nodiscard]] StartRequest requestFrom(const Caller& caller, const Intent& intent,
                                           std::optional<ActivityToken> source) const;
};

} // namespace launchscope::android
