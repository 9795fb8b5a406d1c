#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace launchscope::text {

/// The pieces of `op.<operation>.<part>=<label>@<condition>`.
struct EntryKey {
    std::string operation;
    std::string part;
    std::string label;
    std::string condition;

    /// Nothing for a key that is not an operation's.
    static std::optional<EntryKey> parse(std::string_view key) {
        constexpr std::string_view prefix = "op.";
        if (!key.starts_with(prefix)) {
            return std::nullopt;
        }
        key.remove_prefix(prefix.size());
        const auto cutAfter = [&key](std::size_t mark) {
            const std::string tail(mark == std::string_view::npos ? std::string_view() : key.substr(mark + 1));
            key = key.substr(0, mark);
            return tail;
        };
        EntryKey parsed;
        parsed.condition = cutAfter(key.find('@'));
        parsed.label = cutAfter(key.find('='));
        parsed.part = cutAfter(key.rfind('.'));
        parsed.operation = key;
        return parsed;
    }
};

} // namespace launchscope::text
