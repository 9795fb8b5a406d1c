#pragma once

#include "core/logcat/log.h"
#include "core/scenario/scenario.h"
#include "core/trace/trace.h"

namespace launchscope::timings {

/// The kind of start that the launch's scenario shows: cold for one of unknown kind, and for FallbackHome.
logcat::Kind kindShownFor(const logcat::Launch& launch);

/// A scenario whose last step leads to a launch of that activity. Those before it only set the device up.
/// A log has no manifest, so everything else about the app is the default.
scenario::Scenario scenarioFor(const logcat::Launch& launch);
scenario::Scenario scenarioFor(const logcat::Boot& boot);

/// Rewords the actions in the trace of a launch's scenario, so that none passes for something that the log shows.
void markAsAssumed(trace::Trace& trace);

/// For each milestone, the step of the trace's last action that writes its line; `trace::none` if the model has none.
std::vector<trace::StepId> stepsOf(const logcat::Launch& launch, const trace::Trace& trace);
std::vector<trace::StepId> stepsOf(const logcat::Boot& boot, const trace::Trace& trace);

} // namespace launchscope::timings
