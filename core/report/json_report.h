#pragma once

#include "core/trace/trace.h"

#include <iosfwd>

namespace launchscope::report {

/// The whole trace, one step a line. It does not depend on the user's language.
void writeJson(std::ostream& out, const trace::Trace& trace);

} // namespace launchscope::report
