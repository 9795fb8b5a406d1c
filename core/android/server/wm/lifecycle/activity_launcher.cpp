#include "core/android/server/wm/lifecycle/activity_launcher.h"

#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

namespace trait {
/// The reason for a process start says whether the activity is the top one.
constexpr Trait hostingTypeNamesTop("op.log.procStart.differs@hostingTypeNamesTop");
/// A record whose launch has failed forgets the process, whose death then restarts nothing.
constexpr Trait failedLaunchDetaches("op.death.keepsRecord.differs@failedLaunchDetaches");
/// An activity asks for its process only once, and is finished if that goes before it attaches.
constexpr Trait remembersStartingActivities("op.process.asked.differs@remembersStartingActivities");
constexpr Trait launchMarksResumedItself("op.launch.markResumed.differs@launchMarksResumedItself");
} // namespace trait

void ActivityLauncher::launchOrStartProcess(ActivityRecord& activity, bool andResume) {
    const Frame starting = sim().call("launch.specific"_op);
    server().metrics.noteLaunch(activity);
    ProcessRecord* process = server().processes.find(activity.info->processKey);
    const bool isAttached = process != nullptr && process->isAttached;
    const std::string_view answer = isAttached ? "yes" : process == nullptr ? "no" : "starting";
    sim().choose("launch.hasProcess"_op, answer, {{"name", activity.info->process}, {"activity", activity.name()}});
    if (isAttached && launch(activity, *process, andResume)) {
        return;
    }
    requestProcess(activity, andResume && holds(trait::hostingTypeNamesTop) ? "top-activity" : "activity", isAttached);
}

void ActivityLauncher::requestProcess(ActivityRecord& activity, std::string_view hostingType, bool knownToBeDead) {
    const Frame asking = sim().call("process.ask"_op);
    if (holds(trait::remembersStartingActivities)) {
        if (std::ranges::find(waiting_, &activity) == waiting_.end()) {
            waiting_.push_back(&activity);
        } else if (!knownToBeDead && server().processes.find(activity.info->processKey) != nullptr) {
            sim().decide("process.asked"_op, true, {{"name", activity.info->process}, {"activity", activity.name()}});
            return;
        }
    }
    const ProcessRequest request{.name = activity.info->process,
                                 .app = activity.info->app,
                                 .hostingType = std::string(hostingType),
                                 .startedFor = activity.intent.component,
                                 .isForActivity = true,
                                 .knownToBeDead = knownToBeDead};
    sim().post("process.request"_op, self(), [this, request] { server().processes.start(request); }, 0,
               {{"name", request.name}});
}

std::vector<ActivityRecord*> ActivityLauncher::takeWaiting(const ProcessRecord& process) {
    const auto waitsForOther = [key = process.request.key()](const ActivityRecord* one) {
        return one->info->processKey != key;
    };
    const auto theirs = std::ranges::stable_partition(waiting_, waitsForOther);
    std::vector<ActivityRecord*> taken(theirs.begin(), theirs.end());
    waiting_.erase(theirs.begin(), theirs.end());
    return taken;
}

void ActivityLauncher::onProcessRemoved(const ProcessRecord& process) {
    for (ActivityRecord* activity : takeWaiting(process)) {
        const bool isWanted = activity->visible || server().tasks.displayOf(*activity).top() == activity;
        if (isWanted && !activity->finishing && activity->process == nullptr) {
            const Frame removing = sim().call("death.startingActivities"_op);
            sim().decide("death.waitingActivity"_op, true, {{"activity", activity->name()}, {"name", process.name}});
            server().finisher.finish(*activity, "starting-proc-removed");
        }
    }
}

bool ActivityLauncher::onAttached(ProcessRecord& process) {
    const Frame attaching = sim().call("launch.onAttach"_op);
    const std::string key = process.request.key();
    takeWaiting(process);
    for (ActivityRecord* activity : server().tasks.activitiesToShow()) {
        if (activity->process == nullptr && !activity->finishing && activity->info->processKey == key &&
            !launch(*activity, process, server().tasks.displayOf(*activity).top() == activity)) {
            return false;
        }
    }
    return true;
}

