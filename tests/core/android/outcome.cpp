#include "tests/core/android/outcome.h"

#include "core/scenario/input_error.h"
#include "core/scenario/library.h"
#include "core/scenario/reader.h"

#include <fmt/format.h>

#include <algorithm>

namespace launchscope::android {

using trace::Field;
using trace::StepId;

INSTANTIATE_TEST_SUITE_P(Android, OnEveryRelease, testing::ValuesIn(releases()), testing::PrintToStringParamName());

Outcome::Outcome(const std::string& scenario, int release)
    : trace_(run(scenario.find(':') == std::string::npos
                     ? scenario::loadScenario(scenario)
                     : scenario::parseScenario("format: 1\n" + scenario, "test.yaml"),
                 release)) {}

std::size_t Outcome::indexOf(int action) const {
    return static_cast<std::size_t>(action < 0 ? static_cast<int>(trace_.actions.size()) + action : action);
}

trace::Snapshot Outcome::after(int action) const {
    return {trace_, trace_.lastStepOfAction(indexOf(action))};
}

std::string Outcome::tasks(int action) const {
    const trace::Snapshot state = after(action);
    std::string text;
    for (const trace::EntityId task : state.tasks()) {
        text += text.empty() ? "" : " |";
        for (const trace::EntityId activity : state.activitiesOf(task)) {
            const std::string_view component = state.value(activity, Field::Component);
            text.append(text.empty() ? "" : " ").append(component.substr(component.rfind('.') + 1));
            text.append(":").append(state.value(activity, Field::State));
        }
    }
    return text;
}

std::string Outcome::callbacks(int action, std::string_view onlyOf) const {
    std::string text;
    for (StepId step = trace_.actions[indexOf(action)]; step <= trace_.lastStepOfAction(indexOf(action)); ++step) {
        if (!trace_.steps[step].callback) {
            continue;
        }
        const trace::Method& method = *trace_.methodOf(step);
        const bool isMinor = method.bareName() == "onUserLeaveHint" || method.bareName().starts_with("onTopResumed");
        if (!isMinor && method.shortName().starts_with(onlyOf)) {
            text.append(text.empty() ? "" : " ").append(onlyOf.empty() ? method.shortName() : method.bareName());
        }
    }
    return text;
}

std::vector<StepId> Outcome::steps(std::string_view operation) const {
    const auto equals = operation.find('=');
    std::vector<StepId> found;
    for (StepId step = 0; step < trace_.size(); ++step) {
        if (trace_.steps[step].key && trace_.operationOf(step) == operation.substr(0, equals) &&
            (equals == std::string_view::npos || trace_.labelOf(step) == operation.substr(equals + 1))) {
            found.push_back(step);
        }
    }
    return found;
}

testing::AssertionResult Outcome::inOrder(const std::vector<std::string_view>& operations) const {
    StepId reached = 0;
    for (const std::string_view operation : operations) {
        const std::vector<StepId> found = steps(operation);
        const auto next = std::ranges::upper_bound(found, reached);
        if (next == found.end()) {
            return testing::AssertionFailure() << "no " << operation << " after step " << reached;
        }
        reached = *next;
    }
    return testing::AssertionSuccess();
}

std::vector<std::string> Outcome::lines(std::string_view operation) const {
    std::vector<std::string> found;
    for (const trace::StepId step : steps(operation)) {
        found.emplace_back(trace_.argumentOf(step, "text").value_or(""));
    }
    return found;
}

std::string Outcome::placeOf(std::string_view operation) const {
    const std::vector<StepId> found = steps(operation);
    return found.empty() ? "nowhere" : trace_.processOf(found.back()).name + '/' + trace_.threadOf(found.back()).name;
}

bool Outcome::enters(std::string_view shortMethodName) const {
    return std::ranges::any_of(trace_.steps, [&](const trace::Step& step) {
        return step.entersFrame() && trace_.methods[step.method].shortName() == shortMethodName;
    });
}

std::string scenarioOf(std::string_view activities, std::string_view steps, std::string_view more) {
    return fmt::format("apps: [{{package: m, {} activities: [{}]}}]\nsteps: [{}]\n", more, activities, steps);
}

std::string refusalOf(const std::string& scenario, int release) {
    try {
        const Outcome outcome(scenario, release);
    } catch (const scenario::InputError& error) {
        return error.what();
    }
    return {};
}

} // namespace launchscope::android
