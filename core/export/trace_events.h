#pragma once

#include "core/diagram/diagram.h"

#include <string>
#include <string_view>

namespace launchscope::exporting {

/// The diagram in the Trace Event format, which Perfetto opens: a slice for each frame, an instant for each other step,
/// and a flow for each hop. A step lies at its simulated time, plus a tenth of a millisecond for each step up to it.
std::string writeTraceEvents(const diagram::Diagram& diagram, std::string_view title, bool explanations);

} // namespace launchscope::exporting
