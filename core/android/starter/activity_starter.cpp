#include "core/android/starter/activity_starter.h"

#include "core/android/device.h"
#include "core/android/starter/placement.h"

#include <array>

namespace launchscope::android {

std::string_view nameOf(StartResult result) {
    static constexpr std::array names{"START_SUCCESS",          "START_TASK_TO_FRONT",
                                      "START_DELIVERED_TO_TOP", "START_INTENT_NOT_RESOLVED",
                                      "START_CLASS_NOT_FOUND",  "START_FORWARD_AND_REQUEST_CONFLICT",
                                      "SecurityException"};
    return names.at(static_cast<std::size_t>(result));
}

StartResult ActivityStarter::start(StartRequest request) {
    const Frame executing = sim().call("start.execute"_op);
    const Frame resolving = sim().call("start.unresolved"_op);
    const ActivityInfo* target = nullptr;
    {
        const Frame asking = sim().call("start.resolve"_op);
        target = device().packages.resolve(request.intent, request.callingUid);
    }
    return admit(request, target);
}

StartResult ActivityStarter::startResolved(StartRequest request, const ActivityInfo& target) {
    const Frame executing = sim().call("start.execute"_op);
    return admit(request, &target);
}

StartResult ActivityStarter::admit(StartRequest& request, const ActivityInfo* target) {
    const Frame checking = sim().call("start.check"_op);
    Intent& intent = request.intent;
    ActivityRecord* resultTo = request.forResult ? request.source : nullptr;
    if (request.source != nullptr && intent.has(flag::forwardResult)) {
        if (request.forResult) {
            sim().choose("start.forwardResult"_op, "conflict");
            return StartResult::ForwardAndRequestConflict;
        }
        resultTo = request.source->resultTo;
        resultTo = resultTo != nullptr && resultTo->task != nullptr ? resultTo : nullptr;
        sim().decide("start.forwardResult"_op, resultTo != nullptr);
        device().tasks.setResultTo(*request.source, nullptr);
    }
    const std::string wanted = intent.component.empty() ? intent.describe() : intent.component.flat();
    const bool found = sim().decide("start.found"_op, target != nullptr, {{"wanted", wanted}});
    if (target == nullptr || !mayStart(request, *target)) {
        if (resultTo != nullptr) {
            device().deliveries.sendResult(*resultTo);
        }
        const auto missing = intent.component.empty() ? StartResult::IntentNotResolved : StartResult::ClassNotFound;
        return found ? StartResult::Denied : missing;
    }
    if (target->attributes->launchMode == scenario::LaunchMode::SingleInstancePerTask) {
        device().require(&Traits::singleInstancePerTask, "error.feature.singleInstancePerTask",
                         target->attributes->line);
    }

    ActivityRecord& activity = createRecord(request, *target);
    device().tasks.setResultTo(activity, resultTo);
    const std::uint64_t launchesBefore = device().launcher.launchCount();
    const StartResult result = Placement(device(), activity, request.source).run(request.inTask);
    if (const ActivityRecord* top = device().tasks.displays()[request.display].top()) {
        device().metrics.noteStart(*top, launchesBefore);
    }
    if (activity.task == nullptr && !activity.finishing) {
        // An existing instance took the intent.
        device().tasks.remove(activity);
    }
    return result;
}

bool ActivityStarter::mayStart(const StartRequest& request, const ActivityInfo& target) {
    const Frame checking = sim().call("start.checkPermission"_op);
    const bool isOwner = request.callingUid == target.app->uid;
    const std::string_view why = request.callingUid == systemUid ? "system"
                                 : isOwner                       ? "sameApp"
                                 : target.exported               ? "exported"
                                                                 : "notExported";
    sim().choose("start.allowed"_op, why, {{"activity", target.name.simpleName()}, {"caller", request.callerName}});
    if (why != "notExported") {
        return true;
    }
    sim().raise("start.denied"_op, "SecurityException", {{"activity", target.name.flat()}});
    return false;
}

ActivityRecord& ActivityStarter::createRecord(const StartRequest& request, const ActivityInfo& target) {
    const Frame creating = sim().call("start.createRecord"_op, target.name.simpleName());
    Intent intent = request.intent;
    const ActivityInfo* chooser = &device().packages.chooser();
    const bool mayBeHome = intent.component.empty() || request.callingUid == systemUid ||
                           (request.source != nullptr && request.source->info == chooser);
    intent.component = target.name;
    intent.flags |= target.attributes->excludeFromRecents ? flag::excludeFromRecents : 0;
    ActivityRecord& activity = device().tasks.createRecord(target, intent, request.callerName);
    activity.isHome =
        mayBeHome && &target != chooser && (intent.isMain(categoryHome) || intent.isMain(categorySecondaryHome));
    activity.launchedFromHome = request.source != nullptr && request.source->isHome;
    activity.display = request.display;
    activity.launchedBy = request.callingApp;
    return activity;
}

} // namespace launchscope::android
