#include "core/scenario/manifest/manifest.h"

#include "core/scenario/checks.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/app_reader.h"
#include "core/scenario/manifest/filters.h"

#include <algorithm>

namespace launchscope::scenario {

namespace {

bool isHome(const Activity& activity) {
    return activity.enabled && std::ranges::any_of(activity.intentFilters, [](const IntentFilter& filter) {
               return handlesMain(filter, "HOME");
           });
}

} // namespace

App parseManifest(std::string_view text, const std::string& path, const std::string& package, Notes& notes,
                  const ResourceTable* resources) {
    const ManifestDocument document(text, path);
    App app = readApp(document, resources, path, packageNamesOf(document, path, package, notes), notes);
    checkNames(app, path);
    checkAliases(app, path);
    return app;
}

Scenario scenarioForManifest(std::string_view text, const std::string& path, const std::string& package,
                             const ResourceTable* resources) {
    Scenario scenario = {.origin = path};
    const App& app = scenario.apps.emplace_back(parseManifest(text, path, package, scenario.notes, resources));
    scenario.title = app.label.empty() ? app.package : app.label;
    const auto note = [&](Line line, const text::Words& message) {
        scenario.notes.add(located(path, line.number, message));
    };

    const auto hasIcon = [](const Activity& activity) { return activity.enabled && activity.launcher; };
    if (const auto icon = std::ranges::find_if(app.activities, hasIcon); icon != app.activities.end()) {
        Action& tap =
            scenario.steps.emplace_back(Action{.kind = ActionKind::Tap, .target = app.package, .line = icon->line});
        if (const auto icons = std::ranges::count_if(app.activities, hasIcon); icons > 1) {
            tap.target += '/' + icon->name;
            note(icon->line, text::words("error.manifest.severalIcons", {{"count", icons}}));
        }
    } else if (const auto home = std::ranges::find_if(app.activities, isHome); home != app.activities.end()) {
        scenario.device.preferredHome = app.package;
        scenario.steps.push_back({.kind = ActionKind::Boot, .line = home->line});
        note(home->line, text::words("error.manifest.homeApp"));
    } else if (app.activities.empty()) {
        throw InputError(
            path, app.line.number,
            text::words("error.manifest.noActivities",
                        {{"advice", resources == nullptr ? text::words("error.manifest.generated") : text::Words()}}));
    } else {
        text::Words cause = text::words("error.manifest.noIcon");
        // A misspelt name is the likeliest reason, and the warning about it would go down with the scenario.
        const std::vector<std::string>& warnings = scenario.notes.messages;
        const auto slip =
            std::ranges::find_if(warnings, [](const std::string& warning) { return warning.ends_with("'?"); });
        if (slip != warnings.end()) {
            const text::Words words{*slip,
                                    scenario.notes.chinese.at(static_cast<std::size_t>(slip - warnings.begin()))};
            cause = text::words("error.manifest.perhapsBecause", {{"error", cause}, {"slip", words}});
        }
        throw InputError(path, app.line.number, cause);
    }
    return scenario;
}

} // namespace launchscope::scenario
