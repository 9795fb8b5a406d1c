#include "core/android/server/boot/system_server.h"

#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

namespace launchscope::android {

namespace trait {
/// Boot phase 200.
constexpr Trait sensorBootPhase("op.server.phase.differs@sensorBootPhase");
/// Boot phase 520.
constexpr Trait deviceSpecificBootPhase("op.server.phase.differs@deviceSpecificBootPhase");
/// SystemUI's service is started after systemReady, not by its callback.
constexpr Trait systemUiAfterReady("op.server.startSystemUi.differs@systemUiAfterReady");
/// The window policy is set up after the window manager's constructor, and not inside it.
constexpr Trait policyAfterWindowManager("op.server.buildPolicy.differs@policyAfterWindowManager");
} // namespace trait

void SystemServer::run() {
    publishDoors();
    sim().reside("server.main"_op);
    sim().log("log.systemRun"_op);
    server().screen.setCover(Screen::Cover::BootAnimation);
    sim().leaf("app.prepareLooper"_op);
    sim().leaf("server.context"_op);
    startBootstrapServices();
    sim().leaf("server.core"_op);
    startOtherServices();
    sim().leaf("server.apex"_op);
    sim().reside("server.loop"_op);
}

void SystemServer::publishDoors() {
    server().process = sim().currentProcess();
    world().services = {.activityManager = {sim(), self(), server().activityManager},
                        .activityTaskManager = {sim(), self(), server().activityTaskManager},
                        .activityClient = {sim(), self(), server().activityClient},
                        .windowSession = {sim(), self(), server().windows},
                        .packageManager = {sim(), self(), server().packages},
                        .lockSettings = {sim(), self(), server().user}};
}

void SystemServer::enterPhase(std::string_view phase) {
    const Frame entering = sim().call("server.phase"_op, phase);
    cards().setBootPhase(phase);
}

void SystemServer::startBootstrapServices() {
    const Frame starting = sim().call("server.bootstrap"_op);
    sim().leaf("server.startTaskManager"_op);
    sim().leaf("server.startActivityManager"_op);
    enterPhase("100 WAIT_FOR_DEFAULT_DISPLAY");
    {
        const Frame scanning = sim().call("server.startPackageManager"_op, {},
                                          {{"count", std::to_string(server().packages.apps().size())}});
        sim().log("log.pmsStart"_op);
        sim().log("log.pmsReady"_op);
    }
    sim().leaf("server.publish"_op);
}

void SystemServer::startOtherServices() {
    const Frame starting = sim().call("server.other"_op);
    sim().leaf("server.providers"_op);
    if (holds(trait::sensorBootPhase)) {
        enterPhase("200 WAIT_FOR_SENSOR_SERVICE");
    }
    startWindowManager();
    enterPhase("480 LOCK_SETTINGS_READY");
    enterPhase("500 SYSTEM_SERVICES_READY");
    if (holds(trait::deviceSpecificBootPhase)) {
        enterPhase("520 DEVICE_SPECIFIC_SERVICES_READY");
    }
    systemReady();
    if (holds(trait::systemUiAfterReady)) {
        startSystemUi();
    }
}

void SystemServer::startWindowManager() {
    const auto initPolicy = [this] {
        const Frame initializing = sim().call("server.initPolicy"_op);
        sim().postAndWait("server.buildPolicy"_op, self(), [] {});
    };
    {
        const Frame starting = sim().call("server.startWindowManager"_op);
        sim().postAndWait("server.buildWindowManager"_op, self(), [&] {
            if (!holds(trait::policyAfterWindowManager)) {
                initPolicy();
            }
        });
    }
    if (holds(trait::policyAfterWindowManager)) {
        initPolicy();
    }
}

void SystemServer::systemReady() {
    const Frame ready = sim().call("server.ready"_op);
    sim().log("log.amsReady"_op);
    const bool lacksFactoryTest = world().scenario.device.factoryTest && !server().home.findFactoryTest();
    if (lacksFactoryTest) {
        sim().post("boot.factoryError"_op, self(), [this] { server().boot.failFactoryTest(); });
    }
    {
        const Frame callback = sim().call("server.readyCallback"_op);
        enterPhase("550 ACTIVITY_MANAGER_READY");
        if (!holds(trait::systemUiAfterReady)) {
            startSystemUi();
        }
        enterPhase("600 THIRD_PARTY_APPS_CAN_START");
    }
    server().processes.startPersistentApps();
    server().boot.beginHome();
    {
        const Frame starting = sim().call("home.atBoot"_op);
        for (std::size_t display = server().tasks.displays().size(); display-- > 0;) {
            server().home.start(display);
        }
    }
    const Frame resuming = sim().call("resume.fromOutside"_op);
    server().resumer.resumeTop();
}

void SystemServer::startSystemUi() {
    const Frame starting = sim().call("server.startSystemUi"_op);
    server().services.start(ComponentName(systemUiPackage, systemUiServiceName), nullptr);
}

} // namespace launchscope::android
