#pragma once

#include "core/scenario/values.h"
#include "core/scenario/yaml_document.h"

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace launchscope::scenario {

/// Null if there is none. Keys are compared with sameName, and may keep a manifest's "android:".
const YamlNode* entryNamed(const YamlNode& map, std::string_view name);

/// One item needs no list around it.
template <class Visit>
void forEachItem(const YamlNode& node, const Visit& visit) {
    if (node.kind == YamlNode::Kind::List) {
        std::ranges::for_each(node.children, visit);
    } else if (node.kind != YamlNode::Kind::Nothing) {
        visit(node);
    }
}

/// What messages call a map. It is put into words only when there is a mistake to report.
struct Noun {
    /// In the catalogue.
    std::string_view key;
    /// For an entry with the placeholder {kind}.
    std::string_view kind;
};

/// What the readers of users' YAML files have in common. Each function throws InputError at the node's line.
class YamlReader {
protected:
    using Kind = YamlNode::Kind;

    explicit YamlReader(std::string origin) : origin_(std::move(origin)) {}

    [[nodiscard]] const std::string& origin() const { return origin_; }
    [[noreturn]] void fail(const YamlNode& at, const text::Words& cause) const;
    [[noreturn]] void failForLackOf(std::string_view key, const YamlNode& map, Noun noun) const;

    [[nodiscard]] const std::string& textOf(const YamlNode& node) const;
    /// Text that may not be empty.
    [[nodiscard]] const std::string& nameIn(const YamlNode& node) const;

    template <class Value>
    [[nodiscard]] Value parsed(const YamlNode& node, Value (*parse)(std::string_view)) const {
        try {
            return parse(trimmed(textOf(node)));
        } catch (const BadValue& error) {
            fail(node, text::prefixed(node.key.empty() ? "" : node.key + ": ", error.causeInBoth()));
        }
    }

    /// Call it first, since a newer format explains whatever else looks wrong.
    void checkFormat(const YamlNode& root, int known) const;
    /// The node is a map with none but these keys, each at most once.
    void checkKeys(const YamlNode& node, std::span<const std::string_view> keys, Noun noun) const;

private:
    std::string origin_;
};

} // namespace launchscope::scenario
