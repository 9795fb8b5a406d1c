#include "app/cli/commands.h"
#include "app/cli/qt_application.h"
#include "app/ui/window.h"
#include "core/lesson/library.h"
#include "core/lesson/plan.h"
#include "core/logcat/reader.h"
#include "core/report/text_report.h"
#include "core/scenario/library.h"

#include <algorithm>
#include <iostream>
#include <limits>
#include <memory>
#include <utility>

namespace launchscope::cli {

namespace {

ui::WindowOptions windowOnLesson(const std::string& nameOrPath, const CLI::App& command, const Context& context) {
    if (command.count("--android") + command.count("--step") + command.count("--package") > 0) {
        throw CLI::ValidationError(context.text("lesson.noOptions"));
    }
    const lesson::PlannedStop first = lesson::planOf(lesson::loadLesson(nameOrPath)).front();
    return {.scenario = *first.scenario, .release = first.release, .language = context.language, .lesson = nameOrPath};
}

} // namespace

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
    return [options, &command, &context] {
        const bool builtIn = std::ranges::count(scenario::builtInNames(), options->scenario.nameOrPath) > 0;
        const std::string log = !builtIn && logcat::looksLikeLog(options->scenario.nameOrPath)
                                    ? std::exchange(options->scenario.nameOrPath, scenario::defaultScenario)
                                    : "";
        const ui::WindowOptions window =
            lesson::isLesson(options->scenario.nameOrPath)
                ? windowOnLesson(options->scenario.nameOrPath, command, context)
                : ui::WindowOptions{.scenario = load(options->scenario, context),
                                    .release = options->release,
                                    .step = options->step,
                                    .language = context.language,
                                    .offerLesson = command.count("SCENARIO") == 0 && !options->step,
                                    .log = log};
        const bool shown = withDisplay(context, [&] {
            if (ui::openWindow(window) != 0) {
                throw std::runtime_error(context.text("cli.windowFailed"));
            }
        });
        if (!shown && !log.empty()) {
            std::cerr << context.text("cli.error", {{"message", context.text("cli.noDisplay")}}) << '\n';
            printLog(log, options->release, false, context);
        } else if (!shown) {
            const trace::Trace trace = simulate(window.scenario, window.release, context);
            std::cerr << context.text("cli.error", {{"message", context.text("cli.noDisplay")}}) << '\n';
            report::writeText(std::cout, trace,
                              {.title = titleOf(window.scenario, context), .language = context.language});
        }
    };
}

} // namespace launchscope::cli
