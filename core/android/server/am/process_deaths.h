#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

namespace launchscope::android {

/// Ends processes, and puts system_server's records right afterwards.
class ProcessDeaths : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// The process ends now. system_server hears of it a moment later.
    void die(ProcessRecord& process, std::string_view reason);
    /// It takes no call from now on, and ends once its own call has been answered.
    void crash(ProcessRecord& process);
    /// system_server sends the signal, which takes a moment.
    void kill(ProcessRecord& process, std::string_view reason);
    void onDied(ProcessRecord& process);
    /// With `restarting`, the caller starts the process again itself.
    void cleanUp(ProcessRecord& process, bool restarting);

    /// Kills it and forgets it at once. Nothing is resumed, and nothing restarts.
    void remove(ProcessRecord& process, std::string_view reason);
    void onStartFailed(ProcessRecord& process);
    /// All its processes and components go.
    void forceStop(const AppInfo& app, std::string_view cause);
    /// Application.onCreate has taken too long.
    void onStartupAnr(ProcessRecord& process);

private:
    /// Whether any of them could be seen.
    bool dropActivities(ProcessRecord& process);
    void finishActivitiesOf(const AppInfo& app, bool onlyWithoutProcess);
};

} // namespace launchscope::android
