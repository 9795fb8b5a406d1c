#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

/// Looks for an existing task that a start can use.
class TaskSearch : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// Null if there is none, or if the flags ask for no search.
    Task* find(const ActivityRecord& activity, bool searches);
    /// The frontmost task that holds an instance of the same class; null if there is none.
    [[nodiscard]] Task* taskOfInstance(const ActivityRecord& activity) const { return byInstance(activity).task; }

private:
    struct Match {
        Task* task = nullptr;
        std::string_view how = "noTask";
    };

    [[nodiscard]] bool suits(const ActivityRecord& activity, const Task& task) const;
    [[nodiscard]] Match byInstance(const ActivityRecord& activity) const;
    [[nodiscard]] Match byIdentityOrAffinity(const ActivityRecord& activity) const;
};

} // namespace launchscope::android