bool ActivityLauncher::launch(ActivityRecord& activity, ProcessRecord& process, bool andResume) {
    const Frame launching = sim().call("launch.real"_op, {}, {{"activity", activity.name()}});
    sim().leaf("pause.allComplete"_op);
    // The top activity also waits for a resumed one that nobody has got round to pausing yet.
    const bool isBlocked =
        server().pauser.isAnyPausing() || (andResume && server().tasks.displayOf(activity).resumed != nullptr);
    if (!sim().decide("launch.pausesDone"_op, !isBlocked, {{"activity", activity.name()}})) {
        return true;
    }
    server().tasks.setProcess(activity, &process);
    activity.launchNumber = ++launchCount_;
    process.lastActive = sim().now();
    server().configurations.adopt(activity);
    {
        const Frame showing = sim().call("launch.visibility"_op);
        server().visibility.markVisible(activity);
        server().visibility.update(&activity);
    }
    if (!trySend(activity, process, andResume)) {
        return handleFailure(activity, process);
    }
    activity.launchFailed = false;
    if (andResume && holds(trait::launchMarksResumedItself)) {
        server().tasks.setState(activity, ActivityState::Resumed, "minimalResumeActivityLocked",
                                "launch.markResumed"_op);
        server().resumer.completeResume(activity);
    } else if (andResume) {
        const Frame resuming = sim().call("launch.markResumed"_op, {}, {{"activity", activity.name()}});
        server().tasks.setState(activity, ActivityState::Resumed, "minimalResumeActivityLocked");
        server().resumer.completeResume(activity);
    } else {
        server().tasks.setState(activity, ActivityState::Paused);
    }
    return true;
}

bool ActivityLauncher::trySend(ActivityRecord& activity, ProcessRecord& process, bool andResume) {
    const Frame trying = sim().call("launch.try"_op);
    logActivity(sim(), "log.restart"_op, activity);
    if (activity.isHome) {
        server().home.noteProcess(process);
    }
    if (!process.isUnreachable && faults().strikes(scenario::FaultKind::LaunchFailure, *process.app)) {
        server().deaths.crash(process);
    }
    if (process.isUnreachable) {
        return false;
    }
    server().deliveries.send(activity, {.callbacks = {Item::Launch},
                                        .finalState = andResume ? Item::Resume : Item::Pause,
                                        .dontReport = true,
                                        .isHome = activity.isHome,
                                        .restoring = activity.hasSavedState,
                                        .intent = activity.intent,
                                        .pendingIntents = andResume ? activity.pendingIntents : std::vector<Intent>(),
                                        .pendingResults = andResume ? activity.pendingResults : std::vector<int>()});
    return true;
}

bool ActivityLauncher::handleFailure(ActivityRecord& activity, ProcessRecord& process) {
    sim().raise("launch.failed"_op, "DeadObjectException", {{"activity", activity.name()}});
    if (sim().decide("launch.failedBefore"_op, activity.launchFailed, {{"activity", activity.name()}})) {
        const Resumer::Hold hold(server().resumer, true);
        sim().post("launch.giveUpProcess"_op, self(), [this, &process] { server().deaths.onDied(process); }, 0,
                   {{"name", process.name}});
        {
            const Frame finishing = sim().call("finish.request"_op);
            server().finisher.finish(activity, "2nd-crash");
        }
        if (activity.task == nullptr) { // the death will find nothing that could be seen, and so resume nothing
            sim().post("resume.retry"_op, self(), [this] { server().resumer.resumeTop(); });
        }
        return true;
    }
    activity.launchFailed = true;
    if (holds(trait::failedLaunchDetaches)) {
        server().tasks.setProcess(activity, nullptr);
    }
    return false;
}

} // namespace launchscope::android
