#include "core/android/system/user_controller.h"

#include "core/android/device.h"
#include "core/android/packages/stock_apps.h"
#include "core/android/timing.h"

#include <array>

namespace launchscope::android {

bool UserController::isAtLockScreen() const {
    return device().scenario.device.lockScreen && !device().scenario.device.factoryTest && !isUnlocked();
}

void UserController::enter(State state) {
    static constexpr std::array names{"BOOTING", "RUNNING_LOCKED", "RUNNING_UNLOCKING", "RUNNING_UNLOCKED"};
    const auto number = static_cast<std::size_t>(state);
    const Frame setting = sim().call("user.setState"_op, names.at(number));
    state_ = state;
    device().screen.setUserState(names.at(number));
    device().screen.refresh();
    sim().log("log.userState"_op, {{"state", std::to_string(number)}});
}

void UserController::finishBoot() {
    const Frame finishing = sim().call("user.booted"_op);
    enter(State::Locked);
    {
        const Frame announcing = sim().call("user.announceLocked"_op);
        broadcast("LOCKED_BOOT_COMPLETED");
    }
    const Frame trying = sim().call("user.tryUnlock"_op);
    if (!sim().decide("user.hasCredential"_op, device().scenario.device.lockScreen)) {
        unlock();
    }
}

void UserController::unlock() {
    const Frame unlocking = sim().call("user.unlock"_op);
    sim().post("user.prepare"_op, server(), [this] {
        enter(State::Unlocking);
        sim().post("user.tellServices"_op, server(), [this] { finishUnlocked(); });
    });
}

void UserController::finishUnlocked() {
    if (traits().secondaryHome) {
        sim().post("home.afterUnlock"_op, server(), [this] { device().home.startOnEmptyDisplays(); });
    }
    startInstrumentation();
    const Frame finishing = sim().call("user.unlocked"_op);
    enter(State::Unlocked);
    broadcast("USER_UNLOCKED");
    deliverToFallbackHome();
    const Frame completing = sim().call("user.completed"_op);
    sim().post("user.announce"_op, server(), [this] { broadcast("BOOT_COMPLETED"); });
}

/// Receivers other than FallbackHome's are not modelled.
void UserController::broadcast(std::string_view action) {
    sim().leaf("user.broadcast"_op, action);
}

void UserController::deliverToFallbackHome() {
    for (ActivityRecord* activity : device().tasks.allActivities()) {
        if (activity->component().className() != fallbackHomeClass || activity->process == nullptr) {
            continue;
        }
        sim().post("broadcast.process"_op, server(), [this, activity, process = activity->process->id] {
            const Frame sending = sim().send("broadcast.send"_op, process, "USER_UNLOCKED");
            sim().post(
                "broadcast.receive"_op, process, [this, activity] { device().calls.leaveFallbackHome(*activity); },
                delay::app);
        });
    }
}

/// A test runner starts it as soon as the app's storage can be read.
void UserController::startInstrumentation() {
    const scenario::DeviceSettings& settings = device().scenario.device;
    if (settings.instrumented.empty()) {
        return;
    }
    const AppInfo& app = device().packages.requireApp(settings.instrumented, settings.line.number);
    sim().post("process.instrument"_op, server(),
               [this, &app] {
                   const Frame adding = sim().call("process.addApp"_op);
                   if (auto* process = device().processes.start(
                           {.name = app.process, .app = &app, .hostingType = "added application"})) {
                       process->isInstrumented = true;
                   }
               },
               0, {{"package", app.manifest.package}});
}

} // namespace launchscope::android
