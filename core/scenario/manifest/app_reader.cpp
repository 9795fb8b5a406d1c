#include "core/scenario/manifest/app_reader.h"

#include "core/scenario/checks.h"
#include "core/scenario/manifest/boot_permission.h"
#include "core/scenario/manifest/config_changes.h"
#include "core/scenario/manifest/filters.h"
#include "core/scenario/manifest/review.h"
#include "core/scenario/manifest/themes.h"

#include <map>
#include <set>
#include <utility>

namespace launchscope::scenario {

namespace {

class AppReader {
public:
    AppReader(const ManifestDocument& document, const ResourceTable* resources, const std::string& path,
              const PackageNames& names, Notes& notes)
        : document_(&document), resources_(resources),
          attributes_(document, resources, path, names.applicationId, notes), names_(names),
          hearsBoot_(asksForBootBroadcasts(document, attributes_)) {
        app_.targetSdkVersion = targetSdkVersionOf(document, attributes_, path, notes);
    }

    App read() && {
        application_ = document_->root().child("application");
        if (const pugi::xml_attribute split = document_->root().attribute("split");
            !split.empty() && application_.child("activity").empty()) {
            attributes_.fail(document_->root(),
                             text::words("error.manifest.split", {{"name", quotedForMessage(split.value())}}));
        }
        if (application_.empty()) {
            attributes_.fail(document_->root(), text::words("error.manifest.noApplication",
                                                            {{"advice", text::words("error.manifest.generated")}}));
        }
        readApplication();
        for (const pugi::xml_node element : document_->children(application_)) {
            const std::string_view kind = element.name();
            if (kind == "activity" || kind == "activity-alias") {
                readActivity(element);
            } else if (kind == "service" && isEnabled(element)) {
                addComponent(element, app_.services);
            } else if (kind == "provider" && isEnabled(element)) {
                readProvider(element);
            } else if (kind == "receiver") {
                readReceiver(element);
            }
        }
        addMissingAliasTargets();
        reviewManifest(*document_, attributes_, names_.codeNamespace, app_.targetSdkVersion);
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
        noteUnmodelled(element, {"alwaysRetainTaskState", "autoRemoveFromRecents", "multiprocess", "permission",
                                 "readPermission"});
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
            activity->configChanges = readConfigChanges(attributes_, element);
            readTheme(element, *activity);
            readLaunchModeMetaData(element, *activity);
        } else {
            activity->targetActivity = className(activity->targetActivity);
            aliases_.emplace_back(element, activity->targetActivity);
        }
        for (const pugi::xml_node child : document_->filtersOf(element)) {
            IntentFilter filter = readFilter(*document_, attributes_, child);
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

    void readTheme(pugi::xml_node element, Activity& activity) {
        const std::string theme =
            attributes_.textOf(element, "theme").value_or(attributes_.textOf(application_, "theme").value_or(""));
        const auto [known, isNew] = themes_.try_emplace(theme);
        ThemeTraits& traits = known->second;
        if (isNew) {
            traits = traitsOfTheme(theme, resources_);
            noteDoubts(element, theme, traits);
        }
        activity.translucent = traits.showsWhatIsBeneath.value_or(false);
        activity.noDisplay = traits.noDisplay.value_or(false);
        if (activity.noDisplay) {
            activity.onCreate.push_back({.kind = ActionKind::Finish, .line = activity.line});
            attributes_.note(element,
                             text::words("error.manifest.noDisplay", {{"name", quotedForMessage(activity.name)}}));
        }
    }

    void noteDoubts(pugi::xml_node element, const std::string& theme, const ThemeTraits& traits) {
        const bool onlyById = resources_ == nullptr && resourceIdIn(theme).has_value();
        if (!traits.showsWhatIsBeneath.has_value()) {
            attributes_.note(
                element, onlyById ? text::words("error.manifest.themesById")
                                  : text::words("error.manifest.unknownTheme", {{"theme", quotedForMessage(theme)}}));
        }
        if (!traits.noDisplay.has_value() && !onlyById) {
            attributes_.note(element,
                             text::words("error.manifest.unknownDisplay", {{"theme", quotedForMessage(theme)}}));
        }
    }

    void readReceiver(pugi::xml_node element) {
        Receiver* receiver = addComponent(element, app_.receivers);
        if (receiver == nullptr) {
            return;
        }
        for (const pugi::xml_node child : document_->filtersOf(element)) {
            receiver->intentFilters.push_back(readFilter(*document_, attributes_, child));
        }
        if (!hearsBoot_ && dropBootActions(*receiver)) {
            attributes_.note(
                element, text::words("error.manifest.noBootPermission", {{"name", quotedForMessage(receiver->name)}}));
        }
    }

    void readProvider(pugi::xml_node element) {
        if (Provider* provider = addComponent(element, app_.providers)) {
            std::string authorities;
            attributes_.read(element, "authorities", authorities);
            provider->authorities = splitNames({authorities}, ";");
        }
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
    bool hearsBoot_;
    pugi::xml_node application_;
    App app_;
    std::set<std::string> declared_;
    std::map<std::string, ThemeTraits> themes_;
    std::vector<std::pair<pugi::xml_node, std::string>> aliases_;
};

} // namespace

App readApp(const ManifestDocument& document, const ResourceTable* resources, const std::string& path,
            const PackageNames& names, Notes& notes) {
    return AppReader(document, resources, path, names, notes).read();
}

} // namespace launchscope::scenario
