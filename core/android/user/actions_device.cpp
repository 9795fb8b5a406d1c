#include "core/android/app/outsiders.h"

#include "core/android/content/stock_apps.h"
#include "core/android/user/actions.h"
#include "core/scenario/values.h"

#include <algorithm>

// The steps that act on the device or on a whole app.
namespace launchscope::android {

void Actions::unlock() {
    if (!server().user.isAtLockScreen()) {
        refuse(text::words("error.run.notLocked"));
    }
    const Frame entering = sim().interrupt("input.credential"_op, runningProcess(systemUiPackage).id);
    SystemUi(world()).submitCredential();
}

void Actions::kill() {
    const bool isRunning = std::ranges::any_of(
        server().processes.all(), [&](const auto& entry) { return entry.second->name == action_->target; });
    // An app that is installed but not running has nothing to kill, as with "am kill".
    if (!isRunning && server().packages.app(action_->target) != nullptr) {
        warn(text::words("error.run.nothingToKill", {{"package", action_->target}}));
        return;
    }
    server().deaths.die(runningProcess(action_->target), "SIGKILL");
}

void Actions::setScreen(bool on) {
    if (!on) {
        server().sleep.begin();
        return;
    }
    if (!server().sleep.isAsleep()) {
        refuse(text::words("error.run.notAsleep"));
    }
    if (world().scenario.device.lockScreen) {
        warn(text::words("error.run.wakesUnlocked"));
    }
    server().sleep.end();
}

void Actions::forceStop() {
    const AppInfo& app = server().packages.requireApp(action_->target, action_->line.number);
    if (app.manifest.package == systemUiPackage || app.manifest.package == frameworkPackage) {
        refuse(text::words("error.run.persistent", {{"package", action_->target}}));
    }
    const Frame typing = sim().interrupt("input.shell"_op, device_->outsider("shell"));
    Outsiders(world()).forceStop(app);
}

void Actions::wait() {
    const auto duration = static_cast<sim::Millis>(scenario::parseMillis(action_->target));
    world().limits.checkTime(sim().now() + duration, action_->line);
    settleIdleApps(duration);
    sim().later(duration, [] {});
}

void Actions::settleIdleApps(sim::Millis within) {
    const Frame there = sim().switchTo(server().process);
    server().uids.scheduleIdle(within);
}

} // namespace launchscope::android
