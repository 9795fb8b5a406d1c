#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

#include <vector>

namespace launchscope::android {

/// RESET_TASK_IF_NEEDED: clearTaskOnLaunch, finishOnTaskLaunch and allowTaskReparenting take effect.
class TaskReset : public ServerRole {
public:
    using ServerRole::ServerRole;

    void reset(Task& task, const ActivityRecord& starting);

private:
    using Activities = std::vector<ActivityRecord*>;

    struct Plan {
        Activities finish;
        Activities finishElsewhere;
        /// Each group goes to the task of its last one.
        std::vector<Activities> moveOut;
        Activities moveIn;
    };

    void planForTarget(const Task& task, bool clears, Plan& plan) const;
    void planForOther(const Task& other, const Task& target, bool clears, Plan& plan) const;
    void replaceTwinBeneath(const ActivityRecord& activity);
    Task& destinationFor(const ActivityRecord& activity, Task* lastSplitOff);
};

} // namespace launchscope::android
