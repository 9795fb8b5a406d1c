#pragma once

#include "core/android/ipc/i_activity_task_manager.h"
#include "core/android/ipc/i_application_thread.h"
#include "core/android/ipc/i_task_organizer.h"

#include <cstdint>

namespace launchscope::android {

namespace trait {
/// The app reports when Application.onCreate has returned.
inline constexpr Trait reportsFinishAttach("op.attach.finish.differs@reportsFinishAttach");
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
    /// A PendingIntent starts its activity with the rights of the app that made it, and with no calling activity.
    virtual void sendIntentSender(const AppInfo& creator, const Intent& intent) = 0;
    /// `am start`
    virtual StartResult onShellCommand(const Intent& intent) = 0;
};

} // namespace launchscope::android
