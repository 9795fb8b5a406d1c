#include "core/android/system/system_server.h"

#include "core/android/device.h"
#include "core/android/packages/stock_apps.h"

namespace launchscope::android {

void SystemServer::run() {
    sim().reside("server.main"_op);
    sim().log("log.systemRun"_op);
    device().screen.setCover(Screen::Cover::BootAnimation);
    sim().leaf("app.prepareLooper"_op);
    sim().leaf("server.context"_op);
    startBootstrapServices();
    sim().leaf("server.core"_op);
    startOtherServices();
    sim().leaf("server.apex"_op);
    sim().reside("server.loop"_op);
}

void SystemServer::enterPhase(std::string_view phase) {
    const Frame entering = sim().call("server.phase"_op, phase);
    device().screen.setBootPhase(phase);
}

void SystemServer::startBootstrapServices() {
    const Frame starting = sim().call("server.bootstrap"_op);
    sim().leaf("server.startTaskManager"_op);
    sim().leaf("server.startActivityManager"_op);
    enterPhase("100 WAIT_FOR_DEFAULT_DISPLAY");
    {
        const Frame scanning = sim().call("server.startPackageManager"_op, {},
                                          {{"count", std::to_string(device().packages.apps().size())}});
        sim().log("log.pmsStart"_op);
        sim().log("log.pmsReady"_op);
    }
    sim().leaf("server.publish"_op);
}

void SystemServer::startOtherServices() {
    const Frame starting = sim().call("server.other"_op);
    sim().leaf("server.providers"_op);
    if (traits().sensorBootPhase) {
        enterPhase("200 WAIT_FOR_SENSOR_SERVICE");
    }
    sim().leaf("server.startWindowManager"_op);
    enterPhase("480 LOCK_SETTINGS_READY");
    enterPhase("500 SYSTEM_SERVICES_READY");
    if (traits().deviceSpecificBootPhase) {
        enterPhase("520 DEVICE_SPECIFIC_SERVICES_READY");
    }
    systemReady();
    if (traits().systemUiAfterReady) {
        startSystemUi();
    }
}

void SystemServer::systemReady() {
    const Frame ready = sim().call("server.ready"_op);
    sim().log("log.amsReady"_op);
    const bool lacksFactoryTest = device().scenario.device.factoryTest && !device().home.findFactoryTest();
    if (lacksFactoryTest) {
        sim().post("boot.factoryError"_op, server(), [this] { device().boot.failFactoryTest(); });
    }
    {
        const Frame callback = sim().call("server.readyCallback"_op);
        enterPhase("550 ACTIVITY_MANAGER_READY");
        if (!traits().systemUiAfterReady) {
            startSystemUi();
        }
        enterPhase("600 THIRD_PARTY_APPS_CAN_START");
    }
    device().processes.startPersistentApps();
    device().boot.beginHome();
    {
        const Frame starting = sim().call("home.atBoot"_op);
        for (std::size_t display = device().tasks.displays().size(); display-- > 0;) {
            device().home.start(display);
        }
    }
    const Frame resuming = sim().call("resume.fromOutside"_op);
    device().resumer.resumeTop();
}

void SystemServer::startSystemUi() {
    const Frame starting = sim().call("server.startSystemUi"_op);
    device().services.start(ComponentName(systemUiPackage, systemUiServiceName), nullptr);
}

} // namespace launchscope::android
