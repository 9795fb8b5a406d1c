#pragma once

#include "core/lesson/lesson.h"
#include "core/trace/trace.h"

#include <cstddef>
#include <string>
#include <vector>

namespace launchscope::lesson {

/// A question with its choices, all taken from a trace.
struct Quiz {
    Words question;
    /// At least two. They are sorted, so their order gives nothing away.
    std::vector<Words> choices;
    std::size_t right = 0;
    /// The step that shows the answer.
    trace::StepId step = 0;
    /// A level at which that step has a row.
    trace::Detail detail = trace::Detail::Overview;
    Words why;
};

/// The question as asked at step `here`, by a lesson that shows `detail`. Throws scenario::InputError, which names
/// `origin`, if the trace has no answer to it.
Quiz quizFor(const Question& question, const trace::Trace& trace, trace::StepId here, trace::Detail detail,
             const std::string& origin);

} // namespace launchscope::lesson
