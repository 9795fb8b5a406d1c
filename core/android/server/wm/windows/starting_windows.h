#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

#include <list>

namespace launchscope::android {

/// The splash screen or snapshot that stands in for an activity until it has drawn.
class StartingWindows : public ServerRole {
public:
    using ServerRole::ServerRole;

    void show(ActivityRecord& activity, bool isNewTask, bool isTaskSwitch);
    /// It is on the screen.
    void onAdded(ActivityRecord& activity, StartingWindow type);
    void remove(ActivityRecord& activity);

private:
    [[nodiscard]] std::string_view typeFor(const ActivityRecord& activity, bool isNewTask, bool isTaskSwitch) const;
    /// Before its theme has a say.
    [[nodiscard]] std::string_view typeByState(const ActivityRecord& activity, bool isNewTask, bool isTaskSwitch) const;
    void add(ActivityRecord& activity, StartingWindow type);
    /// Whether it took over the splash screen of an activity in its task that has not drawn.
    bool takeOver(ActivityRecord& activity);

    /// Those whose splash screen has been asked for, and is not there yet.
    std::list<ActivityRecord*> expecting_;
};

} // namespace launchscope::android
