#include "core/android/server/wm/windows/launch_metrics.h"

#include "core/android/server/server.h"

#include <algorithm>

namespace launchscope::android {

namespace trait {
/// No launch time is logged if the process already shows an activity.
constexpr Trait launchTimeNeedsProcessSwitch("op.metrics.drawn.differs@launchTimeNeedsProcessSwitch");
constexpr Trait logsHotLaunch("op.metrics.report.differs@logsHotLaunch");
} // namespace trait

void LaunchMetrics::noteStart(const ActivityRecord& top, std::uint64_t launchesBefore) {
    if (top.drawn) {
        return;
    }
    const ProcessRecord* process = server().processes.attached(top.info->processKey);
    const bool hadInstance = top.process != nullptr && top.launchNumber <= launchesBefore;
    const std::string_view kind = process == nullptr ? "cold" : hadInstance ? "hot" : "warm";
    sim().choose("metrics.kind"_op, kind, {{"activity", top.name()}});
    // The starts of a boot are only its parts.
    if (world().trace.actions.size() > 1 || world().scenario.steps.front().kind != scenario::ActionKind::Boot) {
        cards().setStartKind(kind);
    }

    const auto isOtherAndStarted = [&](const ActivityRecord* one) {
        return one != &top && !one->is(ActivityState::Stopped);
    };
    const bool staysInProcess =
        process != nullptr &&
        std::ranges::any_of(process->activities.rbegin(), process->activities.rend(), isOtherAndStarted);
    const bool isTimed = (kind != "hot" || holds(trait::logsHotLaunch)) &&
                         !(staysInProcess && holds(trait::launchTimeNeedsProcessSwitch));
    timed_ = isTimed ? &top : nullptr;
}

void LaunchMetrics::onDrawn(const ActivityRecord& activity) {
    if (timed_ != &activity) {
        return;
    }
    timed_ = nullptr;
    const Frame noting = sim().call("metrics.drawn"_op);
    sim().post("metrics.report"_op, self(), [this, &activity] { logActivity(sim(), "log.launchTime"_op, activity); });
}

} // namespace launchscope::android
