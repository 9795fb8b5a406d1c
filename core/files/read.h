#pragma once

#include "core/files/file_error.h"

#include <cstddef>
#include <filesystem>
#include <string>

namespace launchscope::files {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20;

/// The bytes of a file or a pipe. Throws FileError, also as soon as there are more than `limitInMebibytes`.
std::string readBytes(const std::filesystem::path& file, std::size_t limitInMebibytes);

} // namespace launchscope::files
