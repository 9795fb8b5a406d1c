#include "core/scenario/library.h"

#include "core/resources/resources.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/manifest.h"
#include "core/scenario/reader.h"
#include "core/scenario/source_file.h"
#include "core/scenario/values.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>

namespace launchscope::scenario {

namespace {

Scenario scenarioFromSource(const SourceFile& source, const std::string& path, const std::string& package) {
    if (trimmed(source.text).empty() && (path.ends_with(".xml") || path.ends_with(".apk") || !package.empty())) {
        throw InputError(path, 0, text::words("error.file.empty"));
    }
    if (!package.empty() && !isXml(source.text)) {
        throw InputError(path, 0, text::words("error.scenario.packageGiven"));
    }
    try {
        return isXml(source.text) ? scenarioForManifest(source.text, path, package, source.resources.get())
                                  : parseScenario(source.text, path);
    } catch (const InputError&) {
        // One that is plainly meant as a scenario or a manifest keeps its own error, whatever it quotes.
        if (source.text.find("steps:") == std::string::npos && source.text.find("<manifest") == std::string::npos) {
            refuseIfForeign(source.text, path);
        }
        throw;
    }
}

} // namespace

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

std::vector<Topic> builtInTopics() {
    std::vector<Topic> topics{
        {"basics", {"cold-start", "warm-start", "hot-start", "boot", std::string(defaultScenario)}},
        {"start"},
        {"task"},
        {"app"},
        {"relaunch"},
        {"process"},
        {"service"},
        {"receiver"},
        {"provider"},
        {"background"},
        {"home"}};
    for (const std::string& name : builtInNames()) {
        // The others' names begin with their topics.
        const auto topic = std::ranges::find(topics, std::string_view(name).substr(0, name.find('-')), &Topic::key);
        if (topic != topics.end()) {
            topic->names.push_back(name);
        }
    }
    return topics;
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
    const SourceFile source = builtIn ? SourceFile{std::string(*builtIn)} : readSource(nameOrPath, notes);
    Scenario scenario = scenarioFromSource(source, nameOrPath, package);
    Notes& all = scenario.notes;
    all.messages.insert(all.messages.begin(), notes.messages.begin(), notes.messages.end());
    all.chinese.insert(all.chinese.begin(), notes.chinese.begin(), notes.chinese.end());
    all.files.insert(all.files.begin(), notes.files.begin(), notes.files.end());
    all.package = package;
    return scenario;
}

} // namespace launchscope::scenario
