#include "core/android/server/am/activity_manager_service.h"

#include "core/android/server/server.h"

namespace launchscope::android {

void ActivityManagerService::attachApplication(const Door<IApplicationThread>& thread, int startSeq,
                                               const Door<ITaskOrganizer>& organizer) {
    ProcessRecord& process = server().processes.started(startSeq);
    process.thread = thread;
    process.organizer = organizer;
    sim().leaf("attach.clearIdentity"_op);
    const Frame attaching = sim().call("attach.locked"_op);
    server().processes.attach(process);
}

void ActivityManagerService::finishAttachApplication(int startSeq) {
    server().processes.finishAttach(server().processes.started(startSeq));
}

ServiceResult ActivityManagerService::startService(const AppInfo& caller, const ComponentName& service) {
    return server().services.start(service, &caller);
}

void ActivityManagerService::serviceDoneExecuting(ServiceToken token) {
    server().services.onDoneExecuting(token);
}

void ActivityManagerService::sendIntentSender(const AppInfo& creator, const Intent& intent) {
    server().starter.start({.intent = intent, .caller = Caller::of(&creator)});
}

StartResult ActivityManagerService::onShellCommand(const Intent& intent) {
    constexpr int shellUid = 2000;
    return server().starter.start({.intent = intent, .caller = {.name = "shell", .uid = shellUid}});
}

} // namespace launchscope::android
