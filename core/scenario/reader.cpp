#include "core/scenario/reader.h"

#include "core/scenario/checks.h"
#include "core/scenario/input_error.h"
#include "core/scenario/manifest/manifest.h"
#include "core/scenario/schema.h"
#include "core/scenario/source_file.h"
#include "core/scenario/values.h"
#include "core/scenario/yaml_reader.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>

namespace launchscope::scenario {

namespace {

/// Fills a Scenario from the document; there is a `read` for each type of value.
class ScenarioReader : YamlReader {
public:
    explicit ScenarioReader(const std::string& origin) : YamlReader(origin) { scenario_.origin = origin; }

    Scenario scenarioFrom(const YamlNode& root) && {
        if (root.kind == Kind::Nothing) {
            throw InputError(scenario_.origin, 0, text::words("error.scenario.empty"));
        }
        checkFormat(root, fileFormat);
        if (const YamlNode* steps = entryNamed(root, "steps"); steps != nullptr && steps->children.size() > maxSteps) {
            fail(steps->children[maxSteps], text::words("error.scenario.tooManySteps", {{"limit", maxSteps}}));
        }
        readRecord(root, scenario_, {"format"});
        checkPackagesDiffer();
        return std::move(scenario_);
    }

private:
    void read(const YamlNode& node, std::string& value) const { value = textOf(node); }
    void read(const YamlNode& node, bool& value) const { value = parsed(node, parseBool); }
    void read(const YamlNode& node, int& value) const { value = parsed(node, parseInteger); }
    void read(const YamlNode& node, std::optional<int>& release) const { release = parsed(node, parseRelease); }

    void read(const YamlNode& node, IntentFlags& flags) {
        forEachItem(node, [&](const YamlNode& item) { flags |= parsed(item, parseFlags); });
    }

    template <class Enum>
        requires std::is_enum_v<Enum>
    void read(const YamlNode& node, Enum& value) const {
        value = parsed(node, parseEnum<Enum>);
    }

    template <class Value>
    void read(const YamlNode& node, std::optional<Value>& value) const {
        read(node, value.emplace());
    }

    template <class Item>
    void read(const YamlNode& node, std::vector<Item>& items) {
        forEachItem(node, [&](const YamlNode& item) { read(item, items.emplace_back()); });
    }

    template <HasSchema Record>
    void read(const YamlNode& node, Record& record) {
        readRecord(node, record);
    }

    void read(const YamlNode& node, Fault& fault) {
        readRecord(node, fault);
        if (fault.times < 1 || fault.after < 0) {
            fail(node, text::words("error.scenario.faultCounts"));
        }
    }

    void read(const YamlNode& node, Activity& activity) {
        readRecord(node, activity);
        activity.configChanges = splitNames(activity.configChanges, "|,");
        for (std::string& name : activity.configChanges) {
            const auto known = configChangeNames();
            const auto found = std::ranges::find_if(known, [&](std::string_view one) { return sameName(one, name); });
            if (found == known.end()) {
                fail(*entryNamed(node, "configChanges"),
                     text::prefixed("configChanges: ", unknownValue(name, known).causeInBoth()));
            }
            name = *found;
        }
    }

    void read(const YamlNode& node, Provider& provider) {
        readRecord(node, provider);
        provider.authorities = splitNames(provider.authorities, ";");
    }

    void read(const YamlNode& node, App& app) {
        if (const YamlNode* manifest = entryNamed(node, "manifest")) {
            app = appFromManifest(node, *manifest);
            return;
        }
        readRecord(node, app, {"manifest"});
        checkNames(app, scenario_.origin);
        checkAliases(app, scenario_.origin);
        checkScripts(app, scenario_.origin);
        if (app.targetSdkVersion < 0) {
            fail(*entryNamed(node, "targetSdkVersion"), text::words("error.scenario.negativeTarget"));
        }
    }

    App appFromManifest(const YamlNode& node, const YamlNode& manifest) {
        checkKeys(node, std::to_array<std::string_view>({"manifest", "package"}), {"error.noun.manifestApp"});
        const YamlNode* given = entryNamed(node, "package");
        const std::string package = given == nullptr ? std::string() : nameIn(*given);
        const std::string path = (std::filesystem::path(scenario_.origin).parent_path() / nameIn(manifest)).string();
        try {
            const SourceFile source = readSource(path, scenario_.notes);
            if (trimmed(source.text).empty()) {
                throw InputError(path, 0, text::words("error.file.empty"));
            }
            App app = parseManifest(source.text, path, package, scenario_.notes, source.resources.get());
            scenario_.notes.packageAssumed = false; // the scenario has a key for it
            // Later messages name the scenario's file, where the manifest's line numbers would mislead.
            app.line = {node.line};
            const auto relocate = [&](auto& component) { component.line = app.line; };
            for (Activity& activity : app.activities) {
                relocate(activity);
                std::ranges::for_each(activity.onCreate, relocate);
            }
            std::ranges::for_each(app.services, relocate);
            std::ranges::for_each(app.receivers, relocate);
            std::ranges::for_each(app.providers, relocate);
            return app;
        } catch (const InputError& error) {
            fail(manifest, text::wordsOf(error));
        }
    }

