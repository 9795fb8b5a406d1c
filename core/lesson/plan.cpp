#include "core/lesson/plan.h"

#include "core/android/engine.h"
#include "core/lesson/anchors.h"
#include "core/scenario/input_error.h"
#include "core/scenario/library.h"

#include <algorithm>
#include <filesystem>

namespace launchscope::lesson {

namespace {

/// Goes through the stops in order, and keeps what one hands on to the next.
class Planner {
public:
    /// `fallback` is the release wherever neither the lesson nor its scenario names one.
    Planner(const Lesson& lesson, int fallback) : lesson_(&lesson), fallback_(fallback) { apply(lesson.setting); }

    PlannedStop place(const Stop& stop) {
        apply(stop.setting);
        const bool beginsRun = trace_.steps.empty();
        if (beginsRun) {
            trace_ = blaming(stop.setting.android ? stop.line : scenarioLine_, [&] {
                return android::run(*scenario_, release_.value_or(scenario_->android.value_or(fallback_)));
            });
            here_ = 0;
        }
        if (stop.at) {
            here_ = locate(*stop.at, trace_, beginsRun ? 0 : here_ + 1, lesson_->origin);
        }
        PlannedStop planned{.scenario = scenario_,
                            .release = trace_.android,
                            .step = here_,
                            .detail = std::max(detail_, trace_.steps[here_].detail),
                            .text = stop.text};
        if (stop.question) {
            planned.detail =
                planned.quiz.emplace(quizFor(*stop.question, trace_, here_, planned.detail, lesson_->origin)).detail;
        }
        return planned;
    }

private:
    /// A mistake in another file is reported under the lesson's line that leads to it.
    template <class Work>
    [[nodiscard]] std::invoke_result_t<Work> blaming(int line, const Work& work) const {
        try {
            return work();
        } catch (const scenario::InputError& error) {
            if (std::string_view(error.what()).starts_with(lesson_->origin + ':')) {
                throw;
            }
            throw scenario::InputError(lesson_->origin, line, text::wordsOf(error));
        }
    }

    [[nodiscard]] scenario::Scenario load(const ScenarioSource& source) const {
        if (source.name.empty()) {
            return source.written;
        }
        const bool isPath = source.name.find_first_of("/.") != std::string::npos;
        const auto folder = isPath ? std::filesystem::path(lesson_->origin).parent_path() : std::filesystem::path();
        return blaming(source.line, [&] { return scenario::loadScenario((folder / source.name).string()); });
    }

    void apply(const Setting& setting) {
        if (setting.scenario) {
            scenario_ = std::make_shared<const scenario::Scenario>(load(*setting.scenario));
            scenarioLine_ = setting.scenario->line;
        }
        if (setting.scenario || (setting.android && *setting.android != trace_.android)) {
            trace_ = {};
        }
        release_ = setting.android ? setting.android : release_;
        detail_ = setting.detail.value_or(detail_);
    }

    const Lesson* lesson_;
    int fallback_;
    std::shared_ptr<const scenario::Scenario> scenario_;
    int scenarioLine_ = 0;
    std::optional<int> release_;
    trace::Detail detail_ = trace::Detail::Overview;
    /// Empty until a stop needs it.
    trace::Trace trace_;
    trace::StepId here_ = 0;
};

} // namespace

std::vector<PlannedStop> planOf(const Lesson& lesson) {
    return android::onNewestPossible([&](int release) {
        Planner planner(lesson, release);
        std::vector<PlannedStop> stops;
        stops.reserve(lesson.stops.size());
        for (const Stop& stop : lesson.stops) {
            stops.push_back(planner.place(stop));
        }
        return stops;
    });
}

} // namespace launchscope::lesson
