#include "core/scenario/yaml_reader.h"

#include "core/scenario/input_error.h"

#include <fmt/format.h>

namespace launchscope::scenario {

namespace {

/// Attributes may be pasted from a manifest.
std::string_view bareKey(const YamlNode& entry) {
    constexpr std::string_view prefix = "android:";
    const std::string_view key = entry.key;
    return key.starts_with(prefix) ? key.substr(prefix.size()) : key;
}

} // namespace

const YamlNode* entryNamed(const YamlNode& map, std::string_view name) {
    const auto found =
        std::ranges::find_if(map.children, [&](const YamlNode& entry) { return sameName(bareKey(entry), name); });
    return found == map.children.end() ? nullptr : &*found;
}

void YamlReader::fail(const YamlNode& at, const std::string& cause) const {
    throw InputError(origin_, at.line, cause);
}

const std::string& YamlReader::textOf(const YamlNode& node) const {
    if (node.kind != Kind::Text) {
        const std::string subject = node.key.empty() ? "this item" : quotedForMessage(node.key);
        fail(node, subject + (node.kind == Kind::Nothing ? " has no value" : " must be a single value"));
    }
    return node.text;
}

const std::string& YamlReader::nameIn(const YamlNode& node) const {
    if (textOf(node).empty()) {
        fail(node, quotedForMessage(node.key) + " has no value");
    }
    return node.text;
}

void YamlReader::checkFormat(const YamlNode& root, int known) const {
    if (const YamlNode* format = entryNamed(root, "format");
        format != nullptr && parsed(*format, parseInteger) != known) {
        fail(*format, fmt::format("format {} is not known; this version reads format {}", format->text, known));
    }
}

void YamlReader::checkKeys(const YamlNode& node, std::span<const std::string_view> keys, std::string_view noun) const {
    if (node.kind == Kind::List) {
        fail(node, fmt::format("{} is written as 'key: value' pairs, not as a list", noun));
    }
    if (node.kind == Kind::Text) {
        fail(node, fmt::format("{} is written as 'key: value' pairs, not as {}{}", noun, quotedForMessage(node.text),
                               adviceOn(node.text, keys)));
    }
    for (const YamlNode& entry : node.children) {
        const std::string_view key = bareKey(entry);
        if (std::ranges::none_of(keys, [&](std::string_view known) { return sameName(known, key); })) {
            fail(entry, fmt::format("{} has no key {}{}", noun, quotedForMessage(entry.key), adviceOn(key, keys)));
        }
        if (const YamlNode* first = entryNamed(node, key); first != &entry) {
            fail(entry, fmt::format("{} is already given on line {}", quotedForMessage(entry.key), first->line));
        }
    }
}

} // namespace launchscope::scenario
