#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

#include <vector>

namespace launchscope::android {

/// Stops what is on the screen when that goes off, and resumes it when it comes on.
class Sleep : public ServerRole {
public:
    using ServerRole::ServerRole;

    [[nodiscard]] bool isAsleep() const { return isAsleep_; }
    /// Any other that comes to the top meanwhile is resumed, and paused again.
    [[nodiscard]] bool keepsPaused(const ActivityRecord& activity) const {
        return isAsleep_ && lastPaused_ == &activity;
    }

    void begin();
    void end();
    void notePaused(ActivityRecord& activity) { lastPaused_ = &activity; }
    void onProcessGone(const ProcessRecord& process);
    /// Sleep spares a noHistory activity only until another is resumed.
    void finishSpared();
    void onResumed();
    /// These two are for the trait `sleepsByMessage`. Once the top activity sleeps, those beneath it are told.
    void onSlept();
    void tell(ActivityRecord& activity);

private:
    void pauseResumed();
    void send(const ActivityRecord& activity, bool isSleeping);

    bool isAsleep_ = false;
    ActivityRecord* lastPaused_ = nullptr;
    std::vector<ActivityRecord*> told_;
};

} // namespace launchscope::android
