#include "core/android/server/wm/windows/launch_metrics.h"

#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// No launch time is logged if the process already shows an activity.
constexpr Trait launchTimeNeedsProcessSwitch("op.metrics.drawn.differs@launchTimeNeedsProcessSwitch");
/// A launch is timed from its start request, and not from whenever an activity is about to be created.
constexpr Trait timesFromRequest("op.log.launchTime.differs@timesFromRequest");
} // namespace trait

void LaunchMetrics::noteStart(ActivityRecord& top, std::uint64_t launchesBefore) {
    if (top.drawn) {
        return;
    }
    if (cards().mishap() == "leftAtOnce") {
        cards().setMishap("");
    }
    // A trampoline and what it starts are one launch.
    if (!cards().startKind().empty() && started_ != &top && !started_->drawn) {
        sim().decide("metrics.continues"_op, true, {{"activity", top.name()}});
        top.isTimed = std::exchange(started_->isTimed, false);
        started_ = &top;
        return;
    }
    const ProcessRecord* process = server().processes.attached(top.info->processKey);
    const bool hadInstance = top.process != nullptr && top.launchNumber <= launchesBefore;
    const std::string_view kind = process == nullptr ? "cold" : hadInstance ? "hot" : "warm";
    sim().choose("metrics.kind"_op, kind, {{"activity", top.name()}});
    started_ = &top;
    // The starts of a boot are only its parts.
    if (world().trace.actions.size() > 1 || world().scenario.steps.front().kind != scenario::ActionKind::Boot) {
        cards().setStartKind(kind);
    }

    if (!holds(trait::timesFromRequest)) {
        return;
    }
    const auto isOtherAndStarted = [&](const ActivityRecord* one) {
        return one != &top && !one->is(ActivityState::Stopped);
    };
    const bool staysInProcess =
        process != nullptr &&
        std::ranges::any_of(process->activities.rbegin(), process->activities.rend(), isOtherAndStarted);
    top.isTimed = kind != "hot" && !(staysInProcess && holds(trait::launchTimeNeedsProcessSwitch));
}

void LaunchMetrics::noteLaunch(ActivityRecord& activity) {
    activity.isTimed = activity.isTimed || !holds(trait::timesFromRequest);
}

void LaunchMetrics::noteOwnFinish(const ActivityRecord& activity) {
    if (started_ == &activity && !cards().startKind().empty() && cards().mishap().empty()) {
        cards().setMishap("leftAtOnce");
    }
}

void LaunchMetrics::onDrawn(ActivityRecord& activity) {
    if (!std::exchange(activity.isTimed, false)) {
        return;
    }
    const Frame noting = sim().call("metrics.drawn"_op);
    sim().post("metrics.report"_op, self(), [this, &activity] { logActivity(sim(), "log.launchTime"_op, activity); });
}

} // namespace launchscope::android
