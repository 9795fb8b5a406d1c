#include "core/source/sdk.h"

#include <fmt/format.h>

namespace launchscope::source {

namespace {

/// The SDK merges several folders of frameworks/base into one tree.
std::string_view folderInPlatform(std::string_view file) {
    if (file == "com/android/server/SystemServer.java") {
        return "services/java";
    }
    return file.starts_with("com/android/server/") ? "services/core/java" : "core/java";
}

} // namespace

std::optional<std::filesystem::path> sourcesFolder(const std::filesystem::path& folder, int apiLevel) {
    if (folder.empty()) {
        return std::nullopt;
    }
    const auto holdsSources = [](const std::filesystem::path& candidate) {
        std::error_code ignored;
        return std::filesystem::is_directory(candidate / "android" / "app", ignored);
    };
    const std::string level = std::to_string(apiLevel);
    if (folder.filename().string().ends_with('-' + level) && holdsSources(folder)) {
        return folder;
    }
    for (const std::filesystem::path& parent : {folder / "sources", folder, folder.parent_path()}) {
        for (const std::string& name : {"android-" + level, level}) {
            if (holdsSources(parent / name)) {
                return parent / name;
            }
        }
    }
    return std::nullopt;
}

std::string codeSearchLink(const trace::Method& method, int release) {
    return fmt::format(
        "https://cs.android.com/android/platform/superproject/+/android-{}.0.0_r1:frameworks/base/{}/{};l={}", release,
        folderInPlatform(method.file), method.file, method.line);
}

} // namespace launchscope::source
