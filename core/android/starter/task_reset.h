#pragma once

#include "core/android/activities/records.h"
#include "core/android/role.h"

#include <vector>

namespace launchscope::android {

/// RESET_TASK_IF_NEEDED: clearTaskOnLaunch, finishOnTaskLaunch and allowTaskReparenting take effect.
class TaskReset : public Role {
public:
    using Role::Role;

    void reset(Task& task, const ActivityRecord& starting);

private:
    using Activities = std::vector<ActivityRecord*>;

    struct Plan {
        Activities finish;
        Activities moveOut;
        Activities moveIn;
    };

    static void planForTarget(const Task& task, bool clears, Plan& plan);
    static void planForOther(const Task& other, const Task& target, bool clears, Plan& plan);
    void replaceTwinBeneath(const ActivityRecord& activity);
    void moveOut(ActivityRecord& activity);
};

} // namespace launchscope::android
