#include "app/cli/commands.h"
#include "core/android/engine.h"
#include "core/compare/report.h"

#include <iostream>
#include <memory>
#include <ranges>
#include <set>

namespace launchscope::cli {

namespace {

struct HistoryRequest {
    ScenarioArgument scenario;
    std::optional<int> release;
    std::optional<trace::StepId> step;
    std::string operation;
    trace::Detail detail = trace::Detail::Overview;
    bool json = false;
};

std::vector<compare::StepHistory> historiesOfOperation(compare::Lineage& lineage, int own,
                                                       const std::string& operation) {
    std::vector<int> releases{own};
    std::ranges::reverse_copy(android::releases(), std::back_inserter(releases));
    std::vector<compare::StepHistory> histories;
    // Its own release may be one that has dropped the operation, or has yet to gain it.
    for (auto release = releases.begin(); release != releases.end() && histories.empty(); ++release) {
        const trace::Trace* trace = lineage.traceOn(*release);
        for (trace::StepId step = 0; trace != nullptr && step < trace->size(); ++step) {
            if (trace->steps[step].key && trace->operationOf(step) == operation) {
                histories.push_back(lineage.historyOf(*release, step));
            }
        }
    }
    return histories;
}

std::vector<compare::StepHistory> historiesThatChanged(compare::Lineage& lineage, const trace::Trace& trace,
                                                       trace::Detail detail) {
    std::vector<compare::StepHistory> histories;
    std::set<std::string_view> told;
    for (trace::StepId step = 0; step < trace.size(); ++step) {
        if (!trace.steps[step].key || trace.steps[step].detail > detail || told.contains(trace.operationOf(step))) {
            continue;
        }
        if (compare::StepHistory history = lineage.historyOf(trace.android, step); history.hasChanged()) {
            told.insert(trace.operationOf(step));
            histories.push_back(std::move(history));
        }
    }
    return histories;
}

void runHistory(const HistoryRequest& request, const Context& context) {
    const scenario::Scenario scenario = load(request.scenario, context);
    const trace::Trace trace = simulate(scenario, request.release, context);
    const trace::StepId last = request.step.value_or(trace.size() - 1);
    if (last >= trace.size()) {
        throw scenario::InputError(scenario.origin, 0,
                                   context.text("window.noSuchStep", {{"step", std::to_string(last)},
                                                                      {"count", std::to_string(trace.size())}}));
    }
    compare::Lineage lineage(scenario, trace, trace.actionOf(last), context.language);
    std::vector<compare::StepHistory> histories;
    if (request.step) {
        histories.push_back(lineage.historyOf(trace.android, last));
    } else if (request.operation.empty()) {
        histories = historiesThatChanged(lineage, trace, request.detail);
    } else {
        histories = historiesOfOperation(lineage, trace.android, request.operation);
        if (histories.empty()) {
            throw scenario::InputError(scenario.origin, 0,
                                       context.text("cli.history.noSuchOperation", {{"operation", request.operation}}));
        }
    }
    if (request.json) {
        std::cout << compare::writeJson(histories);
        return;
    }
    std::cout << compare::writeText(histories, titleOf(scenario, context));
    if (histories.empty()) {
        std::cout << context.text("compare.same") << '\n';
    }
}

} // namespace

Run declareHistory(CLI::App& command, const Context& context) {
    const auto request = std::make_shared<HistoryRequest>();
    addScenarioOptions(command, request->scenario, context);
    addReleaseOption(command, request->release, context);
    command.add_option("--step", request->step, context.text("cli.history.step"))->type_name("N");
    command.add_option("--operation", request->operation, context.text("cli.history.operation"))
        ->type_name("NAME")
        ->excludes("--step");
    addDetailOption(command, request->detail, context);
    addFormatOption(command, request->json, context);
    return [request, &context] { runHistory(*request, context); };
}

} // namespace launchscope::cli
