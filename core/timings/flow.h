#pragma once

#include "core/logcat/log.h"
#include "core/scenario/scenario.h"
#include "core/trace/trace.h"

namespace launchscope::timings {

/// A scenario whose last step is a launch of that activity and kind; a launch of unknown kind becomes a cold one.
/// A log has no manifest, so everything else about the app is the default.
scenario::Scenario scenarioFor(const logcat::Launch& launch);
scenario::Scenario scenarioFor(const logcat::Boot& boot);

/// For each milestone, the step of the trace's last action that writes its line; `trace::none` if the model has none.
std::vector<trace::StepId> stepsOf(const logcat::Launch& launch, const trace::Trace& trace);
std::vector<trace::StepId> stepsOf(const logcat::Boot& boot, const trace::Trace& trace);

} // namespace launchscope::timings
