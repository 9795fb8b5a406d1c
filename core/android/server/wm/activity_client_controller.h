#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

/// Takes an activity's reports to the roles that wait for them, and decides what Back does to its task.
class ActivityClientController : public ServerRole, public IActivityClientController {
public:
    using ServerRole::ServerRole;

    void activityResumed(ActivityToken token) override;
    void activityPaused(ActivityToken token) override;
    void activityTopResumedStateLost(ActivityToken token) override;
    void activityStopped(ActivityToken token, bool savedState) override;
    void activityDestroyed(ActivityToken token) override;
    void activitySlept() override;
    void activityIdle(ActivityToken token) override;
    void finishActivity(ActivityToken token, int resultCode) override;
    void requestActivityRelaunch(ActivityToken token) override;
    bool willActivityBeVisible(ActivityToken token) override;
    bool isTaskRoot(ActivityToken token) override;
    void onBackPressed(ActivityToken token, const Door<IRequestFinishCallback>& callback) override;

private:
    /// Null if the record has been given up, which a process that is being killed may not know.
    [[nodiscard]] ActivityRecord* callersRecord(ActivityToken token) const;
    [[nodiscard]] bool movesTaskBack(const ActivityRecord& activity) const;
};

} // namespace launchscope::android
