#pragma once

#include "core/android/ipc/i_activity_task_manager.h"
#include "core/android/ipc/i_application_thread.h"
#include "core/android/ipc/i_task_organizer.h"

#include <cstdint>

namespace launchscope::android {

namespace trait {
/// The app reports when Application.onCreate has returned.
inline constexpr Trait reportsFinishAttach("op.attach.finish.differs@reportsFinishAttach");
/// A process that asks for a provider which is not running waits for it itself, and not inside system_server.
inline constexpr Trait providerWaitInClient("op.provider.waits.differs@providerWaitInClient");
} // namespace trait

enum class ServiceResult : std::uint8_t { Started, NotFound, NotExported, InBackground, NoProcess };

class IActivityManager : public Stub {
public:
    /// Only SystemUI has an organizer. On a device, it registers that with a call of its own.
    virtual void attachApplication(const Door<IApplicationThread>& thread, int startSeq,
                                   const Door<ITaskOrganizer>& organizer) = 0;
    virtual void finishAttachApplication(int startSeq) = 0;
    virtual ServiceResult startService(const AppInfo& caller, const ComponentName& service) = 0;
    virtual void serviceDoneExecuting(ServiceToken token) = 0;
    virtual ServiceResult bindService(const ComponentName& service, const Door<IServiceConnection>& connection) = 0;
    virtual void unbindService(const Door<IServiceConnection>& connection) = 0;
    virtual void publishService(ServiceToken token) = 0;
    /// False where a SecurityException comes back.
    virtual bool broadcastIntent(const Caller& sender, const Intent& intent) = 0;
    virtual void finishReceiver() = 0;
    virtual ProviderHolder getContentProvider(const std::string& authority) = 0;
    virtual void publishContentProviders(const std::vector<const ProviderInfo*>& infos,
                                         const Door<IContentProvider>& providers) = 0;
    virtual void removeContentProvider(const ProviderInfo& provider) = 0;
    /// It returns once the user has seen the dialog, if there is one.
    virtual void handleApplicationCrash(std::string_view exception) = 0;
    virtual void forceStopPackage(const AppInfo& app, int callingPid) = 0;
    /// A PendingIntent starts its activity with the rights of the app that made it, and with no calling activity.
    virtual void sendIntentSender(const AppInfo& creator, const std::vector<Intent>& intents) = 0;
    /// `am start`
    virtual StartResult onShellCommand(const Intent& intent) = 0;
};

} // namespace launchscope::android
