#include "core/android/app/outsiders.h"

#include "core/android/app/instrumentation.h"

namespace launchscope::android {

void Outsiders::startFromShell(Intent intent) {
    intent.flags |= flag::newTask;
    auto command = system().activityManager.open("start.fromShell"_op, {},
                                                 {{"component", intent.component.flat()},
                                                  {"intent", intent.describe()},
                                                  {"flags", scenario::describeFlags(intent.flags)}});
    command.reply(std::string(nameOf(command->onShellCommand(intent))));
}

void Outsiders::broadcastFromShell(const Intent& intent) {
    auto command = system().activityManager.open("broadcast.fromShell"_op, {}, {{"intent", intent.describeWhole()}});
    if (!command->broadcastIntent(Caller::shell(), intent)) {
        command.reply("SecurityException");
        cards().setToast("SecurityException");
    }
}

void Outsiders::forceStop(const AppInfo& app) {
    system()
        .activityManager.open("forceStop.request"_op, {}, {{"package", app.manifest.package}})
        ->forceStopPackage(app, world().trace.processes[self()].pid);
}

void Outsiders::startFromInstaller(Intent intent) {
    constexpr int installerUid = 10'030;
    intent.action = actionMain;
    intent.categories = {categoryLauncher};
    intent.package = intent.component.package();
    intent.flags |= flag::newTask;
    world().proxies.insert({{self(), "activity"}, {self(), "activity_task"}}); // it has been running for a while
    const Frame calling = sim().call("call.startActivity"_op);
    Instrumentation(world()).startActivity({.name = installerPackage, .uid = installerUid}, intent, std::nullopt,
                                           false);
}

} // namespace launchscope::android
