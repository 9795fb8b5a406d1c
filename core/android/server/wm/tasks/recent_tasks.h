#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

#include <vector>

namespace launchscope::android {

namespace trait {
/// The top activity of a task that a start or Recents uses takes on whether that came from home.
inline constexpr Trait reuseUpdatesLaunchSource("op.back.effect.differs@reuseUpdatesLaunchSource");
} // namespace trait

/// The list behind the Recents screen. A task stays on it after its last activity has finished, and a task that
/// falls off it may be removed.
class RecentTasks : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// What the Recents screen offers, latest first.
    [[nodiscard]] std::vector<Task*> offered() const;

    /// It becomes the latest.
    void add(Task& task);
    void onResumed(Task& task);
    void onIdle(const ActivityRecord& activity);
    void onEmptied(Task& task);
    /// The user has picked the task.
    void open(Task& task);
    /// The user has swiped it away.
    void remove(Task& task);

private:
    void displace(const Task& added);
    void removeHidden();
    void trim();
    void dropFromList(Task& task);
    void clear(Task& task, std::string_view reason);
    void killProcessesOf(const Task& task);
    void publish();

    /// Latest first.
    std::vector<Task*> tasks_;
    /// Displaced tasks that still have activities, oldest first.
    std::vector<Task*> hidden_;
    bool trimIsDue_ = false;
};

} // namespace launchscope::android
