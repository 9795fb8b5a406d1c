#include "core/android/release/release_file.h"

#include "core/resources/resources.h"
#include "core/resources/tables.h"
#include "core/trace/names.h"

#include <fmt/format.h>

#include <map>
#include <sstream>
#include <stdexcept>
#include <unordered_map>

namespace launchscope::android {

namespace {

using Entries = std::map<std::string, std::string>;

/// A release's file laid over the ones that it extends.
struct Sections {
    int apiLevel = 0;
    Entries classes;
    Entries operations;
    Entries reasons;
    Entries containers;
};

std::string releaseResource(const std::string& name) {
    const auto content = resources::find("releases/" + name);
    if (!content) {
        throw std::logic_error("there is no resource releases/" + name);
    }
    return std::string(*content);
}

/// The entries under one key of a file, in order, each with the rest of its key.
std::vector<std::pair<std::string, std::string>> sectionOf(const std::string& file, const std::string& key) {
    std::vector<std::pair<std::string, std::string>> found;
    const std::string prefix = key + '.';
    for (const resources::Entry& entry : resources::table("releases/" + file)) {
        if (entry.key == key || entry.key.starts_with(prefix)) {
            found.emplace_back(entry.key.substr(std::min(prefix.size(), entry.key.size())), entry.value);
        }
    }
    return found;
}

Sections readSections(int number) {
    const std::string file = fmt::format("android-{}", number);
    const auto overlay = [&](Entries& entries, const std::string& section) {
        for (auto& [name, value] : sectionOf(file, section)) {
            entries[name] = std::move(value);
        }
    };
    const auto base = sectionOf(file, "extends");
    Sections sections = base.empty() ? Sections() : readSections(std::stoi(base.front().second));
    sections.apiLevel = std::stoi(sectionOf(file, "api").at(0).second);
    overlay(sections.classes, "classes");
    overlay(sections.operations, "operations");
    overlay(sections.reasons, "reasons");
    overlay(sections.containers, "containers");
    return sections;
}

/// Each that the release's file, or one that it extends, sets to "true" or "false".
Entries traitsOf(int number) {
    const std::string file = fmt::format("android-{}", number);
    const auto base = sectionOf(file, "extends");
    Entries traits = base.empty() ? Entries() : traitsOf(std::stoi(base.front().second));
    for (auto& [name, value] : sectionOf(file, "traits")) {
        if (value != "true" && value != "false") {
            throw std::logic_error("a release file has neither true nor false for the trait " + name);
        }
        traits[name] = std::move(value);
    }
    return traits;
}

void addTraits(Release& release) {
    for (const int number : Release::numbers()) {
        Entries there = traitsOf(number);
        for (const auto& trait : there) {
            release.traits.try_emplace(trait.first, trace::TraitState{.since = Release::numbers().front()});
        }
        for (auto& [name, state] : release.traits) {
            if (number <= release.number && state.holds != (there[name] == "true")) {
                state = {.holds = !state.holds, .since = number};
            }
        }
    }
    for (const auto& [name, state] : release.traits) {
        if (state.holds) {
            release.held.insert(sim::Op::named(name).hash);
        }
    }
}

/// Turns the short names of a release file into methods with their place in the sources.
class MethodNames {
public:
    MethodNames(int number, Entries classes) : classes_(std::move(classes)) {
        for (auto& entry : sectionOf("operations", "interfaces")) {
            interfaces_.insert(std::move(entry));
        }
        std::istringstream lines(releaseResource(fmt::format("android-{}.lines", number)));
        for (trace::Method method; lines >> method.name >> method.file >> method.line;) {
            places_[method.name] = method;
        }
    }

    /// `owner` is the class of the frame before, which ".name" stays in.
    trace::Method expand(const std::string& word, std::string& owner) const {
        const auto dot = word.rfind('.');
        if (dot == std::string::npos) {
            return {.name = word, .aidl = interfaceOf(word.substr(0, word.rfind("::")))};
        }
        if (dot > 0) {
            const auto aliasEnd = std::min(word.find('$'), dot);
            const auto alias = classes_.find(word.substr(0, aliasEnd));
            if (word.starts_with("Aidl.")) {
                return {.name = word};
            }
            if (word.starts_with("App.")) {
                return {.name = word.substr(dot)};
            }
            if (alias == classes_.end()) {
                throw std::logic_error("a release file does not say which class is meant in " + word);
            }
            owner = alias->second + word.substr(aliasEnd, dot - aliasEnd);
        }
        const std::string name = owner + word.substr(dot);
        const auto place = places_.find(name);
        trace::Method method = place == places_.end() ? trace::Method{.name = name} : place->second;
        const std::string aidl = fullInterfaceOf(method);
        method.aidl = aidl.substr(aidl.rfind('.') + 1);
        return method;
    }

    /// With its package, where that is known.
    [[nodiscard]] std::string fullInterfaceOf(const trace::Method& method) const {
        const std::string brief(method.shortName());
        const std::string own = interfaceOf(brief);
        return own.empty() ? interfaceOf(brief.substr(0, brief.rfind('.'))) : own;
    }

private:
    [[nodiscard]] std::string interfaceOf(const std::string& key) const {
        const auto found = interfaces_.find(key);
        return found == interfaces_.end() ? std::string() : found->second;
    }

