#pragma once

#include <span>
#include <string_view>

namespace launchscope::resources {

/// One scalar of a YAML file that the build has flattened.
struct Entry {
    /// "text/en", or a release's file such as "releases/android-10".
    std::string_view table;
    /// The keys that lead to it, joined by dots. The items of a list share theirs.
    std::string_view key;
    std::string_view value;
};

/// Sorted by table and then by key. compile_yaml.cpp generates it.
std::span<const Entry> allEntries();

/// Sorted by key; empty if there is no such table.
std::span<const Entry> table(std::string_view name);

} // namespace launchscope::resources
