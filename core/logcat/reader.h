#pragma once

#include "core/files/file_error.h"
#include "core/logcat/log.h"

#include <filesystem>
#include <functional>
#include <iosfwd>

namespace launchscope::logcat {

/// Captures every buffer, in a format with times and process ids.
inline constexpr std::string_view captureCommand = "adb logcat -b all -v threadtime -d > log.txt";

/// Told after each block how many bytes have been read. It returns false to cancel.
using Progress = std::function<bool(std::uint64_t bytes)>;

/// Streams a capture from a file or a pipe, in bounded memory. Unset if it was cancelled.
/// Throws files::FileError if the file cannot be read or has no line of a log.
std::optional<Log> readLog(const std::filesystem::path& file, const Progress& progress = {});
/// `name` is for messages.
std::optional<Log> readLog(std::istream& stream, const std::filesystem::path& name, const Progress& progress = {});

/// Whether a regular file is a capture and not a scenario or a manifest, by its ending or else its first lines.
bool looksLikeLog(const std::filesystem::path& file);

} // namespace launchscope::logcat
