#include "app/cli/commands.h"
#include "core/report/json_report.h"
#include "core/report/text_report.h"

#include <iostream>
#include <memory>

namespace launchscope::cli {

Run declareRun(CLI::App& command, const Context& context) {
    struct Options {
        ScenarioArgument scenario;
        std::optional<int> release;
        trace::Detail detail = trace::Detail::Overview;
        trace::Layers layers;
        bool json = false;
        bool everyState = false;
    };
    const auto options = std::make_shared<Options>();
    addScenarioOptions(command, options->scenario, context);
    addReleaseOption(command, options->release, context);
    addFormatOption(command, options->json, context);
    addDetailOption(command, options->detail, context);
    addLayerOption(command, options->layers, context);
    command.add_flag("--every-state", options->everyState, context.text("cli.run.everyState"));
    return [options, &context] {
        const scenario::Scenario scenario = load(options->scenario, context);
        const trace::Trace trace = simulate(scenario, options->release, context);
        if (options->json) {
            report::writeJson(std::cout, trace, options->everyState);
        } else {
            report::writeText(std::cout, trace,
                              {titleOf(scenario, context), options->detail, context.language, options->layers});
        }
    };
}

} // namespace launchscope::cli
