#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

/// The data files under resources/, compiled in. Paths are relative to that folder. tables.h has the texts, and the
/// YAML files of the releases.
namespace launchscope::resources {

struct File {
    std::string_view path;
    std::string_view content;
};

/// Sorted by path.
std::span<const File> all();

std::optional<std::string_view> find(std::string_view path);

/// The files whose path starts with `prefix`, such as "scenarios/".
std::vector<File> under(std::string_view prefix);

} // namespace launchscope::resources
