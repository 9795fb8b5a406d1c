#include "core/android/windows/launch_metrics.h"

#include "core/android/device.h"

#include <algorithm>

namespace launchscope::android {

void LaunchMetrics::noteStart(const ActivityRecord& top, std::uint64_t launchesBefore) {
    if (top.drawn) {
        return;
    }
    const ProcessRecord* process = device().processes.attached(top.info->processKey);
    const bool hadInstance = top.process != nullptr && top.launchNumber <= launchesBefore;
    const std::string_view kind = process == nullptr ? "cold" : hadInstance ? "hot" : "warm";
    sim().choose("metrics.kind"_op, kind, {{"activity", top.name()}});
    // The starts of a boot are only its parts.
    if (device().trace.actions.size() > 1 || device().scenario.steps.front().kind != scenario::ActionKind::Boot) {
        device().screen.setStartKind(kind);
    }

    const auto isOtherAndStarted = [&](const ActivityRecord* one) {
        return one != &top && !one->is(ActivityState::Stopped);
    };
    const bool staysInProcess =
        process != nullptr &&
        std::ranges::any_of(process->activities.rbegin(), process->activities.rend(), isOtherAndStarted);
    const bool isTimed =
        (kind != "hot" || traits().logsHotLaunch) && !(staysInProcess && traits().launchTimeNeedsProcessSwitch);
    timed_ = isTimed ? &top : nullptr;
}

void LaunchMetrics::onDrawn(const ActivityRecord& activity) {
    if (timed_ != &activity) {
        return;
    }
    timed_ = nullptr;
    const Frame noting = sim().call("metrics.drawn"_op);
    sim().post("metrics.report"_op, server(), [this, &activity] { logActivity(sim(), "log.launchTime"_op, activity); });
}

} // namespace launchscope::android
