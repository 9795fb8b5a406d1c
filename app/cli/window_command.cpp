#include "app/cli/commands.h"
#include "app/cli/qt_application.h"
#include "app/ui/window.h"
#include "core/lesson/library.h"
#include "core/lesson/plan.h"
#include "core/report/text_report.h"
#include "core/scenario/library.h"

#include <iostream>
#include <limits>
#include <memory>

namespace launchscope::cli {

namespace {

struct WindowRequest {
    ScenarioArgument scenario = {.nameOrPath = std::string(scenario::defaultScenario)};
    std::optional<int> release;
    std::optional<std::size_t> step;
};

ui::WindowOptions windowOnLog(const WindowRequest& request, const CLI::App& command, const Context& context) {
    if (command.count("--step") + command.count("--package") > 0) {
        throw CLI::ValidationError(context.text("cli.log.noOptions"));
    }
    return {.scenario = scenario::loadScenario(std::string(scenario::defaultScenario)),
            .release = request.release,
            .language = context.language,
            .log = request.scenario.nameOrPath};
}

ui::WindowOptions windowOnLesson(const std::string& nameOrPath, const CLI::App& command, const Context& context) {
    if (command.count("--android") + command.count("--step") + command.count("--package") > 0) {
        throw CLI::ValidationError(context.text("lesson.noOptions"));
    }
    const lesson::PlannedStop first = lesson::planOf(lesson::loadLesson(nameOrPath)).front();
    return {.scenario = *first.scenario, .release = first.release, .language = context.language, .lesson = nameOrPath};
}

ui::WindowOptions windowFor(const WindowRequest& request, const CLI::App& command, const Context& context) {
    const std::string& nameOrPath = request.scenario.nameOrPath;
    if (isLog(nameOrPath)) {
        return windowOnLog(request, command, context);
    }
    if (lesson::isLesson(nameOrPath)) {
        return windowOnLesson(nameOrPath, command, context);
    }
    return {.scenario = load(request.scenario, context),
            .release = request.release,
            .step = request.step,
            .language = context.language,
            .offerLesson = command.count("SCENARIO") == 0 && !request.step};
}

void printInPlaceOf(const ui::WindowOptions& window, const Context& context) {
    std::string notice = context.text("cli.error", {{"message", context.text("cli.noDisplay")}}) + '\n';
    if (isWaylandSession()) {
        notice += context.text("cli.error", {{"message", context.text("cli.noWayland")}}) + '\n';
    }
    if (!window.log.empty()) {
        std::cerr << notice;
        printLog(window.log, window.release, false, context);
        return;
    }
    const trace::Trace trace = simulate(window.scenario, window.release, context);
    std::cerr << notice;
    report::writeText(std::cout, trace, {.title = titleOf(window.scenario, context), .language = context.language});
}

} // namespace

Run declareWindow(CLI::App& command, const Context& context) {
    const auto request = std::make_shared<WindowRequest>();
    addScenarioOptions(command, request->scenario, context);
    addReleaseOption(command, request->release, context);
    command.add_option("--step", request->step, context.text("cli.option.step"))
        ->check(CLI::Range(0, std::numeric_limits<int>::max()).description(""))
        ->type_name("N");
    return [request, &command, &context] {
        ui::WindowOptions window = windowFor(*request, command, context);
        window.keepsDrafts = true;
        const bool shown = withDisplay(context, [&] {
            if (ui::openWindow(window) != 0) {
                throw std::runtime_error(context.text("cli.windowFailed"));
            }
        });
        if (!shown) {
            printInPlaceOf(window, context);
        }
    };
}

} // namespace launchscope::cli
