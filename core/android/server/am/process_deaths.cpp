#include "core/android/server/am/process_deaths.h"

#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

namespace trait {
/// The reason for a force stop says what led to it.
constexpr Trait killNamesCause("op.death.kill.differs@killNamesCause");
/// A process that is force-stopped takes all its activities along, whatever they have saved.
constexpr Trait forceStopDropsActivities("op.death.keepsRecord.differs@forceStopDropsActivities");
/// A force stop first removes the activities that have no process, without finishing them.
constexpr Trait forceStopRemovesFirst("op.death.finishActivities.differs@forceStopRemovesFirst");
/// It goes through a task from the top down.
constexpr Trait forceStopGoesDown("op.death.finishActivities.differs@forceStopGoesDown");
} // namespace trait

void ProcessDeaths::die(ProcessRecord& process, std::string_view reason) {
    if (!sim().isAlive(process.id)) {
        return;
    }
    process.isUnreachable = true;
    sim().kill("death"_op, process.id, reason, [&] {
        for (const ActivityRecord* activity : process.activities) {
            cards().forgetClientState(activity->entity);
        }
        server().services.notifyClientsOfDeath(process);
        if (!process.isRemoved) {
            sim().post("death.notice"_op, self(), [this, &process] { onDied(process); }, delay::deathNotice,
                       {{"name", process.name}});
        }
    });
}

void ProcessDeaths::crash(ProcessRecord& process) {
    process.isUnreachable = true;
    sim().resume(process.id, 0, [this, &process] { die(process, "crash"); });
}

void ProcessDeaths::kill(ProcessRecord& process, std::string_view reason) {
    const Frame killing = sim().call("death.kill"_op, {}, {{"name", process.name}, {"reason", reason}});
    sim().log("log.kill"_op, {{"pid", std::to_string(process.pid)}, {"name", process.name}, {"reason", reason}});
    if (process.id != trace::none && sim().isAlive(process.id)) {
        sim().later(delay::kill, [this, &process, why = std::string(reason)] { die(process, why); });
    }
}

void ProcessDeaths::onDied(ProcessRecord& process) {
    const Frame handling = sim().call("death.handle"_op);
    if (sim().decide("death.isNews"_op, !process.isRemoved, {{"name", process.name}})) {
        sim().log("log.procDied"_op, {{"pid", std::to_string(process.pid)}, {"name", process.name}});
        cleanUp(process, false);
    }
}

void ProcessDeaths::cleanUp(ProcessRecord& process, bool restarting) {
    const Frame cleaning = sim().call("death.cleanUp"_op, {}, {{"name", process.name}});
    {
        const Frame forgetting = sim().call("death.forget"_op);
        server().processes.forget(process);
        server().services.onProcessGone(process, process.mayRestart);
        server().providers.onProcessGone(process, process.mayRestart);
        server().broadcasts.onProcessGone(process);
        if (process.name == systemUiPackage && !restarting) {
            sim().decide("death.persistent"_op, true, {{"name", process.name}});
            server().processes.startForNoComponent({.name = process.name, .app = process.app, .hostingType = "restart"},
                                                   "process.reuseRecord"_op);
        }
    }
    const Frame tidying = sim().call("death.activities"_op);
    server().sleep.onProcessGone(process);
    const bool wasVisible = dropActivities(process);
    const Deliveries::Batch batch(server().deliveries);
    if (!restarting && sim().decide("death.wasVisible"_op, wasVisible, {{"name", process.name}})) {
        const Frame refilling = sim().call("death.refill"_op);
        if (!server().resumer.resumeTop()) {
            server().visibility.update();
        }
    }
}

