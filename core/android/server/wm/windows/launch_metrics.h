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
    void noteStart(const ActivityRecord& top, std::uint64_t launchesBefore);
    void onDrawn(const ActivityRecord& activity);

private:
    const ActivityRecord* timed_ = nullptr;
};

} // namespace launchscope::android
