#include "core/android/server/wm/starter/activity_starter.h"

#include "core/android/server/server.h"
#include "core/android/server/wm/starter/placement.h"

namespace launchscope::android {

StartResult ActivityStarter::start(StartRequest request) {
    return execute(true, [&] {
        const Frame resolving = sim().call("start.unresolved"_op);
        const ActivityInfo* target = nullptr;
        {
            const Frame asking = sim().call("start.resolve"_op);
            target = server().packages.resolveIntent(request.intent, request.caller.uid);
        }
        sim().leaf("start.clearIdentity"_op);
        return admit(request, target);
    });
}

StartResult ActivityStarter::startResolved(StartRequest request, const ActivityInfo& target) {
    return execute(false, [&] {
        sim().leaf("start.clearOwnIdentity"_op);
        return admit(request, &target);
    });
}

StartResult ActivityStarter::execute(bool mustResolve, const std::function<StartResult()>& work) {
    sim().leaf("start.obtain"_op);
    const Frame executing = sim().call("start.execute"_op);
    if (sim().hasFrames("start.obtain"_op)) { // with one starter for all, the caller picks the method instead
        sim().decide("start.mustResolve"_op, mustResolve);
    }
    const StartResult result = work();
    sim().leaf("start.recycle"_op);
    return result;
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
        server().tasks.setResultTo(*request.source, nullptr);
    }
    const std::string wanted = intent.component.empty() ? intent.describe() : intent.component.flat();
    const bool found = sim().decide("start.found"_op, target != nullptr, {{"wanted", wanted}});
    if (target == nullptr || !mayStart(request, *target)) {
        if (resultTo != nullptr) {
            server().deliveries.sendResult(*resultTo);
        }
        const auto missing = intent.component.empty() ? StartResult::IntentNotResolved : StartResult::ClassNotFound;
        return found ? StartResult::Denied : missing;
    }
    if (target->attributes->launchMode == scenario::LaunchMode::SingleInstancePerTask) {
        world().require(trait::singleInstancePerTask, "error.feature.singleInstancePerTask", target->attributes->line);
    }

    ActivityRecord& activity = createRecord(request, *target);
    server().tasks.setResultTo(activity, resultTo);
    const std::uint64_t launchesBefore = server().launcher.launchCount();
    const StartResult result = Placement(server(), activity, request.source).run(request.inTask);
    if (ActivityRecord* top = server().tasks.displays()[request.display].top()) {
        server().metrics.noteStart(*top, launchesBefore);
    }
    if (activity.task == nullptr && !activity.finishing) {
        // An existing instance took the intent.
        server().tasks.remove(activity);
    }
    return result;
}

bool ActivityStarter::mayStart(const StartRequest& request, const ActivityInfo& target) {
    const Frame checking = sim().call("start.checkPermission"_op);
    const bool isOwner = request.caller.uid == target.app->uid;
    const std::string_view why = request.caller.uid == systemUid ? "system"
                                 : isOwner                       ? "sameApp"
                                 : target.exported               ? "exported"
                                                                 : "notExported";
    sim().choose("start.allowed"_op, why, {{"activity", target.name.simpleName()}, {"caller", request.caller.name}});
    if (why != "notExported") {
        return true;
    }
    sim().raise("start.denied"_op, "SecurityException", {{"activity", target.name.flat()}});
    return false;
}

ActivityRecord& ActivityStarter::createRecord(const StartRequest& request, const ActivityInfo& target) {
    const Frame creating = sim().call("start.createRecord"_op, target.name.simpleName());
    Intent intent = request.intent;
    const ActivityInfo* chooser = &server().packages.chooser();
    const bool mayBeHome = intent.component.empty() || request.caller.uid == systemUid ||
                           (request.source != nullptr && request.source->info == chooser);
    intent.component = target.name;
    intent.flags |= target.attributes->excludeFromRecents ? flag::excludeFromRecents : 0;
    ActivityRecord& activity = server().tasks.createRecord(target, intent, request.caller.name);
    activity.isHome =
        mayBeHome && &target != chooser && (intent.isMain(categoryHome) || intent.isMain(categorySecondaryHome));
    activity.launchedFromHome = request.source != nullptr && request.source->isHome;
    activity.display = request.display;
    activity.launchedBy = request.caller.app;
    return activity;
}

} // namespace launchscope::android
