#include "core/android/server/boot/system_server.h"

#include "core/android/content/stock_apps.h"
#include "core/android/server/boot/service_starter.h"
#include "core/android/server/pm/package_scan.h"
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
/// Watchdog runs before any service starts, and not only once they are all up.
constexpr Trait watchdogStartsFirst("op.watchdog.start.differs@watchdogStartsFirst");
} // namespace trait

void SystemServer::run() {
    publishDoors();
    sim().reside("server.main"_op);
    sim().log("log.systemRun"_op);
    sim().leaf("server.maxThreads"_op);
    sim().leaf("app.prepareLooper"_op);
    sim().leaf("server.context"_op);
    startBootstrapServices();
    startCoreServices();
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
                        .lockSettings = {sim(), self(), server().user},
                        .launcherApps = {sim(), self(), server().packages}};
}

void SystemServer::enterPhase(std::string_view phase) {
    const Frame entering = sim().call("server.phase"_op, phase);
    cards().setBootPhase(phase);
}

void SystemServer::startBootstrapServices() {
    const Frame starting = sim().call("server.bootstrap"_op);
    ServiceStarter services(server());
    if (holds(trait::watchdogStartsFirst)) {
        sim().leaf("watchdog.make"_op);
        startWatchdog();
    }
    services.startInstaller();
    services.startTaskManager();
    services.startActivityManager();
    services.start("PowerManagerService", "services.makePower"_op, "services.startPower"_op, "power");
    services.start("DisplayManagerService", "services.makeDisplay"_op, "services.startDisplay"_op, "display");
    enterPhase("100 WAIT_FOR_DEFAULT_DISPLAY");
    {
        const Frame building = sim().call("server.startPackageManager"_op, {},
                                          {{"count", std::to_string(server().packages.apps().size())}});
        PackageScan(server()).run();
        services.publish("package");
    }
    services.start("UserManagerService", "services.makeUsers"_op, "services.startUsers"_op, "user");
    {
        const Frame publishing = sim().call("server.publish"_op);
        services.publish("activity");
    }
    if (holds(trait::watchdogStartsFirst)) {
        sim().leaf("watchdog.init"_op);
    }
}

void SystemServer::startWatchdog() {
    const Frame starting = sim().call("watchdog.start"_op);
    sim().postAndWait("watchdog.run"_op, self(), [] {});
}

void SystemServer::startCoreServices() {
    const Frame starting = sim().call("server.core"_op);
    ServiceStarter services(server());
    services.start("BatteryService", "services.makeBattery"_op, "services.startBattery"_op, "battery");
    services.start("WebViewUpdateService", "services.makeWebView"_op, "services.startWebView"_op, "webviewupdate");
}

void SystemServer::startOtherServices() {
    const Frame starting = sim().call("server.other"_op);
    sim().leaf("server.providers"_op);
    if (!holds(trait::watchdogStartsFirst)) {
        sim().leaf("watchdog.init"_op);
    }
    sim().leaf("server.makeInput"_op);
    if (holds(trait::sensorBootPhase)) {
        enterPhase("200 WAIT_FOR_SENSOR_SERVICE");
    }
    startWindowManager();
    sim().leaf("server.startInput"_op);
    ServiceStarter(server()).start("NotificationManagerService", "services.makeNotifications"_op,
                                   "services.startNotifications"_op, "notification");
    ServiceStarter(server()).start("LauncherAppsService", "services.makeLauncherApps"_op,
                                   "services.startLauncherApps"_op, "launcherapps");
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
    ServiceStarter(server()).publish("window");
    ServiceStarter(server()).publish("input");
    sim().leaf("server.setWindowManager"_op);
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
        if (!holds(trait::watchdogStartsFirst)) {
            startWatchdog();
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
