#include "app/cli/commands.h"
#include "core/android/engine.h"
#include "core/report/wrap.h"
#include "core/scenario/library.h"

#include <algorithm>
#include <iostream>
#include <memory>

namespace launchscope::cli {

Run declareList(CLI::App& command, const Context& context) {
    const auto release = std::make_shared<std::optional<int>>();
    addReleaseOption(command, *release, context);
    command.get_option("--android")->description(context.text("cli.option.listAndroid"));
    return [release, &context] {
        const std::vector<std::string> names = scenario::builtInNames();
        std::size_t longest = 0;
        for (const std::string& name : names) {
            longest = std::max(longest, name.size());
        }
        for (const std::string& name : names) {
            const scenario::Scenario builtIn = scenario::loadScenario(name);
            if (const std::optional<int> wanted = *release; !wanted || android::canRun(builtIn, *wanted)) {
                std::cout << report::padded(name, longest + 2) << titleOf(builtIn, context) << '\n';
            }
        }
    };
}

} // namespace launchscope::cli