bool ProcessDeaths::dropActivities(ProcessRecord& process) {
    bool wasVisible = false;
    for (ActivityRecord* activity : std::vector(process.activities.rbegin(), process.activities.rend())) {
        const Frame dropping = sim().call("death.activity"_op);
        wasVisible = wasVisible || activity->visible;
        const std::string_view fate = activity->finishing                     ? "wasFinishing"
                                      : process.isForceStopped                ? "forceStopped"
                                      : activity->restorable                  ? "restorable"
                                      : activity->attributes().stateNotNeeded ? "stateNotNeeded"
                                                                              : "noState";
        sim().choose("death.keepsRecord"_op, fate, {{"activity", activity->name()}});
        if (fate == "noState" || fate == "forceStopped") {
            logActivity(sim(), "log.finish"_op, *activity, "proc died without state saved");
        }
        {
            const Frame cleaning = sim().call("death.cleanUpActivity"_op);
            server().finisher.cleanUp(*activity);
            server().tasks.setProcess(*activity, nullptr);
            cards().forgetClientState(activity->entity);
            server().tasks.setState(*activity, ActivityState::Destroyed);
        }
        if (fate != "restorable" && fate != "stateNotNeeded") {
            server().finisher.removeRecord(*activity);
        }
    }
    return wasVisible;
}

void ProcessDeaths::onStartupAnr(ProcessRecord& process) {
    sim().post("death.anr"_op, self(),
               [this, &process] {
                   sim().log("log.anr"_op, {{"pid", std::to_string(process.pid)}, {"name", process.name}});
                   kill(process, "bg anr");
               },
               0, {{"name", process.name}});
}

void ProcessDeaths::remove(ProcessRecord& process, std::string_view reason) {
    kill(process, reason);
    process.isUnreachable = true;
    process.mayRestart = false;
    cleanUp(process, true);
}

void ProcessDeaths::onStartFailed(ProcessRecord& process) {
    forceStop(*process.app, "start failure");
}

void ProcessDeaths::forceStop(const AppInfo& app, std::string_view cause) {
    const Frame stopping = sim().call("death.forceStop"_op, {}, {{"package", app.manifest.package}});
    {
        const Resumer::Hold hold(server().resumer, true);
        server().broadcasts.onForceStop(app);
        if (holds(trait::forceStopRemovesFirst)) {
            finishActivitiesOf(app, true);
        }
        for (const auto& [key, process] : std::map(server().processes.all())) {
            if (process->app != &app || process->isRemoved) {
                continue;
            }
            if (process->id == trace::none) { // it was never forked
                server().processes.forget(*process);
                server().providers.onProcessGone(*process, false);
                continue;
            }
            const Frame removing = sim().call("death.removeProcess"_op);
            process->isForceStopped = holds(trait::forceStopDropsActivities);
            const std::string& package = app.manifest.package;
            remove(*process,
                   holds(trait::killNamesCause) ? fmt::format("stop {} due to {}", package, cause) : "stop " + package);
        }
        finishActivitiesOf(app, false);
        server().services.onForceStop(app);
    }
    const Frame resuming = sim().call("resume.fromOutside"_op);
    server().resumer.resumeTop();
}

void ProcessDeaths::finishActivitiesOf(const AppInfo& app, bool onlyWithoutProcess) {
    std::vector<ActivityRecord*> all = server().tasks.allActivities();
    if (!holds(trait::forceStopGoesDown)) {
        std::ranges::reverse(all);
    }
    // Once it has met one of the app's, the walk takes the rest of that task too.
    const Task* lastTask = nullptr;
    for (ActivityRecord* activity : all) {
        if (activity->task == nullptr || (activity->info->app != &app && activity->task != lastTask)) {
            continue;
        }
        lastTask = activity->task;
        if (onlyWithoutProcess && activity->process != nullptr) {
            continue;
        }
        const Frame finishing = sim().call("death.finishActivities"_op);
        if (onlyWithoutProcess) {
            server().finisher.cleanUp(*activity);
            server().finisher.removeRecord(*activity);
        } else {
            server().finisher.finish(*activity, "force-stop");
        }
    }
}

} // namespace launchscope::android
