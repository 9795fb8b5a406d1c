#pragma once

#include "core/android/ipc/components.h"
#include "core/android/ipc/door.h"
#include "core/android/ipc/transaction.h"

#include <string>

namespace launchscope::android {

struct AppBindData {
    const AppInfo* app = nullptr;
    std::string processName;
    bool isIsolated = false;
    std::vector<const ProviderInfo*> providers;
};

/// system_server's way into an app. Each call only queues a message for the main thread.
class IApplicationThread : public Stub {
public:
    virtual void bindApplication(const AppBindData& data) = 0;
    virtual void scheduleTransaction(Transactions batch) = 0;
    virtual void scheduleCreateService(ServiceToken token, const ServiceInfo& info) = 0;
    virtual void scheduleServiceArgs(ServiceToken token, const ServiceInfo& info, int starts) = 0;
    virtual void scheduleBindService(ServiceToken token, const ServiceInfo& info) = 0;
    virtual void scheduleUnbindService(ServiceToken token, const ServiceInfo& info) = 0;
    virtual void scheduleStopService(ServiceToken token, const ServiceInfo& info) = 0;
    virtual void scheduleReceiver(const ReceiverInfo& info, const Intent& intent) = 0;
    virtual void scheduleSleeping(ActivityToken token, bool isSleeping) = 0;
    virtual void scheduleInstallProvider(const ProviderInfo& info) = 0;
    /// This one is dealt with on the Binder thread, since the main thread is waiting for it.
    virtual void notifyContentProviderPublishStatus(const ProviderHolder& holder) = 0;
    /// USER_UNLOCKED, for the receiver that the activity has registered.
    virtual void scheduleRegisteredReceiver(ActivityToken registrant) = 0;
};

} // namespace launchscope::android
