#include "core/scenario/library.h"

#include "core/resources/resources.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/manifest.h"
#include "core/scenario/reader.h"
#include "core/scenario/source_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>

namespace launchscope::scenario {

std::vector<std::string> builtInNames() {
    std::vector<std::string> names;
    for (const resources::File& file : resources::under("scenarios/")) {
        names.push_back(std::filesystem::path(file.path).stem().string());
    }
    static constexpr auto leading = std::to_array<std::string_view>({"boot", "cold-start", defaultScenario});
    std::ranges::sort(names, {}, [](const std::string& name) {
        return std::pair(std::ranges::find(leading, name), std::string_view(name));
    });
    return names;
}

Scenario loadScenario(const std::string& nameOrPath, const std::string& package) {
    Notes notes;
    const auto builtIn = resources::find(fmt::format("scenarios/{}.yaml", nameOrPath));
    if (std::error_code error; !builtIn && nameOrPath.find_first_of("/.") == std::string::npos &&
                               !std::filesystem::exists(nameOrPath, error)) {
        throw InputError(
            nameOrPath, 0,
            text::words("error.scenario.notFound", {{"advice", suggestionFor(nameOrPath, builtInNames())}}));
    }
    const std::string text = builtIn ? std::string(*builtIn) : readSourceFile(nameOrPath, notes);
    if (!package.empty() && !isXml(text)) {
        throw InputError(nameOrPath, 0, text::words("error.scenario.packageGiven"));
    }
    Scenario scenario = isXml(text) ? scenarioForManifest(text, nameOrPath, package) : parseScenario(text, nameOrPath);
    scenario.notes.messages.insert(scenario.notes.messages.begin(), notes.messages.begin(), notes.messages.end());
    scenario.notes.chinese.insert(scenario.notes.chinese.begin(), notes.chinese.begin(), notes.chinese.end());
    return scenario;
}

} // namespace launchscope::scenario
