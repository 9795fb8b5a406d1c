#include "core/android/server/boot/service_starter.h"

#include "core/android/base/service_lookup.h"

namespace launchscope::android {

void ServiceStarter::startInstaller() {
    const Frame starting = sim().call("services.start"_op, "Installer");
    sim().leaf("services.makeInstaller"_op);
    const Frame connecting = sim().call("services.startInstaller"_op);
    ServiceLookup(world()).find("installd");
}

void ServiceStarter::startTaskManager() {
    if (sim().hasFrames("server.startTaskManager"_op)) {
        const Frame starting = sim().call("server.startTaskManager"_op, "ActivityTaskManagerService");
        makeAndStart("services.makeTaskManager"_op, "services.startTaskManager"_op, "activity_task");
    }
}

/// It publishes itself later, in setSystemProcess.
void ServiceStarter::startActivityManager() {
    const Frame starting = sim().call("server.startActivityManager"_op, "ActivityManagerService");
    makeAndStart("services.makeActivityManager"_op, "services.startActivityManager"_op, {});
}

void ServiceStarter::start(std::string_view type, sim::Op make, sim::Op onStart, std::string_view name) {
    const Frame starting = sim().call("services.start"_op, type);
    makeAndStart(make, onStart, name);
}

void ServiceStarter::makeAndStart(sim::Op make, sim::Op onStart, std::string_view name) {
    sim().leaf(make);
    const Frame starting = sim().call(onStart);
    if (!name.empty()) {
        const Frame publishing = sim().call("services.publish"_op, name);
        publish(name);
    }
}

void ServiceStarter::publish(std::string_view name) {
    const Frame adding = sim().call("services.add"_op, name);
    world().daemons.serviceManager.open("manager.add"_op, name)->addService(name);
}

} // namespace launchscope::android
