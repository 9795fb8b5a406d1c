#pragma once

#include "core/diagram/selection.h"
#include "core/scenario/scenario.h"
#include "core/trace/trace.h"

namespace launchscope::diagram {

/// A bookmark, as yet without a note, that `stepOf` finds at this step.
scenario::Bookmark bookmarkAt(const trace::Trace& trace, trace::StepId step);

/// Nothing if this run lacks the step.
std::optional<trace::StepId> stepOf(const scenario::Bookmark& bookmark, const trace::Trace& trace);

StepNotes notesOf(std::span<const scenario::Bookmark> bookmarks, const trace::Trace& trace);

} // namespace launchscope::diagram
