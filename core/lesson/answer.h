#pragma once

#include "core/lesson/lesson.h"
#include "core/trace/trace.h"

#include <string>

namespace launchscope::lesson {

/// Whether the step is of the kind that the question asks for, and has a row at that level.
bool couldAnswer(const Question& question, const trace::Trace& trace, trace::StepId step, trace::Detail detail);

/// The step that answers the question as asked at step `here`. Only what the learner sees at that level counts as
/// coming next. Throws scenario::InputError, which names `origin`.
trace::StepId answerAfter(const Question& question, const trace::Trace& trace, trace::StepId here, trace::Detail detail,
                          const std::string& origin);

} // namespace launchscope::lesson
