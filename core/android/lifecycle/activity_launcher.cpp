#include "core/android/lifecycle/activity_launcher.h"

#include "core/android/device.h"

namespace launchscope::android {

void ActivityLauncher::launchOrStartProcess(ActivityRecord& activity, bool andResume) {
    const Frame starting = sim().call("launch.specific"_op);
    ProcessRecord* process = device().processes.find(activity.info->processKey);
    const bool isAttached = process != nullptr && process->isAttached;
    const std::string_view answer = isAttached ? "yes" : process == nullptr ? "no" : "starting";
    sim().choose("launch.hasProcess"_op, answer, {{"name", activity.info->process}, {"activity", activity.name()}});
    if (isAttached && launch(activity, *process, andResume)) {
        return;
    }
    requestProcess(activity, andResume && traits().hostingTypeNamesTop ? "top-activity" : "activity", isAttached);
}

void ActivityLauncher::requestProcess(const ActivityRecord& activity, std::string_view hostingType,
                                      bool knownToBeDead) {
    const Frame asking = sim().call("process.ask"_op);
    const ProcessRequest request{.name = activity.info->process,
                                 .app = activity.info->app,
                                 .hostingType = std::string(hostingType),
                                 .startedFor = activity.intent.component,
                                 .isForActivity = true,
                                 .knownToBeDead = knownToBeDead};
    sim().post("process.request"_op, server(), [this, request] { device().processes.start(request); }, 0,
               {{"name", request.name}});
}

bool ActivityLauncher::onAttached(ProcessRecord& process) {
    const Frame attaching = sim().call("launch.onAttach"_op);
    const std::string key = process.request.key();
    for (ActivityRecord* activity : device().tasks.activitiesToShow()) {
        if (activity->process == nullptr && !activity->finishing && activity->info->processKey == key &&
            !launch(*activity, process, device().tasks.displayOf(*activity).top() == activity)) {
            return false;
        }
    }
    return true;
}

bool ActivityLauncher::launch(ActivityRecord& activity, ProcessRecord& process, bool andResume) {
    const Frame launching = sim().call("launch.real"_op, {}, {{"activity", activity.name()}});
    // The top activity also waits for a resumed one that nobody has got round to pausing yet.
    const bool isBlocked =
        device().pauser.isAnyPausing() || (andResume && device().tasks.displayOf(activity).resumed != nullptr);
    if (!sim().decide("launch.pausesDone"_op, !isBlocked, {{"activity", activity.name()}})) {
        return true;
    }
    device().tasks.setProcess(activity, &process);
    activity.launchNumber = ++launchCount_;
    {
        const Frame showing = sim().call("launch.visibility"_op);
        device().visibility.markVisible(activity);
        device().visibility.update(&activity);
    }
    logActivity(sim(), "log.restart"_op, activity);
    if (!process.isUnreachable && device().faults.strikes(scenario::FaultKind::LaunchFailure, *process.app)) {
        device().deaths.crash(process);
    }
    if (process.isUnreachable) {
        return handleFailure(activity, process);
    }
    device().deliveries.send({.activity = &activity,
                              .callbacks = {Item::Launch},
                              .finalState = andResume ? Item::Resume : Item::Pause,
                              .dontReport = true,
                              .restoring = activity.hasSavedState,
                              .pendingIntents = andResume ? activity.pendingIntents : 0,
                              .pendingResults = andResume ? activity.pendingResults : 0});
    activity.launchFailed = false;
    if (andResume) {
        const Frame resuming = sim().call("launch.markResumed"_op, {}, {{"activity", activity.name()}});
        device().tasks.setState(activity, ActivityState::Resumed, "minimalResumeActivityLocked");
        device().resumer.completeResume(activity);
    } else {
        device().tasks.setState(activity, ActivityState::Paused);
    }
    return true;
}

bool ActivityLauncher::handleFailure(ActivityRecord& activity, ProcessRecord& process) {
    sim().raise("launch.failed"_op, "DeadObjectException", {{"activity", activity.name()}});
    if (sim().decide("launch.failedBefore"_op, activity.launchFailed, {{"activity", activity.name()}})) {
        const Resumer::Hold hold(device().resumer, true);
        {
            const Frame givingUp = sim().call("launch.giveUpProcess"_op);
            device().deaths.onDied(process);
        }
        {
            const Frame finishing = sim().call("finish.request"_op);
            device().finisher.finish(activity, "2nd-crash");
        }
        sim().post("resume.retry"_op, server(), [this] { device().resumer.resumeTop(); });
        return true;
    }
    activity.launchFailed = true;
    if (traits().failedLaunchDetaches) {
        device().tasks.setProcess(activity, nullptr);
    }
    return false;
}

} // namespace launchscope::android
