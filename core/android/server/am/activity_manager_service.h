#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

namespace launchscope::android {

/// Takes apps' requests for processes and components to the roles that carry them out.
class ActivityManagerService : public ServerRole, public IActivityManager {
public:
    using ServerRole::ServerRole;

    void attachApplication(const Door<IApplicationThread>& thread, int startSeq,
                           const Door<ITaskOrganizer>& organizer) override;
    void finishAttachApplication(int startSeq) override;
    ServiceResult startService(const AppInfo& caller, const ComponentName& service) override;
    void serviceDoneExecuting(ServiceToken token) override;
    ServiceResult bindService(const ComponentName& service, const Door<IServiceConnection>& connection) override;
    void unbindService(const Door<IServiceConnection>& connection) override;
    void publishService(ServiceToken token) override;
    bool broadcastIntent(const Caller& sender, const Intent& intent) override;
    void finishReceiver() override;
    ProviderHolder getContentProvider(const std::string& authority) override;
    void publishContentProviders(const std::vector<const ProviderInfo*>& infos,
                                 const Door<IContentProvider>& providers) override;
    void removeContentProvider(const ProviderInfo& provider) override;
    void handleApplicationCrash(std::string_view exception) override;
    void forceStopPackage(const AppInfo& app, int callingPid) override;
    void sendIntentSender(const AppInfo& creator, const std::vector<Intent>& intents) override;
    StartResult onShellCommand(const Intent& intent) override;

private:
    [[nodiscard]] ProcessRecord& caller() const;
};

} // namespace launchscope::android
