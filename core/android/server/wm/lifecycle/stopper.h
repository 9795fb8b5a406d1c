#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

#include <vector>

namespace launchscope::android {

/// Keeps the activities that are to be stopped or destroyed, and deals with them once the new one has had its turn.
class Stopper : public ServerRole {
public:
    using ServerRole::ServerRole;

    void addToStopping(ActivityRecord& activity, bool scheduleIdle, std::string_view reason);
    void addToFinishing(ActivityRecord& activity);
    /// Takes it off both lists.
    void withdraw(ActivityRecord& activity);

    /// `activity` has gone idle, or its time is up. With null, the lists are only looked at again.
    void onIdle(ActivityRecord* activity);
    /// What was waiting for the new activity's window may go ahead.
    void onTransitionEnded();
    void onStopped(ActivityRecord& activity, bool savedState);

private:
    [[nodiscard]] bool isResumedIdle() const;
    void scheduleIdleNow();
    void workOffLists(bool isIdle);
    void stop(ActivityRecord& activity);

    std::vector<ActivityRecord*> stopping_;
    std::vector<ActivityRecord*> finishing_;
    sim::JobId idleNow_;
};

} // namespace launchscope::android
