#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

/// Turns the display, and brings each activity up to date when it is next to be seen.
class Configurations : public ServerRole {
public:
    using ServerRole::ServerRole;

    void rotate();
    /// A launch always takes the current configuration.
    void adopt(ActivityRecord& activity) const;
    /// Its instance has another configuration than the display.
    [[nodiscard]] bool isStale(const ActivityRecord& activity) const;
    /// For a stale activity that is being resumed, and those that show beneath it. Whether it was relaunched.
    bool catchUp(ActivityRecord& next);
    /// Part of a visibility pass.
    void ensureVisible(ActivityRecord& activity);
    /// It has called recreate().
    void force(ActivityRecord& activity);
    void relaunchAfterPause(ActivityRecord& activity);

private:
    void update();
    bool apply(ActivityRecord* top);
    /// Whether it was relaunched.
    bool ensure(ActivityRecord& activity, bool evenIfStopped, bool isForced = false);
    void relaunch(ActivityRecord& activity, bool isForced);

    bool isLandscape_ = false;
};

} // namespace launchscope::android
