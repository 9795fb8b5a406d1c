#pragma once

#include "core/files/foreign.h"
#include "core/logcat/log.h"

#include <filesystem>
#include <functional>
#include <iosfwd>

namespace launchscope::logcat {

using files::captureCommand;

/// Told after each block how many bytes of the file have been read. It returns false to cancel.
using Progress = std::function<bool(std::uint64_t bytes)>;

/// Streams a capture from a file or a pipe, in bounded memory: text or Android Studio's JSON, plain, gzipped or in a
/// zip. Unset if it was cancelled. Throws files::FileError if the file cannot be read or has no line of a log.
std::optional<Log> readLog(const std::filesystem::path& file, const Progress& progress = {});
/// `name` is for messages.
std::optional<Log> readLog(std::istream& stream, const std::filesystem::path& name, const Progress& progress = {});

/// Whether a regular file is a capture and not a scenario or a manifest, by its ending or else its first lines.
bool looksLikeLog(const std::filesystem::path& file);

} // namespace launchscope::logcat
