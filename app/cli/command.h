#pragma once

#include "core/scenario/scenario.h"
#include "core/text/catalog.h"
#include "core/trace/trace.h"

#include <CLI/App.hpp>

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// What the commands share. To add one, write a function like those in commands.h and list it in program.cpp.
namespace launchscope::cli {

/// What is known before the arguments are parsed. It outlives every command.
struct Context {
    text::Language language = text::Language::English;
    /// As the program was called.
    std::string programPath;

    [[nodiscard]] std::string text(std::string_view key, text::Catalog::Values values = {}) const {
        return text::Catalog::of(language).text(key, values);
    }
};

/// Carries a command out, once its options are parsed. It throws CLI::ValidationError for bad usage (exit status 2),
/// and any other std::exception for bad input (1).
using Run = std::function<void()>;

/// Declares a command's options on `command`, besides --lang, --verbose and --help, which all have.
using Declare = Run (*)(CLI::App& command, const Context& context);

struct ScenarioArgument {
    std::string nameOrPath;
    std::string package;
};

/// Accepts these words only, and leaves it to the option's type name to list them in the help.
CLI::Validator oneOf(const std::vector<std::string>& words);

/// SCENARIO, which is required unless `argument` has a default, and --package.
void addScenarioOptions(CLI::App& command, ScenarioArgument& argument, const Context& context);
/// --android N
void addReleaseOption(CLI::App& command, std::optional<int>& release, const Context& context);
/// To `transform` an --android option of a command's own: takes "8" or "8.0", and only a release that is modelled.
CLI::Validator modelledRelease(const Context& context);
/// --detail overview|threads|calls
void addDetailOption(CLI::App& command, trace::Detail& detail, const Context& context);
/// --layer input|graphics|binder, which may be repeated
void addLayerOption(CLI::App& command, trace::Layers& layers, const Context& context);
/// --format text|json
void addFormatOption(CLI::App& command, bool& json, const Context& context);

/// A built-in name goes before a file of that name.
bool isLog(const std::string& nameOrPath);
/// Loads the scenario, and warns of what its reader assumed.
scenario::Scenario load(const ScenarioArgument& argument, const Context& context);
/// Runs it on `release`, else its own, else the newest, and prints the trace's warnings.
trace::Trace simulate(const scenario::Scenario& scenario, std::optional<int> release, const Context& context);
/// A built-in scenario's title in the user's language; else the scenario's own title, or its file's name.
std::string titleOf(const scenario::Scenario& scenario, const Context& context);

/// One line on standard error.
void warn(std::string_view message, const Context& context);

} // namespace launchscope::cli
