#include "app/cli/picture_options.h"

#include "app/cli/qt_application.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iostream>

namespace launchscope::cli {

namespace {

/// `words` are in the order of the enumeration, from `first` on.
template <typename Enum>
void addChoice(CLI::App& command, const std::string& name, Enum& choice, const std::vector<std::string>& words,
               const Context& context, Enum first = {}) {
    const auto set = [&choice, words, first](const std::string& word) {
        choice = static_cast<Enum>(static_cast<int>(first) + (std::ranges::find(words, word) - words.begin()));
    };
    command.add_option_function<std::string>("--" + name, set, context.text("cli.export." + name))
        ->check(oneOf(words))
        ->type_name(fmt::format("{}", fmt::join(words, "|")));
}

} // namespace

void addThemeOption(CLI::App& command, exporting::Options& options, const Context& context) {
    addChoice(command, "theme", options.theme, {"light", "dark", "greyscale"}, context);
}

void addPictureOptions(CLI::App& command, exporting::Options& options, const Context& context) {
    addDetailOption(command, options.selection.detail, context);
    addLayerOption(command, options.selection.layers, context);
    addChoice(command, "lanes", options.selection.lanes, {"processes", "threads", "classes", "map"}, context,
              diagram::LaneKind::Processes);
    command.add_flag("--fold-minor", options.selection.minorFolded, context.text("cli.export.foldMinor"));
    addThemeOption(command, options, context);
    addChoice(command, "paper", options.paper, {"a4", "letter", "slide"}, context);
    command.add_flag("--phase-per-page", options.phasePerPage, context.text("cli.export.phasePerPage"));
    command.add_option("--title", options.title, context.text("cli.export.title"));
}

CLI::Option* addOutputOption(CLI::App& command, std::string& file, exporting::Options& options,
                             exporting::Format lastFormat, const Context& context) {
    std::vector<std::string_view> endings;
    for (int format = 0; format <= static_cast<int>(lastFormat); ++format) {
        endings.push_back(exporting::endingOf(static_cast<exporting::Format>(format)));
    }
    const std::string listed = fmt::format("{}", fmt::join(endings, " "));
    const auto set = [&file, &options, &context, lastFormat, listed](const std::string& path) {
        const auto format = exporting::formatOf(path);
        if (!format || *format > lastFormat) {
            throw CLI::ValidationError(context.text("cli.export.badEnding", {{"file", path}, {"endings", listed}}));
        }
        file = path;
        options.format = *format;
    };
    const std::string help = context.text("cli." + command.get_name() + ".output", {{"endings", listed}});
    return command.add_option_function<std::string>("-o,--output", set, help)->type_name("FILE");
}

void writeAndList(exporting::Options& options, const scenario::Scenario& scenario, const Context& context,
                  const std::function<exporting::Result()>& write) {
    const diagram::Selection& selection = options.selection;
    if ((selection.minorFolded || !selection.foldedClasses.empty()) && selection.lanes != diagram::LaneKind::Classes) {
        throw CLI::ValidationError(context.text("cli.export.foldNeedsClasses"));
    }
    options.inputs.insert(options.inputs.end(), scenario.notes.files.begin(), scenario.notes.files.end());
    if (options.title.empty()) {
        options.title = titleOf(scenario, context);
    }
    writeAndList(options, context, write);
}

void writeAndList(exporting::Options& options, const Context& context,
                  const std::function<exporting::Result()>& write) {
    options.language = context.language;
    exporting::Result result;
    if (exporting::isPicture(options.format) || options.format == exporting::Format::Html) {
        withOffscreenApplication(context, [&] { result = write(); });
    } else {
        result = write();
    }
    for (const std::string& warning : result.warnings) {
        warn(warning, context);
    }
    for (const std::filesystem::path& file : result.files) {
        std::cout << file.string() << '\n';
    }
}

} // namespace launchscope::cli
