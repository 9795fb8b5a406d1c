#include "app/cli/commands.h"
#include "core/scenario/writer.h"

#include <iostream>
#include <memory>

namespace launchscope::cli {

Run declareShow(CLI::App& command, const Context& context) {
    const auto argument = std::make_shared<ScenarioArgument>();
    addScenarioOptions(command, *argument, context);
    return [argument, &context] { std::cout << scenario::toYaml(load(*argument, context)); };
}

} // namespace launchscope::cli