    void read(const YamlNode& node, Action& step) {
        step.line = {node.line};
        if (node.kind == Kind::Map && node.children.size() > 1) {
            fail(node.children[1],
                 text::words("error.scenario.secondKey", {{"key", quotedForMessage(node.children[1].key)}}));
        }
        const YamlNode bare = {.line = node.line};
        const bool hasValue = node.kind == Kind::Map && !node.children.empty();
        const YamlNode& value = hasValue ? node.children.front() : bare;
        const std::string& name = hasValue ? value.key : textOf(node);
        const auto kind = valueNamed<ActionKind>(name);
        if (!kind) {
            fail(node, text::words("error.scenario.unknownStep", {{"step", quotedForMessage(name)},
                                                                  {"advice", adviceFor(name, namesOf<ActionKind>())}}));
        }
        step.kind = *kind;
        if (value.kind == Kind::Nothing ? takesTarget(step.kind) : !allowsTarget(step.kind)) {
            fail(node, takesTarget(step.kind) ? text::words("error.scenario.needsTarget", {{"step", name}})
                                              : text::words("error.scenario.takesNoTarget", {{"step", name}}));
        }
        if (step.kind == ActionKind::StartActivities) {
            forEachItem(value, [&](const YamlNode& item) {
                readValue(item, step.starts.emplace_back(Action{.kind = ActionKind::Start, .line = {item.line}}));
            });
        } else if (value.kind != Kind::Nothing) {
            readValue(value, step);
        }
        checkStep(step, scenario_.origin);
    }

    void readValue(const YamlNode& node, Action& step) {
        if (node.kind == Kind::Map && !targetKeyOf(step.kind).empty()) {
            readOptions(node, step);
            return;
        }
        const std::string& name = nameIn(node);
        const bool isAction =
            step.kind == ActionKind::Broadcast && !name.starts_with('.') && name.find('/') == std::string::npos;
        (isAction ? step.start.action : step.target) = name;
    }

    void readOptions(const YamlNode& node, Action& step) {
        const std::string_view targetKey = targetKeyOf(step.kind);
        if (step.kind != ActionKind::Start) {
            std::vector<std::string_view> keys = optionsOf(step.kind);
            keys.insert(keys.begin(), targetKey);
            checkKeys(node, keys, {"error.noun.step", nameOf(step.kind)});
        }
        readRecord(node, step.start, {targetKey});
        if (const YamlNode* target = entryNamed(node, targetKey)) {
            step.target = nameIn(*target);
        } else if (const StartOptions& intent = step.start;
                   intent.action.empty() && intent.data.empty() && intent.type.empty() && intent.categories.empty()) {
            fail(node, step.kind == ActionKind::Start
                           ? text::words("error.scenario.startsNothing")
                           : text::words("error.scenario.needsTarget", {{"step", nameOf(step.kind)}}));
        }
    }

    /// `keys` are those that are allowed besides the schema's, and that the caller reads.
    template <HasSchema Record>
    void readRecord(const YamlNode& node, Record& record, std::vector<std::string_view> keys = {}) {
        constexpr Noun noun{Schema<Record>::noun};
        forEachKey<Record>([&](const auto& key) { keys.push_back(key.name); });
        checkKeys(node, keys, noun);
        if constexpr (requires { record.line; }) {
            record.line = {node.line};
        }
        forEachKey<Record>([&](const auto& key) {
            const YamlNode* entry = entryNamed(node, key.name);
            if (key.required && (entry == nullptr || (entry->kind == Kind::Text && entry->text.empty()))) {
                failForLackOf(key.name, node, noun);
            }
            // Elsewhere a blank could mean the default or the empty text, which differ for taskAffinity.
            if (entry != nullptr && !(entry->kind == Kind::Nothing && key.name == "title")) {
                read(*entry, record.*key.member);
            }
        });
    }

    void checkPackagesDiffer() const {
        std::map<std::string_view, int> lines;
        for (const App& app : scenario_.apps) {
            if (const auto [first, isNew] = lines.emplace(app.package, app.line.number); !isNew) {
                throw InputError(scenario_.origin, app.line.number,
                                 text::words("error.scenario.installedTwice",
                                             {{"package", quotedForMessage(app.package)}, {"line", first->second}}));
            }
        }
    }

    Scenario scenario_;
};

} // namespace

Scenario parseScenario(std::string_view text, const std::string& origin) {
    return scenarioIn(parseYaml(text, origin), origin);
}

Scenario scenarioIn(const YamlNode& node, const std::string& origin) {
    return ScenarioReader(origin).scenarioFrom(node);
}

} // namespace launchscope::scenario
