#include "app/cli/commands.h"
#include "app/cli/qt_application.h"
#include "app/ui/window.h"
#include "core/report/text_report.h"
#include "core/scenario/library.h"

#include <iostream>
#include <limits>
#include <memory>

namespace launchscope::cli {

Run declareWindow(CLI::App& command, const Context& context) {
    struct Options {
        ScenarioArgument scenario = {.nameOrPath = std::string(scenario::defaultScenario)};
        std::optional<int> release;
        std::optional<std::size_t> step;
    };
    const auto options = std::make_shared<Options>();
    addScenarioOptions(command, options->scenario, context);
    addReleaseOption(command, options->release, context);
    command.add_option("--step", options->step, context.text("cli.option.step"))
        ->check(CLI::Range(0, std::numeric_limits<int>::max()).description(""))
        ->type_name("N");
    return [options, &context] {
        const scenario::Scenario scenario = load(options->scenario, context);
        const bool shown = withDisplay(context, [&] {
            if (ui::openWindow({scenario, options->release, options->step, context.language}) != 0) {
                throw std::runtime_error(context.text("cli.windowFailed"));
            }
        });
        if (!shown) {
            const trace::Trace trace = simulate(scenario, options->release, context);
            std::cerr << context.text("cli.error", {{"message", context.text("cli.noDisplay")}}) << '\n';
            report::writeText(std::cout, trace, {.title = titleOf(scenario, context), .language = context.language});
        }
    };
}

} // namespace launchscope::cli
