#include "core/scenario/manifest/manifest.h"

#include "core/scenario/checks.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/attributes.h"
#include "core/scenario/manifest/gradle.h"
#include "core/scenario/manifest/review.h"
#include "core/scenario/manifest/themes.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace launchscope::scenario {

namespace {

/// A manifest has no short names.
void keepLiteral(std::string& name) {
    if (isShortName(name) || name.starts_with('=')) {
        name.insert(0, 1, '=');
    }
}

/// As the build does, before Android sees the pattern.
void unescapeBackslashes(std::string& pattern) {
    for (auto at = pattern.find(R"(\\)"); at != std::string::npos; at = pattern.find(R"(\\)", at + 1)) {
        pattern.erase(at, 1);
    }
}

bool handlesMain(const IntentFilter& filter, std::string_view category) {
    return std::ranges::count(filter.actions, "android.intent.action.MAIN") > 0 &&
           std::ranges::count(filter.categories, fmt::format("android.intent.category.{}", category)) > 0;
}

text::Words whereTheWholeOneIs() {
    return text::words("error.manifest.generated");
}

struct PackageNames {
    std::string applicationId;
    std::string codeNamespace;
};

PackageNames packageNamesOf(const ManifestDocument& document, const std::string& path, const std::string& given,
                            Notes& notes) {
    const std::string declared(trimmed(document.root().attribute("package").value()));
    if (!declared.empty() && ManifestAttributes::isKnown(declared)) {
        return {given.empty() ? declared : given, declared};
    }
    const auto gradle = gradleNamesNear(path);
    std::string id = given;
    if (gradle) {
        notes.files.push_back(gradle->file.string());
    }
    if (id.empty()) {
        notes.packageAssumed = !gradle;
        id = !gradle                         ? "com.example.app"
             : gradle->applicationId.empty() ? gradle->codeNamespace
                                             : gradle->applicationId;
        notes.add(located(
            path, document.lineOf(document.root()),
            gradle ? text::words("error.manifest.packageFromGradle", {{"package", id}, {"file", gradle->file.string()}})
                   : text::words("error.manifest.packageAssumed", {{"package", id}})));
    }
    return {id, gradle && !gradle->codeNamespace.empty() ? gradle->codeNamespace : id};
}

class AppReader {
public:
    AppReader(const ManifestDocument& document, const ResourceTable* resources, const std::string& path,
              const PackageNames& names, Notes& notes)
        : document_(&document), resources_(resources),
          attributes_(document, resources, path, names.applicationId, notes), names_(names) {}

    App read() && {
        application_ = document_->root().child("application");
        if (const pugi::xml_attribute split = document_->root().attribute("split");
            !split.empty() && application_.child("activity").empty()) {
            attributes_.fail(document_->root(),
                             text::words("error.manifest.split", {{"name", quotedForMessage(split.value())}}));
        }
        if (application_.empty()) {
            attributes_.fail(document_->root(),
                             text::words("error.manifest.noApplication", {{"advice", whereTheWholeOneIs()}}));
        }
        readApplication();
        for (const pugi::xml_node element : document_->children(application_)) {
            const std::string_view kind = element.name();
            if (kind == "activity" || kind == "activity-alias") {
                readActivity(element);
            } else if (kind == "service" && isEnabled(element)) {
                addComponent(element, app_.services);
            } else if (kind == "provider" && isEnabled(element)) {
                addComponent(element, app_.providers);
            }
        }
        addMissingAliasTargets();
        reviewManifest(*document_, attributes_, names_.codeNamespace);
        return std::move(app_);
    }

private:
    void readApplication() {
        app_.package = names_.applicationId;
        app_.line = {document_->lineOf(application_)};
        attributes_.read(application_, "process", app_.process);
        attributes_.read(application_, "taskAffinity", app_.taskAffinity);
        attributes_.read(application_, "allowTaskReparenting", app_.allowTaskReparenting);
        attributes_.read(application_, "directBootAware", app_.directBootAware);
        if (const auto label = attributes_.textOf(application_, "label");
            label && ManifestAttributes::isKnown(*label)) {
            app_.label = *label;
        }
        if (const std::string name = attributes_.textOf(application_, "name").value_or("");
            ManifestAttributes::isKnown(name)) {
            app_.application = className(name);
        } else {
            attributes_.note(application_,
                             text::words("error.manifest.unresolvedApplication", {{"name", quotedForMessage(name)}}));
        }
        if (!isEnabled(application_)) {
            attributes_.fail(application_, text::words("error.manifest.disabled"));
        }
        noteUnmodelled(document_->root(), {"sharedUserId"});
        noteUnmodelled(application_, {"persistent", "permission"});
    }

