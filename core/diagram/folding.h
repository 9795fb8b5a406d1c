#pragma once

#include "core/diagram/selection.h"
#include "core/trace/trace.h"

#include <vector>

namespace launchscope::diagram {

/// The step, the one that led to it, and so on back to where it all began: the sender of a hop, and else the caller.
std::vector<trace::StepId> chainTo(const trace::Trace& trace, trace::StepId step);

/// Unfolds the step if it is folded. Else it folds the innermost call around it that has a row and hides some, if there
/// is one.
void toggleCallFold(Selection& selection, const trace::Trace& trace, trace::StepId step);

/// Undoes whichever folds and hidden lanes keep the step from having a row.
void uncover(Selection& selection, const trace::Trace& trace, trace::StepId step);

} // namespace launchscope::diagram
