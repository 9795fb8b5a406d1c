#include "core/scenario/yaml_reader.h"

#include "core/scenario/input_error.h"

namespace launchscope::scenario {

namespace {

/// Attributes may be pasted from a manifest.
std::string_view bareKey(const YamlNode& entry) {
    constexpr std::string_view prefix = "android:";
    const std::string_view key = entry.key;
    return key.starts_with(prefix) ? key.substr(prefix.size()) : key;
}

text::Words wordsFor(Noun noun) {
    return text::words(noun.key, {{"kind", noun.kind}});
}

text::Words subjectFor(const YamlNode& node) {
    return node.key.empty() ? text::words("error.noun.item") : text::untranslated(quotedForMessage(node.key));
}

} // namespace

const YamlNode* entryNamed(const YamlNode& map, std::string_view name) {
    const auto found =
        std::ranges::find_if(map.children, [&](const YamlNode& entry) { return sameName(bareKey(entry), name); });
    return found == map.children.end() ? nullptr : &*found;
}

void YamlReader::fail(const YamlNode& at, const text::Words& cause) const {
    throw InputError(origin_, at.line, cause);
}

void YamlReader::failForLackOf(std::string_view key, const YamlNode& map, Noun noun) const {
    fail(map, text::words("error.yaml.lacksKey", {{"noun", wordsFor(noun)}, {"key", key}}));
}

const std::string& YamlReader::textOf(const YamlNode& node) const {
    if (node.kind != Kind::Text) {
        const text::Words subject = subjectFor(node);
        fail(node, node.kind == Kind::Nothing ? text::words("error.yaml.noValue", {{"subject", subject}})
                                              : text::words("error.yaml.notSingle", {{"subject", subject}}));
    }
    return node.text;
}

const std::string& YamlReader::nameIn(const YamlNode& node) const {
    if (textOf(node).empty()) {
        fail(node, text::words("error.yaml.noValue", {{"subject", subjectFor(node)}}));
    }
    return node.text;
}

void YamlReader::checkFormat(const YamlNode& root, int known) const {
    if (const YamlNode* format = entryNamed(root, "format");
        format != nullptr && parsed(*format, parseInteger) != known) {
        fail(*format, text::words("error.yaml.unknownFormat", {{"format", format->text}, {"known", known}}));
    }
}

void YamlReader::checkKeys(const YamlNode& node, std::span<const std::string_view> keys, Noun noun) const {
    if (node.kind == Kind::List) {
        fail(node, text::words("error.yaml.listForMap", {{"noun", wordsFor(noun)}}));
    }
    if (node.kind == Kind::Text) {
        fail(node, text::words("error.yaml.textForMap", {{"noun", wordsFor(noun)},
                                                         {"text", quotedForMessage(node.text)},
                                                         {"advice", adviceFor(node.text, keys)}}));
    }
    for (const YamlNode& entry : node.children) {
        const std::string_view key = bareKey(entry);
        if (std::ranges::none_of(keys, [&](std::string_view known) { return sameName(known, key); })) {
            fail(entry, text::words("error.yaml.unknownKey", {{"noun", wordsFor(noun)},
                                                              {"key", quotedForMessage(entry.key)},
                                                              {"advice", adviceFor(key, keys)}}));
        }
        if (const YamlNode* first = entryNamed(node, key); first != &entry) {
            fail(entry,
                 text::words("error.yaml.givenTwice", {{"key", quotedForMessage(entry.key)}, {"line", first->line}}));
        }
    }
}

} // namespace launchscope::scenario
