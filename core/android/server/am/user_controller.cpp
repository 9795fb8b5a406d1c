#include "core/android/server/am/user_controller.h"

#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <array>

namespace launchscope::android {

namespace trait {
/// Once the user is unlocked, each display that is still empty gets its home.
constexpr Trait unlockStartsHome("op.home.afterUnlock.differs@unlockStartsHome");
} // namespace trait

bool UserController::isAtLockScreen() const {
    return world().scenario.device.lockScreen && !world().scenario.device.factoryTest && !isUnlocked();
}

void UserController::enter(State state) {
    static constexpr std::array names{"BOOTING", "RUNNING_LOCKED", "RUNNING_UNLOCKING", "RUNNING_UNLOCKED"};
    const auto number = static_cast<std::size_t>(state);
    const Frame setting = sim().call("user.setState"_op, names.at(number));
    state_ = state;
    cards().setUserState(names.at(number));
    server().screen.refresh();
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
    if (!sim().decide("user.hasCredential"_op, world().scenario.device.lockScreen)) {
        unlock();
    }
}

void UserController::unlock() {
    const Frame unlocking = sim().call("user.unlock"_op);
    sim().post("user.prepare"_op, self(), [this] {
        enter(State::Unlocking);
        sim().post("user.tellServices"_op, self(), [this] { finishUnlocked(); });
    });
}

void UserController::finishUnlocked() {
    startInstrumentation();
    server().providers.onUnlocked("provider.whenUnlocking"_op);
    const Frame finishing = sim().call("user.unlocked"_op);
    enter(State::Unlocked);
    server().providers.onUnlocked("provider.whenUnlocked"_op);
    broadcast("USER_UNLOCKED");
    deliverToFallbackHome();
    const Frame completing = sim().call("user.completed"_op);
    sim().post("user.tellUnlocked"_op, self(), [this] {
        if (holds(trait::unlockStartsHome)) {
            const Frame telling = sim().call("user.tellTasks"_op);
            server().home.scheduleStart("home.afterUnlock"_op);
        }
    });
    sim().post("user.announce"_op, self(), [this] { broadcast("BOOT_COMPLETED"); });
}

void UserController::broadcast(std::string_view action) {
    const Frame sending = sim().call("user.broadcast"_op, action);
    // What a boot that is not shown has started is taken to be long gone. USER_UNLOCKED is for no manifest.
    if (!world().trace.actions.empty() && action != "USER_UNLOCKED") {
        server().broadcasts.send(Caller::of(nullptr), {.action = fullAction(std::string(action))});
    }
}

void UserController::deliverToFallbackHome() {
    for (ActivityRecord* activity : server().tasks.allActivities()) {
        if (activity->component().className() != fallbackHomeClass || activity->process == nullptr) {
            continue;
        }
        sim().post("broadcast.process"_op, self(), [token = activity->token(), thread = activity->process->thread] {
            thread.open("broadcast.send"_op, "USER_UNLOCKED")->scheduleRegisteredReceiver(token);
        });
    }
}

/// A test runner starts it as soon as the app's storage can be read.
void UserController::startInstrumentation() {
    const scenario::DeviceSettings& settings = world().scenario.device;
    if (settings.instrumented.empty()) {
        return;
    }
    const AppInfo& app = server().packages.requireApp(settings.instrumented, settings.line.number);
    sim().post("process.instrument"_op, self(),
               [this, &app] {
                   const Frame adding = sim().call("process.addApp"_op);
                   if (auto* process = server().processes.startForNoComponent(
                           {.name = app.process, .app = &app, .hostingType = "added application"},
                           "process.createRecord"_op)) {
                       process->isInstrumented = true;
                   }
               },
               0, {{"package", app.manifest.package}});
}

} // namespace launchscope::android
