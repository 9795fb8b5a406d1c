#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

#include <cstdint>
#include <vector>

namespace launchscope::android {

/// Gets a record that has no instance created in its process, and asks for that process if need be.
class ActivityLauncher : public ServerRole {
public:
    using ServerRole::ServerRole;

    void launchOrStartProcess(ActivityRecord& activity, bool andResume);
    void requestProcess(ActivityRecord& activity, std::string_view hostingType, bool knownToBeDead = false);
    /// Launches what has been waiting for the process. False if the process turned out to be dead.
    bool onAttached(ProcessRecord& process);
    void onProcessRemoved(const ProcessRecord& process);

    [[nodiscard]] std::uint64_t launchCount() const { return launchCount_; }

private:
    /// False where Android rethrows a RemoteException.
    bool launch(ActivityRecord& activity, ProcessRecord& process, bool andResume);
    bool trySend(ActivityRecord& activity, ProcessRecord& process, bool andResume);
    bool handleFailure(ActivityRecord& activity, ProcessRecord& process);
    std::vector<ActivityRecord*> takeWaiting(const ProcessRecord& process);

    /// Those for which a process has been asked for.
    std::vector<ActivityRecord*> waiting_;
    std::uint64_t launchCount_ = 0;
};

} // namespace launchscope::android
