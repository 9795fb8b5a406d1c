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

ProcessRecord& ActivityManagerService::caller() const {
    return server().processes.withId(callingProcess());
}

ServiceResult ActivityManagerService::startService(const AppInfo& caller, const ComponentName& service) {
    return server().services.start(service, &caller);
}

void ActivityManagerService::serviceDoneExecuting(ServiceToken token) {
    if (!caller().isRemoved) {
        server().services.onDoneExecuting(token);
    }
}

ServiceResult ActivityManagerService::bindService(const ComponentName& service,
                                                  const Door<IServiceConnection>& connection) {
    return caller().isRemoved ? ServiceResult::NotFound : server().services.bind(service, caller(), connection);
}

void ActivityManagerService::unbindService(const Door<IServiceConnection>& connection) {
    server().services.unbind(connection);
}

void ActivityManagerService::publishService(ServiceToken token) {
    server().services.publish(token, caller());
}

bool ActivityManagerService::broadcastIntent(const Caller& sender, const Intent& intent) {
    return server().broadcasts.send(sender, intent);
}

void ActivityManagerService::finishReceiver() {
    server().broadcasts.onFinished(caller());
}

ProviderHolder ActivityManagerService::getContentProvider(const std::string& authority) {
    return server().providers.get(caller(), authority);
}

void ActivityManagerService::publishContentProviders(const std::vector<const ProviderInfo*>& infos,
                                                     const Door<IContentProvider>& providers) {
    server().providers.publish(caller(), infos, providers);
}

void ActivityManagerService::removeContentProvider(const ProviderInfo& provider) {
    server().providers.release(caller(), provider);
}

void ActivityManagerService::handleApplicationCrash(std::string_view exception) {
    server().errors.onCrash(caller(), exception);
}

void ActivityManagerService::forceStopPackage(const AppInfo& app, int callingPid) {
    sim().leaf("forceStop.mark"_op, {}, {{"package", app.manifest.package}});
    server().packages.setStopped(app, true);
    server().deaths.forceStop(app, fmt::format("from pid {}", callingPid));
}

void ActivityManagerService::sendIntentSender(const AppInfo& creator, const std::vector<Intent>& intents) {
    server().switches.resume(); // SystemUI asks for that first
    const StartRequest request{.intent = intents.front(), .caller = Caller::of(&creator)};
    if (intents.size() == 1) {
        server().starter.start(request);
    } else {
        server().starter.startAll(request, intents);
    }
}

StartResult ActivityManagerService::onShellCommand(const Intent& intent) {
    return server().starter.start({.intent = intent, .caller = Caller::shell()});
}

} // namespace launchscope::android
