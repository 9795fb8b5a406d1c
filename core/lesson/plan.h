#pragma once

#include "core/lesson/lesson.h"
#include "core/lesson/quiz.h"

#include <memory>

namespace launchscope::lesson {

struct PlannedStop {
    /// Stops with the same scenario and release are in the same trace.
    std::shared_ptr<const scenario::Scenario> scenario;
    int release = 0;
    trace::StepId step = 0;
    /// The lesson's own, or finer if the step or the answer would have no row.
    trace::Detail detail = trace::Detail::Overview;
    Words text;
    std::optional<Quiz> quiz;
};

/// Runs the lesson's scenarios, finds each stop and answers each question. Throws scenario::InputError.
std::vector<PlannedStop> planOf(const Lesson& lesson);

} // namespace launchscope::lesson
