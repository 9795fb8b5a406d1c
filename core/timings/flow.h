#pragma once

#include "core/logcat/log.h"
#include "core/scenario/scenario.h"
#include "core/trace/trace.h"

namespace launchscope::timings {

/// The kind of start that the launch's scenario shows: cold for one of unknown kind, and for FallbackHome.
logcat::Kind kindShownFor(const logcat::Launch& launch);

/// A scenario whose last step leads to a launch of that activity. Those before it only set the device up.
/// It has what the log proves of the app and the device. A log has no manifest, so everything else is the default.
scenario::Scenario scenarioFor(const logcat::Launch& launch);
scenario::Scenario scenarioFor(const logcat::Boot& boot);

/// Whether the scenario shows the launch fail as it did.
bool failureIsModelled(const logcat::Launch& launch);

/// Runs the scenario, without what the release lacks, and puts the log into the trace: its pids, task ids and tokens,
/// and its lines on the steps that write them. Those show at every level of detail. Throws scenario::InputError.
trace::Trace measuredRun(const logcat::Launch& launch, int release);
trace::Trace measuredRun(const logcat::Boot& boot, int release);

/// Rewords the actions in the trace of a launch's scenario, so that none passes for something that the log shows.
void markAsAssumed(trace::Trace& trace);

/// For each milestone, the step of the trace's last action that writes its line; `trace::none` if the model has none.
std::vector<trace::StepId> stepsOf(const logcat::Launch& launch, const trace::Trace& trace);
std::vector<trace::StepId> stepsOf(const logcat::Boot& boot, const trace::Trace& trace);

} // namespace launchscope::timings
