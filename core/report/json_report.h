#pragma once

#include "core/trace/trace.h"

#include <iosfwd>

namespace launchscope::report {

/// The whole trace, one step a line. It does not depend on the user's language. It has a state for each
/// scenario step, or else for every step.
void writeJson(std::ostream& out, const trace::Trace& trace, bool everyState = false);

} // namespace launchscope::report