    /// The engine takes a relative name to be in the application ID, which need not be the code's namespace.
    [[nodiscard]] std::string className(const std::string& name) const {
        return name.empty() || names_.codeNamespace == names_.applicationId ? name
                                                                            : classNamed(name, names_.codeNamespace);
    }

    bool isEnabled(pugi::xml_node element) {
        bool enabled = true;
        attributes_.read(element, "enabled", enabled);
        return enabled;
    }

    /// Null if it lacks a name or a target, or the class has been declared before.
    template <class Component>
    Component* addComponent(pugi::xml_node element, std::vector<Component>& components) {
        Component component;
        attributes_.readAll(element, component);
        const bool lacksTarget = std::string_view(element.name()) == "activity-alias" &&
                                 attributes_.textOf(element, "targetActivity").value_or("").empty();
        if (component.name.empty() || lacksTarget) {
            attributes_.note(element, text::words("error.install.leftOut",
                                                  {{"element", element.name()},
                                                   {"attribute", component.name.empty() ? "android:name"
                                                                                        : "android:targetActivity"}}));
            return nullptr;
        }
        component.name = className(component.name);
        component.line = {document_->lineOf(element)};
        if (!declared_.insert(classNamed(component.name, app_.package)).second) {
            attributes_.note(element,
                             text::words("error.manifest.declaredAgain", {{"name", quotedForMessage(component.name)}}));
            return nullptr;
        }
        noteUnmodelled(element, {"alwaysRetainTaskState", "autoRemoveFromRecents", "multiprocess", "permission"});
        if constexpr (std::is_same_v<Component, Service>) {
            if (document_->attribute(element, "exported").empty()) {
                component.exported = !document_->filtersOf(element).empty();
            }
        }
        return &components.emplace_back(std::move(component));
    }

    void readActivity(pugi::xml_node element) {
        Activity* activity = addComponent(element, app_.activities);
        if (activity == nullptr) {
            return;
        }
        if (std::string_view(element.name()) == "activity") {
            activity->translucent = isTranslucent(element);
            readLaunchModeMetaData(element, *activity);
        } else {
            activity->targetActivity = className(activity->targetActivity);
            aliases_.emplace_back(element, activity->targetActivity);
        }
        for (const pugi::xml_node child : document_->filtersOf(element)) {
            IntentFilter filter = readFilter(child);
            const bool isIcon = handlesMain(filter, "LAUNCHER");
            activity->launcher = activity->launcher || isIcon;
            if (!isIcon || filter != IntentFilter{{filter.actions.front()}, {filter.categories.front()}}) {
                activity->intentFilters.push_back(std::move(filter));
            }
        }
    }

    /// Asked for in this way, the mode leaves the app fit for releases that lack it.
    void readLaunchModeMetaData(pugi::xml_node element, Activity& activity) {
        for (const pugi::xml_node data : document_->children(element, "meta-data")) {
            if (attributes_.textOf(data, "name") == "android.activity.launch_mode" &&
                attributes_.textOf(data, "value") == "singleInstancePerTask" &&
                activity.launchMode != LaunchMode::SingleInstancePerTask) {
                activity.fallbackLaunchMode = std::exchange(activity.launchMode, LaunchMode::SingleInstancePerTask);
            }
        }
    }

    bool isTranslucent(pugi::xml_node element) {
        const std::string theme =
            attributes_.textOf(element, "theme").value_or(attributes_.textOf(application_, "theme").value_or(""));
        const auto [known, isNew] = themes_.try_emplace(theme);
        if (isNew) {
            known->second = showsWhatIsBeneath(theme, resources_);
        }
        if (!known->second) {
            attributes_.note(element,
                             resources_ == nullptr && resourceIdIn(theme)
                                 ? text::words("error.manifest.themesById")
                                 : text::words("error.manifest.unknownTheme", {{"theme", quotedForMessage(theme)}}));
        }
        return known->second.value_or(false);
    }

