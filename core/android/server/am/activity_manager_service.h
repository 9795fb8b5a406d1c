#pragma once

#include "core/android/server/server_role.h"

namespace launchscope::android {

/// Takes apps' requests for processes and services to the roles that carry them out.
class ActivityManagerService : public ServerRole, public IActivityManager {
public:
    using ServerRole::ServerRole;

    void attachApplication(const Door<IApplicationThread>& thread, int startSeq,
                           const Door<ITaskOrganizer>& organizer) override;
    void finishAttachApplication(int startSeq) override;
    ServiceResult startService(const AppInfo& caller, const ComponentName& service) override;
    void serviceDoneExecuting(ServiceToken token) override;
    void sendIntentSender(const AppInfo& creator, const Intent& intent) override;
    StartResult onShellCommand(const Intent& intent) override;
};

} // namespace launchscope::android
