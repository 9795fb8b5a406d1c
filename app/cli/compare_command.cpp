#include "app/cli/commands.h"
#include "app/cli/picture_options.h"
#include "core/compare/report.h"

#include <iostream>
#include <memory>

namespace launchscope::cli {

namespace {

struct CompareRequest {
    ScenarioArgument scenario;
    /// Empty if two releases are compared.
    std::string edited;
    std::vector<int> releases;
    bool json = false;
    std::string file;
    exporting::Options options;
};

void runCompare(CompareRequest& request, const Context& context) {
    const std::vector<int>& releases = request.releases;
    const bool edited = !request.edited.empty();
    if (edited ? releases.size() > 1 : releases.size() != 2 || releases[0] == releases[1]) {
        throw CLI::ValidationError(context.text(edited ? "cli.compare.oneRelease" : "cli.compare.twoReleases"));
    }
    const scenario::Scenario scenario = load(request.scenario, context);
    const trace::Trace left = simulate(scenario, releases.empty() ? std::nullopt : std::optional(releases[0]), context);
    const scenario::Scenario other =
        edited ? load({.nameOrPath = request.edited, .package = request.scenario.package}, context) : scenario;
    const trace::Trace right = simulate(other, edited ? left.android : releases[1], context);
    exporting::Options& options = request.options;
    options.inputs.assign(other.notes.files.begin(), other.notes.files.end());
    if (!request.file.empty()) {
        writeAndList(options, scenario, context,
                     [&] { return exporting::exportComparison(left, right, options, request.file); });
        return;
    }
    const compare::Comparison comparison(left, right, options.selection, context.language);
    const std::string title = options.title.empty() ? titleOf(scenario, context) : options.title;
    std::cout << (request.json ? compare::writeJson(comparison) : compare::writeText(comparison, title));
}

} // namespace

Run declareCompare(CLI::App& command, const Context& context) {
    const auto request = std::make_shared<CompareRequest>();
    addScenarioOptions(command, request->scenario, context);
    command.add_option("EDITED", request->edited, context.text("cli.compare.edited"))->type_name("");
    command.add_option("--android", request->releases, context.text("cli.compare.android"))
        ->transform(modelledRelease(context))
        ->allow_extra_args(false)
        ->type_name("N");
    addFormatOption(command, request->json, context);
    addOutputOption(command, request->file, request->options, exporting::Format::Pdf, context)->excludes("--format");
    addPictureOptions(command, request->options, context);
    return [request, &context] { runCompare(*request, context); };
}

} // namespace launchscope::cli
