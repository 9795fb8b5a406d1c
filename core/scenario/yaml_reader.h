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

/// What the readers of users' YAML files have in common. Each function throws InputError at the node's line.
class YamlReader {
protected:
    using Kind = YamlNode::Kind;

    explicit YamlReader(std::string origin) : origin_(std::move(origin)) {}

    [[nodiscard]] const std::string& origin() const { return origin_; }
    [[noreturn]] void fail(const YamlNode& at, const std::string& cause) const;

    [[nodiscard]] const std::string& textOf(const YamlNode& node) const;
    /// Text that may not be empty.
    [[nodiscard]] const std::string& nameIn(const YamlNode& node) const;

    template <class Value>
    [[nodiscard]] Value parsed(const YamlNode& node, Value (*parse)(std::string_view)) const {
        try {
            return parse(trimmed(textOf(node)));
        } catch (const BadValue& error) {
            fail(node, node.key.empty() ? error.what() : node.key + ": " + error.what());
        }
    }

    /// Call it first, since a newer format explains whatever else looks wrong.
    void checkFormat(const YamlNode& root, int known) const;
    /// The node is a map with none but these keys, each at most once. `noun` is what messages call it.
    void checkKeys(const YamlNode& node, std::span<const std::string_view> keys, std::string_view noun) const;

private:
    std::string origin_;
};

} // namespace launchscope::scenario
