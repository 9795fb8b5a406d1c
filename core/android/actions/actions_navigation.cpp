#include "core/android/actions/actions.h"
#include "core/android/device.h"
#include "core/android/packages/stock_apps.h"
#include "core/android/timing.h"

#include <fmt/format.h>

// Home, Back and Recents.
namespace launchscope::android {

void Actions::pressHome() {
    const Frame key = sim().interrupt("input.home"_op, server());
    sim().post("home.pressed"_op, server(), [this] {
        const Frame launching = sim().call("home.fromKey"_op);
        if (traits().homeKeyStartsHome) {
            device().home.start(0, true);
            return;
        }
        Intent intent = device().home.homeIntent();
        intent.flags = flag::newTask | flag::resetTaskIfNeeded;
        device().starter.start({.intent = intent, .callerName = "system"});
    });
}

void Actions::goHomeFirst() {
    const ActivityRecord* resumed = device().tasks.mainDisplay().resumed;
    if (resumed == nullptr || !resumed->isHome) {
        sim().usePhases("none");
        pressHome();
        sim().runUntilIdle();
        sim().usePhases("launch");
        device().screen.beginAction();
    }
}

void Actions::back() {
    ActivityRecord& activity = resumedActivity();
    const Frame key = sim().interrupt("input.back"_op, activity.process->id);
    if (activity.isHome) {
        sim().choose("back.effect"_op, "staysHome", {{"activity", activity.name()}});
        return;
    }
    const Frame handling = sim().call("back.pressed"_op);
    const BackOnRoot rule = traits().backOnRoot;
    const bool isRoot = activity.task->effectiveRoot() == &activity;
    if (rule == BackOnRoot::MovesHomeStartedBack || (isRoot && rule != BackOnRoot::Finishes)) {
        askServerAboutBack(activity);
        return;
    }
    noteThatBackFinishes(activity);
    finishForBack(activity);
}

void Actions::noteThatBackFinishes(const ActivityRecord& activity) {
    const bool isRoot = activity.task->effectiveRoot() == &activity;
    sim().choose("back.effect"_op, isRoot ? "finishesRoot" : "finishes", {{"activity", activity.name()}});
}

void Actions::finishForBack(ActivityRecord& activity) {
    const Frame finishing = sim().call("back.finish"_op);
    device().calls.finish(activity);
}

bool Actions::movesTaskBack(const ActivityRecord& activity) const {
    const BackOnRoot rule = traits().backOnRoot;
    const Task& task = *activity.task;
    if (rule == BackOnRoot::AsksAndFinishes || task.effectiveRoot() != &activity ||
        task.identity->target != activity.component()) {
        return false;
    }
    return (activity.launchedFromHome && activity.intent.isMain(categoryLauncher)) ||
           (rule == BackOnRoot::MovesLauncherRootBack && activity.info->hasIcon());
}

void Actions::askServerAboutBack(ActivityRecord& activity) {
    const Frame asking = sim().call("back.ask"_op);
    const Frame call = sim().send("back.request"_op, server(), {}, {{"activity", activity.name()}});
    if (movesTaskBack(activity)) {
        sim().choose("back.effect"_op, "movesBack", {{"activity", activity.name()}});
        const Frame moving = sim().call("back.moveTask"_op);
        device().tasks.moveToBack(*activity.task);
        device().resumer.resumeTop();
        return;
    }
    noteThatBackFinishes(activity);
    const trace::ProcessId process = activity.process->id;
    const Frame answering = sim().send("back.requestFinish"_op, process);
    sim().post("back.finishLater"_op, process, [this, &activity] { finishForBack(activity); }, delay::app);
}

Task& Actions::targetTask() const {
    std::string listed;
    for (Task* offered : device().recents.offered()) {
        Task& task = *offered;
        const std::string& package = task.identity->name.package();
        if (action_->target == package || action_->target == std::to_string(task.id)) {
            return task;
        }
        listed += fmt::format("{}{} ({})", listed.empty() ? "" : ", ", task.id, package);
    }
    refuse(listed.empty() ? text::words("error.run.noRecents", {{"task", action_->target}})
                          : text::words("error.run.notInRecents", {{"task", action_->target}, {"tasks", listed}}));
}

/// The Recents screen itself is not modelled: the user goes home, and its process makes the call.
Frame Actions::enterRecents() {
    goHomeFirst();
    const ProcessRecord* launcher = device().processes.attachedMainOf(launcherPackage);
    const bool isInLauncher = traits().recentsInLauncher && launcher != nullptr;
    return sim().interrupt("input.recents"_op, isInLauncher ? launcher->id : runningProcess(systemUiPackage).id);
}

void Actions::openFromRecents() {
    Task& task = targetTask();
    const Frame touch = enterRecents();
    const Frame call = sim().send("recents.open"_op, server(), {}, {{"task", std::to_string(task.id)}});
    device().recents.open(task);
}

void Actions::swipe() {
    Task& task = targetTask();
    const Frame touch = enterRecents();
    const Frame call = sim().send("recents.remove"_op, server(), {}, {{"task", std::to_string(task.id)}});
    device().recents.remove(task);
}

} // namespace launchscope::android
