#pragma once

#include "core/trace/trace.h"

#include <filesystem>
#include <optional>
#include <string>

namespace launchscope::source {

/// The sources of one API level, such as <SDK>/sources/android-34. `folder` may be the SDK, its sources folder, or the
/// folder of any level. A folder whose name does not tell its level is not taken for one.
std::optional<std::filesystem::path> sourcesFolder(const std::filesystem::path& folder, int apiLevel);

/// The method's file on Android Code Search, at the first tag of the release.
std::string codeSearchLink(const trace::Method& method, int release);

} // namespace launchscope::source
