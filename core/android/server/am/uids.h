#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

#include <map>
#include <vector>

namespace launchscope::android {

/// Knows which apps are idle: those that have been in the background for a minute, or were never out of it.
class Uids : public ServerRole {
public:
    using ServerRole::ServerRole;

    [[nodiscard]] bool isIdle(const AppInfo& app) const;
    [[nodiscard]] bool isInForeground(const AppInfo& app) const;
    /// It has been in the foreground until now, or counts as such for `more` from now. So do the apps that it uses.
    void noteActive(const AppInfo& app, sim::Millis more = 0);
    void onProcessRemoved(const ProcessRecord& process);
    /// The services of each app that goes idle within that time will be stopped. A device always has this message
    /// queued; here it would end every step a minute late.
    void scheduleIdle(sim::Millis within);

private:
    /// The app, those that use its services and providers, and so on. It is as important as any of them.
    [[nodiscard]] std::vector<const AppInfo*> withClients(const AppInfo& app) const;
    [[nodiscard]] bool isVisible(const AppInfo& app) const;
    [[nodiscard]] bool hasProcess(const AppInfo& app) const;
    [[nodiscard]] sim::Millis idleAt(const AppInfo& app) const;

    /// By uid.
    std::map<int, sim::Millis> activeUntil_;
};

} // namespace launchscope::android
