#pragma once

#include "core/files/archive.h"

#include <optional>

/// Files that people have from Android, and that no reader here takes.
namespace launchscope::files {

/// Captures every buffer, in a format with times and process ids.
inline constexpr std::string_view captureCommand = "adb logcat -b all -v threadtime -d > log.txt";

/// What a file that begins like this is, and what to bring instead. Ask only once a reader has refused it: a scenario's
/// comment or a log's message may look like any of them.
std::optional<text::Words> foreignKindOf(std::string_view firstBytes);

/// Likewise, by what is in it.
std::optional<text::Words> foreignKindOf(const ZipArchive& archive);

} // namespace launchscope::files
