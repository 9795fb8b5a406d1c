#pragma once

#include "core/lesson/lesson.h"
#include "core/lesson/quiz.h"
#include "core/lesson/staging.h"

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
    /// As core/diagram/views.h numbers them.
    int view = 0;
    /// The lesson's own, and those of its step and its answer.
    trace::Layers layers;
    Pointing pointing;
    std::optional<Errand> errand;
    /// A later stop asks about this run, so what lies ahead must not be seen.
    bool spoilsLater = false;

    [[nodiscard]] bool sharesRunWith(const PlannedStop& other) const {
        return scenario == other.scenario && release == other.release;
    }
};

/// Of the stop's scenario. While a question on it is open or to come, its own title might give the answer away.
Words scenarioTitleOf(const Lesson& lesson, const PlannedStop& stop, bool futureHidden);

/// Runs the lesson's scenarios, finds each stop and answers each question. Throws scenario::InputError.
std::vector<PlannedStop> planOf(const Lesson& lesson);

} // namespace launchscope::lesson
