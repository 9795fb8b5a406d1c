#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace launchscope::scenario {

/// A value of a YAML document, with aliases and merge keys expanded.
struct YamlNode {
    enum class Kind : std::uint8_t { Nothing, Text, List, Map };

    Kind kind = Kind::Nothing;
    /// For an entry of a map, the line of its key.
    int line = 0;
    /// For an entry of a map.
    std::string key;
    std::string text;
    std::vector<YamlNode> children;
};

/// Parses one document within the limits. Throws InputError.
YamlNode parseYaml(std::string_view text, const std::string& origin);

} // namespace launchscope::scenario
