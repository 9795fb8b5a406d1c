#pragma once

#include "core/android/activities/records.h"
#include "core/android/role.h"

#include <cstdint>

namespace launchscope::android {

/// Tells cold, warm and hot starts apart, and writes the launch time when the activity has drawn.
class LaunchMetrics : public Role {
public:
    using Role::Role;

    /// A start has put `top` on top. `launchesBefore` is the launcher's count from before that start.
    void noteStart(const ActivityRecord& top, std::uint64_t launchesBefore);
    void onDrawn(const ActivityRecord& activity);

private:
    const ActivityRecord* timed_ = nullptr;
};

} // namespace launchscope::android
