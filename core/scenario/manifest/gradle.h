#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace launchscope::scenario {

/// What a module's build file says in plain literals. Gradle is never run, so one of the two may be empty.
struct GradleNames {
    std::filesystem::path file;
    std::string applicationId;
    /// The package that relative class names are in.
    std::string codeNamespace;
};

/// From the build.gradle or build.gradle.kts beside the manifest, or up to two folders above it.
std::optional<GradleNames> gradleNamesNear(const std::filesystem::path& manifest);

struct GradleTarget {
    std::filesystem::path file;
    int level = 0;
};

/// The targetSdk in that file, if it is a plain number.
std::optional<GradleTarget> gradleTargetNear(const std::filesystem::path& manifest);

} // namespace launchscope::scenario
