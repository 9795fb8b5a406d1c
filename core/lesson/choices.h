#pragma once

#include "core/lesson/lesson.h"
#include "core/trace/trace.h"

#include <string>
#include <vector>

namespace launchscope::lesson {

/// What to offer for a question whose answer is at that step and shown at that level: the right choice first, and then
/// wrong ones, the most tempting first. Throws scenario::InputError, which names `origin`.
std::vector<Words> choicesFor(const Question& question, const trace::Trace& trace, trace::StepId answer,
                              trace::Detail detail, const std::string& origin);

} // namespace launchscope::lesson
