#include "core/lesson/plan.h"

#include "core/android/engine.h"
#include "core/diagram/views.h"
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
        const trace::Detail level = stop.view ? diagram::inView({}, *stop.view).detail : detail_;
        PlannedStop planned{
            .scenario = scenario_,
            .release = trace_.android,
            .step = here_,
            .detail = std::max({level, trace_.steps[here_].level(), trace_.steps[trace_.hopOf(here_)].level()}),
            .text = stop.text};
        if (stop.question) {
            planned.detail =
                planned.quiz.emplace(quizFor(*stop.question, trace_, here_, planned.detail, lesson_->origin)).detail;
        }
        planned.layers =
            layers_.with(trace_.steps[here_].layer).with(trace_.steps[planned.quiz ? planned.quiz->step : here_].layer);
        const bool hasOwnLanes = stop.view && *stop.view >= diagram::classesView;
        if (hasOwnLanes && planned.detail != level) {
            throw scenario::InputError(lesson_->origin, stop.line, text::words("error.lesson.notOnMap"));
        }
        planned.view = hasOwnLanes ? stop.view.value_or(0) : static_cast<int>(planned.detail);
        planned.pointing =
            pointingOf(stop, trace_, here_, diagram::inView({.layers = planned.layers}, planned.view), lesson_->origin);
        if (stop.acts) {
            planned.errand = errandOf(stop, *scenario_, trace_, here_, lesson_->origin);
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
        layers_ = setting.layers.value_or(layers_);
        detail_ = setting.detail.value_or(detail_);
    }

    const Lesson* lesson_;
    int fallback_;
    std::shared_ptr<const scenario::Scenario> scenario_;
    int scenarioLine_ = 0;
    std::optional<int> release_;
    trace::Detail detail_ = trace::Detail::Overview;
    trace::Layers layers_;
    /// Empty until a stop needs it.
    trace::Trace trace_;
    trace::StepId here_ = 0;
};

} // namespace

Words scenarioTitleOf(const Lesson& lesson, const PlannedStop& stop, bool futureHidden) {
    const scenario::Scenario& shown = *stop.scenario;
    if (shown.origin == lesson.origin) {
        return futureHidden || shown.title.empty() ? text::words("lesson.ownScenario")
                                                   : text::untranslated(shown.title);
    }
    const std::string key = "scenario." + shown.origin;
    const bool builtIn = text::Catalog::of({}).find(key).has_value();
    if (futureHidden || (!builtIn && shown.title.empty())) {
        return text::words("lesson.scenario", {{"name", std::filesystem::path(shown.origin).stem().string()}});
    }
    return builtIn ? text::words(key) : text::untranslated(shown.title);
}

std::vector<PlannedStop> planOf(const Lesson& lesson) {
    return android::onNewestPossible([&](int release) {
        Planner planner(lesson, release);
        std::vector<PlannedStop> stops;
        stops.reserve(lesson.stops.size());
        for (const Stop& stop : lesson.stops) {
            stops.push_back(planner.place(stop));
        }
        for (auto stop = stops.begin(); stop != stops.end(); ++stop) {
            stop->spoilsLater = std::any_of(stop + 1, stops.end(), [&](const PlannedStop& later) {
                return later.quiz && later.sharesRunWith(*stop);
            });
        }
        return stops;
    });
}

} // namespace launchscope::lesson
