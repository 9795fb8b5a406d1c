#include "app/cli/command.h"

#include "core/android/engine.h"
#include "core/logcat/reader.h"
#include "core/report/wrap.h"
#include "core/scenario/input_error.h"
#include "core/scenario/library.h"
#include "core/scenario/values.h"
#include "core/text/narrator.h"
#include "core/trace/names.h"

// From 2.6, CLI11 has some validators in a header of their own.
#if __has_include(<CLI/ExtraValidators.hpp>)
#include <CLI/ExtraValidators.hpp>
#endif
#include <fmt/ranges.h>
#include <spdlog/spdlog.h>

#include <algorithm>
#include <filesystem>
#include <iostream>

namespace launchscope::cli {

namespace {

std::string releaseList() {
    return fmt::format("{}", fmt::join(android::releases(), ", "));
}

} // namespace

CLI::Validator oneOf(const std::vector<std::string>& words) {
    return CLI::IsMember(words).description("");
}

void addScenarioOptions(CLI::App& command, ScenarioArgument& argument, const Context& context) {
    command.add_option("SCENARIO", argument.nameOrPath, context.text("cli.option.scenario"))
        ->required(argument.nameOrPath.empty())
        ->type_name("");
    command.add_option("--package", argument.package, context.text("cli.option.package"))->type_name("ID");
}

CLI::Validator modelledRelease(const Context& context) {
    const auto check = [&context](std::string& value) {
        std::string refusal = context.text("cli.notModelled", {{"release", value}, {"releases", releaseList()}});
        try {
            const int release = scenario::parseRelease(value);
            value = std::to_string(release);
            return std::ranges::count(android::releases(), release) > 0 ? std::string() : refusal;
        } catch (const scenario::BadValue&) {
            return refusal;
        }
    };
    return {check, ""};
}

void addReleaseOption(CLI::App& command, std::optional<int>& release, const Context& context) {
    command.add_option("--android", release, context.text("cli.option.android", {{"releases", releaseList()}}))
        ->transform(modelledRelease(context))
        ->type_name("N");
}

void addDetailOption(CLI::App& command, trace::Detail& detail, const Context& context) {
    const auto set = [&detail](const std::string& name) { detail = trace::detailNamed(name).value_or(detail); };
    command.add_option_function<std::string>("--detail", set, context.text("cli.option.detail"))
        ->check(oneOf({"overview", "threads", "calls"}))
        ->type_name("overview|threads|calls");
}

void addLayerOption(CLI::App& command, trace::Layers& layers, const Context& context) {
    const auto set = [&layers](const std::vector<std::string>& names) {
        for (const trace::Layer layer : trace::allLayers) {
            layers = layers.with(layer, std::ranges::find(names, trace::nameOf(layer)) != names.end());
        }
    };
    command.add_option_function<std::vector<std::string>>("--layer", set, context.text("cli.option.layer"))
        ->check(oneOf({"input", "graphics", "binder"}))
        ->type_name("input|graphics|binder")
        ->allow_extra_args(false);
}

void addFormatOption(CLI::App& command, bool& json, const Context& context) {
    const auto set = [&json](const std::string& name) { json = name == "json"; };
    command.add_option_function<std::string>("--format", set, context.text("cli.option.format"))
        ->check(oneOf({"text", "json"}))
        ->type_name("text|json");
}

bool isLog(const std::string& nameOrPath) {
    return std::ranges::count(scenario::builtInNames(), nameOrPath) == 0 && logcat::looksLikeLog(nameOrPath);
}

scenario::Scenario load(const ScenarioArgument& argument, const Context& context) {
    scenario::Scenario loaded;
    try {
        loaded = scenario::loadScenario(argument.nameOrPath, argument.package);
    } catch (const scenario::InputError&) {
        if (isLog(argument.nameOrPath)) {
            throw std::runtime_error(context.text("cli.isLog", {{"file", argument.nameOrPath}}));
        }
        throw;
    }
    spdlog::debug("read {}: {} apps, {} steps", loaded.origin, loaded.apps.size(), loaded.steps.size());
    for (const std::string& note : loaded.notes.in(context.language)) {
        warn(note, context);
    }
    return loaded;
}

trace::Trace simulate(const scenario::Scenario& scenario, std::optional<int> release, const Context& context) {
    trace::Trace trace = android::runOnDefault(scenario, release);
    spdlog::debug("ran on Android {}: {} steps in {} phases", trace.android, trace.size(), trace.phases.size());
    for (const trace::Warning& warning : trace.warnings) {
        const int line = warning.action < scenario.steps.size() ? scenario.steps[warning.action].line.number : 0;
        warn(scenario::located(scenario.origin, line, text::wordsOf(warning).in(context.language)), context);
    }
    return trace;
}

std::string titleOf(const scenario::Scenario& scenario, const Context& context) {
    if (const auto builtIn = text::Catalog::of(context.language).find("scenario." + scenario.origin)) {
        return std::string(*builtIn);
    }
    return scenario.title.empty() ? std::filesystem::path(scenario.origin).filename().string() : scenario.title;
}

void warn(std::string_view message, const Context& context) {
    std::cerr << report::printable(context.text("cli.warning", {{"message", message}})) << '\n';
}

} // namespace launchscope::cli
