#include "core/android/server/wm/starter/activity_starter.h"

#include "core/android/server/server.h"
#include "core/android/server/wm/starter/placement.h"

#include <algorithm>

namespace launchscope::android {

namespace trait {
/// startActivities resolves all its intents before it starts the first.
constexpr Trait resolvesAllFirst("op.starts.each.differs@resolvesAllFirst");
/// Only an activity of the caller's own app counts as the source of the next.
constexpr Trait chainStaysInApp("op.starts.each.differs@chainStaysInApp");
} // namespace trait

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
    ActivityRecord* resultTo =
        request.forResult && request.source != nullptr && !request.source->finishing ? request.source : nullptr;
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
            server().deliveries.sendResult(*resultTo, resultCanceled);
        }
        const auto missing = intent.component.empty() ? StartResult::IntentNotResolved : StartResult::ClassNotFound;
        return found ? StartResult::Denied : missing;
    }
    if (target->attributes->launchMode == scenario::LaunchMode::SingleInstancePerTask) {
        world().require(trait::singleInstancePerTask, "error.feature.singleInstancePerTask", target->attributes->line);
    }

    const bool isRestricted = server().backgroundStarts.isRestricted(request);
    ActivityRecord& activity = createRecord(request, *target);
    server().tasks.setResultTo(activity, resultTo);
    if (server().switches.holdsBack(request)) {
        if (isRestricted) {
            abort(activity);
        } else {
            server().switches.postpone(activity, request.source);
        }
        return StartResult::SwitchesCanceled;
    }
    server().switches.onStart(activity, isRestricted);
    return place(activity, request, isRestricted);
}

StartResult ActivityStarter::place(ActivityRecord& activity, const StartRequest& request, bool isRestricted) {
    const std::uint64_t launchesBefore = server().launcher.launchCount();
    const StartResult result =
        Placement(server(), activity, request.source, isRestricted ? request.caller.app : nullptr).run(request.inTask);
    ActivityRecord* top = server().tasks.displays()[request.display].top();
    lastPlaced_ = activity.task != nullptr ? &activity : isRestricted ? nullptr : top;
    if (result == StartResult::Aborted) {
        abort(activity);
        return result;
    }
    if (isRestricted) {
        cards().setMishap("keptBehind");
    } else if (top != nullptr) {
        server().metrics.noteStart(*top, launchesBefore);
    }
    if (activity.task == nullptr && !activity.finishing) {
        // An existing instance took the intent.
        server().tasks.remove(activity);
    }
    return result;
}

void ActivityStarter::abort(ActivityRecord& activity) {
    sim().remark("background.dropped"_op, activity.name(), {{"activity", activity.name()}});
    cards().setMishap("blocked");
    if (activity.resultTo != nullptr) {
        server().deliveries.sendResult(*activity.resultTo, resultCanceled);
    }
    server().tasks.remove(activity);
}

const ActivityInfo* ActivityStarter::resolveOne(const Intent& intent, const Caller& caller) {
    const Frame resolving = sim().call("starts.resolve"_op);
    return server().packages.resolveIntent(intent, caller.uid);
}

StartResult ActivityStarter::startAll(StartRequest request, const std::vector<Intent>& intents) {
    const Frame starting = sim().call("starts.each"_op, {}, {{"count", std::to_string(intents.size())}});
    std::vector<const ActivityInfo*> targets;
    if (holds(trait::resolvesAllFirst)) {
        std::ranges::transform(intents, std::back_inserter(targets),
                               [&](const Intent& one) { return resolveOne(one, request.caller); });
    }
    const Deliveries::Batch batch(server().deliveries);
    ActivityRecord* const callersOwn = request.source;
    bool needsNewTask = false;
    for (std::size_t i = 0; i < intents.size(); ++i) {
        const ActivityInfo* target = targets.empty() ? resolveOne(intents[i], request.caller) : targets[i];
        request.intent = intents[i];
        request.intent.flags |= needsNewTask ? flag::newTask : 0;
        lastPlaced_ = nullptr;
        const StartResult result = execute(false, [&] {
            sim().leaf("start.clearOwnIdentity"_op);
            return admit(request, target);
        });
        if (result >= StartResult::IntentNotResolved && result <= StartResult::Denied) {
            return result;
        }
        const bool isOwn = lastPlaced_ != nullptr && lastPlaced_->info->app->uid == request.caller.uid;
        needsNewTask = holds(trait::chainStaysInApp) && !isOwn;
        request.source = needsNewTask ? callersOwn : lastPlaced_;
        request.source = request.source != nullptr && request.source->task != nullptr ? request.source : nullptr;
    }
    return StartResult::Success;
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
