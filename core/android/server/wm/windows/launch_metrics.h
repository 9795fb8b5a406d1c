#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

#include <cstdint>

namespace launchscope::android {

/// Tells cold, warm and hot starts apart, and writes the launch time when the activity has drawn.
class LaunchMetrics : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// A start has put `top` on top. `launchesBefore` is the launcher's count from before that start.
    void noteStart(ActivityRecord& top, std::uint64_t launchesBefore);
    /// An activity is about to be launched, for a start or for any other reason.
    void noteLaunch(ActivityRecord& activity);
    /// The activity has called finish().
    void noteOwnFinish(const ActivityRecord& activity);
    void onDrawn(ActivityRecord& activity);
    /// The activity that the latest start was for; null before the first.
    [[nodiscard]] const ActivityRecord* started() const { return started_; }

private:
    ActivityRecord* started_ = nullptr;
};

} // namespace launchscope::android
