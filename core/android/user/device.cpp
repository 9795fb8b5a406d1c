#include "core/android/user/device.h"

#include "core/android/content/stock_apps.h"

namespace launchscope::android {

Device::Device(const scenario::Scenario& scenario, const Release& release, const Numbering& numbering)
    : world(scenario, release, numbering),
      zygote(world, {.systemServer = [this] { server.systemServer.run(); },
                     .activityThread =
                         [this](const ZygoteArguments& arguments) {
                             apps.try_emplace(world.machine.currentProcess(), world).first->second.main(arguments);
                         }}) {
    world.surroundings = this;
    const scenario::DeviceSettings& settings = scenario.device;
    if (settings.secondaryDisplay) {
        world.require(trait::secondaryHome, "error.feature.secondaryHome", settings.line);
    }
    if (settings.usapPool) {
        world.require(trait::usapPool, "error.feature.usapPool", settings.line);
    }
    if (settings.waitForFinishAttach.value_or(false)) {
        world.require(trait::reportsFinishAttach, "error.feature.finishAttach", settings.line);
    }
    for (const std::string& package : {settings.preferredHome, settings.instrumented, settings.webViewPackage}) {
        if (!package.empty()) {
            std::ignore = server.packages.requireApp(package, settings.line.number);
        }
    }
}

void Device::armFaults() {
    for (const scenario::Fault& fault : world.scenario.faults) {
        std::ignore = server.packages.requireApp(fault.package, fault.line.number);
        if (fault.kind == scenario::FaultKind::SlowPause) {
            world.require(trait::forksDuringPause, "error.feature.forkDuringPause", fault.line);
        } else if (fault.kind == scenario::FaultKind::BindTimeout) {
            world.require(trait::bindTimeout, "error.feature.bindTimeout", fault.line);
            // Without the wait nothing would notice, and for SystemUI a dialog would show.
            if (!world.scenario.device.waitForFinishAttach.value_or(true) || fault.package == systemUiPackage) {
                throw scenario::InputError(world.scenario.origin, fault.line.number,
                                           text::words("error.run.noBindTimeout"));
            }
        }
    }
    world.faults.arm(world.scenario.faults);
}

trace::ProcessId Device::outsider(const std::string& name) {
    if (!outsiders.contains(name)) {
        outsiders[name] = world.machine.addProcess(name, zygote.nextPid());
    }
    return outsiders[name];
}

void Device::onExit(trace::ProcessId process) {
    ProcessRecord& record = server.processes.withId(process);
    record.isUnreachable = true;
    world.machine.later(0, [this, &record] { server.deaths.die(record, "crash"); });
}

sim::JobId Device::onBlocked(trace::ProcessId process, sim::Millis delay) {
    return server.errors.expectInputTimeout(server.processes.withId(process), delay);
}

ClientActivity& Device::instanceOf(const ActivityRecord& record) {
    return apps.at(record.host()->id).activity(record.token());
}

} // namespace launchscope::android
