#include "core/android/device.h"

namespace launchscope::android {

Device::Device(const scenario::Scenario& toRun, const Release& runOn, const Numbering& numbers)
    : scenario(toRun), release(runOn), numbering(numbers), trace{.android = runOn.number} {
    const scenario::DeviceSettings& settings = scenario.device;
    if (settings.secondaryDisplay) {
        require(&Traits::secondaryHome, "error.feature.secondaryHome", settings.line);
    }
    if (settings.usapPool) {
        require(&Traits::usapPool, "error.feature.usapPool", settings.line);
    }
    if (settings.waitForFinishAttach) {
        require(&Traits::reportsFinishAttach, "error.feature.finishAttach", settings.line);
    }
    for (const std::string& package : {settings.preferredHome, settings.instrumented, settings.webViewPackage}) {
        if (!package.empty()) {
            std::ignore = packages.requireApp(package, settings.line.number);
        }
    }
    screen.setUserState("BOOTING");
}

void Device::require(bool Traits::* trait, std::string_view feature, scenario::Line line) const {
    android::require(release, trait, feature, scenario.origin, line.number);
}

trace::ProcessId Device::outsider(const std::string& name) {
    if (!outsiders.contains(name)) {
        outsiders[name] = machine.addProcess(name, zygote.nextPid());
    }
    return outsiders[name];
}

sim::Machine& Role::sim() const {
    return device_->machine;
}

const Traits& Role::traits() const {
    return device_->release.traits;
}

trace::ProcessId Role::server() const {
    return device_->server;
}

} // namespace launchscope::android