    Entries classes_;
    Entries interfaces_;
    std::unordered_map<std::string, trace::Method> places_;
};

void parseOperation(sim::Operation& operation, const std::string& definition, const MethodNames& names) {
    using sim::Mechanism;
    static const std::map<std::string, Mechanism> keywords{{"none", Mechanism::Call},     {"call", Mechanism::Call},
                                                           {"binder", Mechanism::Binder}, {"oneway", Mechanism::Oneway},
                                                           {"socket", Mechanism::Socket}, {"post", Mechanism::Post},
                                                           {"event", Mechanism::Event},   {"log", Mechanism::Log}};
    std::istringstream words(definition);
    std::string word;
    words >> word;
    if (const auto at = word.find('@'); at != std::string::npos) {
        operation.thread = word.substr(at + 1);
        word.erase(at);
    }
    if (const auto keyword = keywords.find(word); keyword != keywords.end()) {
        operation.mechanism = keyword->second;
    } else {
        words = std::istringstream(definition);
    }
    if (operation.mechanism == Mechanism::Log) {
        std::getline(words >> operation.what >> std::ws, operation.text);
        return;
    }
    if (operation.mechanism == Mechanism::Post || operation.mechanism == Mechanism::Event) {
        words >> operation.thread;
    }
    if (operation.mechanism == Mechanism::Post) {
        words >> operation.what;
    }
    std::string owner;
    for (bool indirect = false; words >> word;) {
        if (word != ">" && word != ">>") {
            operation.frames.push_back({.method = names.expand(word, owner), .indirect = indirect});
        }
        indirect = word == ">>";
    }
}

sim::Operation& definedOperation(sim::Vocabulary& vocabulary, const std::string& name) {
    if (!vocabulary.defines(name)) {
        throw std::logic_error("operations.yaml names the unknown operation " + name);
    }
    return vocabulary.define(name);
}

/// Between Java and Java there are a generated proxy and stub. Any other hop shows the native part alone.
void addInside(sim::Operation& hop, const sim::Vocabulary& vocabulary, const MethodNames& names) {
    const trace::Method& callee = hop.frames.front().method;
    const std::string aidl = names.fullInterfaceOf(callee);
    const bool isGenerated = aidl.find('.') != std::string::npos;
    const auto add = [&](sim::Op part, bool arrived, const std::string& generated = {}) {
        const sim::Operation& inner = vocabulary[part];
        for (const sim::FrameName& frame : inner.frames) {
            hop.inside.push_back(
                {.operation = inner.index,
                 .name = generated.empty() ? frame : sim::FrameName{{.name = generated}, frame.indirect},
                 .key = &frame == &inner.frames.back(),
                 .arrived = arrived,
                 .leaf = inner.name == "hop.parcel"});
        }
    };
    if (isGenerated) {
        add("hop.proxy"_op, false, fmt::format("{}$Stub$Proxy.{}", aidl, callee.bareName()));
        add("hop.parcel"_op, false);
        add("hop.transact"_op, false);
    }
    add("hop.native"_op, false);
    add("hop.driver"_op, false);
    add(hop.thread == "main" ? "hop.manager"_op : "hop.thread"_op, true);
    if (callee.name.find('.') != std::string::npos) {
        add("hop.java"_op, true);
    }
    if (isGenerated) {
        add("hop.stub"_op, true, aidl + "$Stub.onTransact");
    }
}

void addLayers(sim::Vocabulary& vocabulary) {
    for (const trace::Layer layer : trace::allLayers) {
        for (const auto& [position, entry] : sectionOf("operations", fmt::format("layers.{}", trace::nameOf(layer)))) {
            if (!entry.ends_with('.')) {
                definedOperation(vocabulary, entry).layer = layer;
                continue;
            }
            for (const sim::Operation& operation : vocabulary.operations()) {
                if (operation.name.starts_with(entry)) {
                    vocabulary.define(operation.name).layer = layer;
                }
            }
        }
    }
}

/// Adds what is the same on every release: the operations without frames, levels of detail and phases.
void addCommonFacts(sim::Vocabulary& vocabulary) {
    const std::string file = "operations";
    for (const auto& note : sectionOf(file, "notes")) {
        vocabulary.define(note.second).mechanism = sim::Mechanism::Note;
    }
    for (const auto detail : {trace::Detail::Overview, trace::Detail::Threads, trace::Detail::Calls}) {
        for (const auto& item : sectionOf(file, fmt::format("levels.{}", trace::nameOf(detail)))) {
            const std::string& entry = item.second;
            const auto equals = entry.find('=');
            const std::string label = equals == std::string::npos ? "" : entry.substr(equals + 1);
            definedOperation(vocabulary, entry.substr(0, equals)).levels[label] = detail;
        }
    }
    for (const auto& name : sectionOf(file, "repliesInOverview")) {
        definedOperation(vocabulary, name.second).replyInOverview = true;
    }
    for (const auto& [groupAndOperation, phase] : sectionOf(file, "phases")) {
        const auto dot = groupAndOperation.find('.');
        definedOperation(vocabulary, groupAndOperation.substr(dot + 1)).phases[groupAndOperation.substr(0, dot)] =
            phase;
    }
}

} // namespace

Release readRelease(int number) {
    const Sections sections = readSections(number);
    Release release{.number = number, .apiLevel = sections.apiLevel};
    addTraits(release);
    const MethodNames names(number, sections.classes);
    for (const auto& [name, definition] : sections.operations) {
        parseOperation(release.vocabulary.define(name), definition, names);
    }
    for (const auto& [reason, wording] : sections.reasons) {
        release.vocabulary.reword(reason, wording);
    }
    addCommonFacts(release.vocabulary);
    addLayers(release.vocabulary);
    for (const sim::Operation& operation : release.vocabulary.operations()) {
        if (operation.mechanism == sim::Mechanism::Binder || operation.mechanism == sim::Mechanism::Oneway) {
            addInside(release.vocabulary.define(operation.name), release.vocabulary, names);
        }
    }
    release.containers.insert(sections.containers.begin(), sections.containers.end());
    return release;
}

} // namespace launchscope::android
