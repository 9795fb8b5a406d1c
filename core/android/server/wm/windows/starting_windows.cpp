#include "core/android/server/wm/windows/starting_windows.h"

#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
constexpr Trait splashInSystemUi("op.splash.draw.differs@splashInSystemUi");
constexpr Trait homeHasNoSplash("op.splash.type.differs@homeHasNoSplash");
/// A task's only activity counts as a new task's.
constexpr Trait loneActivityGetsSplash("op.splash.type.differs@loneActivityGetsSplash");
/// Another instance of a running task's root gets no splash screen.
constexpr Trait secondRootGetsSnapshot("op.splash.type.differs@secondRootGetsSnapshot");
/// That holds for a translucent activity too, and whether or not its own process runs.
constexpr Trait snapshotRuleIsWider("op.splash.type.differs@snapshotRuleIsWider");
/// A translucent activity may take over a splash screen too.
constexpr Trait translucentTakesSplash("op.splash.transfer.differs@translucentTakesSplash");
} // namespace trait

void StartingWindows::show(ActivityRecord& activity, bool isNewTask, bool isTaskSwitch) {
    if (activity.drawn || activity.startingWindow != StartingWindow::None) {
        return;
    }
    const Frame showing = sim().call("splash.show"_op);
    if (takeOver(activity)) {
        return;
    }
    const std::string_view answer = typeFor(activity, isNewTask, isTaskSwitch);
    sim().choose("splash.type"_op, answer, {{"activity", activity.name()}});
    if (answer != "splash" && answer != "snapshot") {
        return;
    }
    const StartingWindow type = answer == "splash" ? StartingWindow::Splash : StartingWindow::Snapshot;
    const Frame scheduling = sim().call("splash.schedule"_op);
    const auto slot = expecting_.insert(expecting_.end(), &activity);
    sim().post("splash.add"_op, self(),
               [this, slot, type] {
                   ActivityRecord& owner = **slot;
                   expecting_.erase(slot);
                   add(owner, type);
               },
               0, {{"activity", activity.name()}});
}

bool StartingWindows::takeOver(ActivityRecord& activity) {
    if (activity.attributes().noDisplay ||
        (activity.attributes().translucent && !holds(trait::translucentTakesSplash))) {
        return false;
    }
    for (ActivityRecord* other : activity.task->activities) {
        const auto expected = std::ranges::find(expecting_, other);
        if (other == &activity || (other->startingWindow != StartingWindow::Splash && expected == expecting_.end())) {
            continue;
        }
        sim().choose("splash.type"_op, "takenOver", {{"activity", activity.name()}});
        sim().leaf("splash.transfer"_op, {}, {{"activity", activity.name()}, {"from", other->name()}});
        activity.startingWindow = std::exchange(other->startingWindow, StartingWindow::None);
        if (expected != expecting_.end()) {
            *expected = &activity;
        }
        return true;
    }
    return false;
}

std::string_view StartingWindows::typeFor(const ActivityRecord& activity, bool isNewTask, bool isTaskSwitch) const {
    if (!server().screen.isEnabled() || server().sleep.isAsleep()) {
        return "screenNotEnabled";
    }
    const std::string_view wanted = typeByState(activity, isNewTask, isTaskSwitch);
    if (wanted == "snapshot" && activity.isHome) {
        return "noSnapshot";
    }
    if (wanted != "splash") {
        return wanted;
    }
    if (activity.info->isSeeThrough() || (activity.isHome && holds(trait::homeHasNoSplash))) {
        return "notForThis";
    }
    // A home activity is taken to show the wallpaper, as the stock ones do.
    const auto showsWallpaper = [](const ActivityRecord* one) { return one->isHome && one->drawn; };
    return activity.isHome && std::ranges::any_of(server().tasks.allActivities(), showsWallpaper) ? "wallpaperInUse"
                                                                                                  : wanted;
}

std::string_view StartingWindows::typeByState(const ActivityRecord& activity, bool isNewTask, bool isTaskSwitch) const {
    const ProcessRecord* process = server().processes.find(activity.info->processKey);
    const bool isRunning = process != nullptr && process->isAttached;
    const Task& task = *activity.task;
    const ActivityRecord* shown = task.top(&activity);
    if (isNewTask || (activity.process == nullptr && shown == nullptr && holds(trait::loneActivityGetsSplash))) {
        return "splash";
    }
    const bool isRootAgain = task.identity->target == activity.component();
    const bool wantsSnapshot = holds(trait::snapshotRuleIsWider)
                                   ? isRootAgain || activity.info->isSeeThrough()
                                   : isRootAgain && isRunning && holds(trait::secondRootGetsSnapshot);
    const auto isAttached = [](const ActivityRecord* one) { return one != nullptr && one->process != nullptr; };
    if (wantsSnapshot && isTaskSwitch && activity.process == nullptr &&
        std::ranges::any_of(task.activities, isAttached)) {
        return isAttached(shown) ? "snapshot" : "noSnapshot"; // a snapshot serves only the activity that it shows
    }
    if (!isRunning) {
        return "splash";
    }
    if (!isTaskSwitch) {
        return "notNeeded";
    }
    return activity.process != nullptr ? "snapshot" : "splash";
}

void StartingWindows::add(ActivityRecord& activity, StartingWindow type) {
    if (activity.finishing) {
        return;
    }
    const Frame creating = sim().call(type == StartingWindow::Splash ? "splash.create"_op : "splash.createSnapshot"_op);
    if (!holds(trait::splashInSystemUi)) {
        onAdded(activity, type);
    } else if (const ProcessRecord* systemUi = server().processes.attachedMainOf(systemUiPackage)) {
        systemUi->organizer.open("splash.draw"_op, {}, {{"activity", activity.name()}})
            ->addStartingWindow(activity.token(), type);
    }
}

void StartingWindows::onAdded(ActivityRecord& activity, StartingWindow type) {
    activity.startingWindow = type;
    server().screen.refresh();
}

void StartingWindows::remove(ActivityRecord& activity) {
    if (std::exchange(activity.startingWindow, StartingWindow::None) == StartingWindow::None) {
        return;
    }
    const Frame removing = sim().call("splash.remove"_op);
    const ProcessRecord* systemUi = server().processes.attachedMainOf(systemUiPackage);
    if (holds(trait::splashInSystemUi) && systemUi != nullptr) {
        const auto telling = systemUi->organizer.open("splash.dismiss"_op);
    }
}

} // namespace launchscope::android