    IntentFilter readFilter(pugi::xml_node element) {
        IntentFilter filter;
        attributes_.read(element, "priority", filter.priority);
        const auto collect = [&](std::string_view tag, std::string_view name, std::vector<std::string>& values) {
            for (const pugi::xml_node child : document_->children(element, tag)) {
                if (!document_->attribute(child, name).empty()) {
                    attributes_.read(child, name, values.emplace_back());
                }
            }
        };
        collect("action", "name", filter.actions);
        collect("category", "name", filter.categories);
        collect("data", "scheme", filter.schemes);
        collect("data", "mimeType", filter.mimeTypes);
        collect("data", "path", filter.paths);
        collect("data", "pathPrefix", filter.pathPrefixes);
        collect("data", "pathSuffix", filter.pathSuffixes);
        collect("data", "pathPattern", filter.pathPatterns);
        collect("data", "ssp", filter.ssps);
        collect("data", "sspPrefix", filter.sspPrefixes);
        collect("data", "sspSuffix", filter.sspSuffixes);
        collect("data", "sspPattern", filter.sspPatterns);
        for (const pugi::xml_node data : document_->children(element, "data")) {
            if (!document_->attribute(data, "host").empty()) {
                attributes_.read(data, "host", filter.hosts.emplace_back());
                if (const auto port = attributes_.textOf(data, "port")) {
                    filter.hosts.back() += ':' + *port;
                }
            }
            for (auto [name, patterns] : {std::pair("pathAdvancedPattern", &filter.pathPatterns),
                                          std::pair("sspAdvancedPattern", &filter.sspPatterns)}) {
                if (!document_->attribute(data, name).empty()) {
                    patterns->emplace_back(".*");
                    attributes_.note(data, text::words("error.manifest.advancedPattern", {{"attribute", name}}));
                }
            }
        }
        std::ranges::for_each(filter.actions, keepLiteral);
        std::ranges::for_each(filter.categories, keepLiteral);
        std::ranges::for_each(filter.pathPatterns, unescapeBackslashes);
        std::ranges::for_each(filter.sspPatterns, unescapeBackslashes);
        return filter;
    }

    void noteUnmodelled(pugi::xml_node element, std::initializer_list<std::string_view> names) {
        for (const std::string_view name : names) {
            if (attributes_.textOf(element, name).value_or("false") != "false") {
                attributes_.note(element, text::words("error.manifest.notModelled", {{"attribute", name}}));
            }
        }
    }

    /// A module's manifest often has aliases for the activities of a library.
    void addMissingAliasTargets() {
        for (const auto& [alias, target] : aliases_) {
            if (declared_.insert(classNamed(target, app_.package)).second) {
                attributes_.note(alias,
                                 text::words("error.manifest.targetElsewhere", {{"target", quotedForMessage(target)}}));
                app_.activities.push_back({.name = target, .line = {document_->lineOf(alias)}});
            }
        }
    }

    const ManifestDocument* document_;
    const ResourceTable* resources_;
    ManifestAttributes attributes_;
    PackageNames names_;
    pugi::xml_node application_;
    App app_;
    std::set<std::string> declared_;
    std::map<std::string, std::optional<bool>> themes_;
    std::vector<std::pair<pugi::xml_node, std::string>> aliases_;
};

bool isHome(const Activity& activity) {
    return activity.enabled && std::ranges::any_of(activity.intentFilters, [](const IntentFilter& filter) {
               return handlesMain(filter, "HOME");
           });
}

} // namespace

App parseManifest(std::string_view text, const std::string& path, const std::string& package, Notes& notes,
                  const ResourceTable* resources) {
    const ManifestDocument document(text, path);
    App app = AppReader(document, resources, path, packageNamesOf(document, path, package, notes), notes).read();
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
        throw InputError(path, app.line.number,
                         text::words("error.manifest.noActivities",
                                     {{"advice", resources == nullptr ? whereTheWholeOneIs() : text::Words()}}));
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
