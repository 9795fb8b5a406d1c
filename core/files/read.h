#pragma once

#include "core/files/file_error.h"

#include <cstddef>
#include <filesystem>
#include <fstream>
#include <functional>
#include <string>
#include <string_view>

namespace launchscope::files {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20;
inline constexpr std::size_t blockSize = std::size_t{1} << 16;

/// Gives the next bytes of a file, valid until the next call; none at its end. Only the last block is short.
/// Throws FileError.
using Blocks = std::function<std::string_view()>;

/// A file or a pipe, as bytes. Throws FileError.
std::ifstream openForReading(const std::filesystem::path& file);

/// The stream must outlive them. `name` is for messages.
Blocks blocksOf(std::istream& stream, const std::filesystem::path& name);

/// The first block, which `blocks` will then give again.
std::string peek(Blocks& blocks);

/// Throws FileError, also as soon as there are more than `limitInMebibytes`.
std::string joined(const Blocks& blocks, const std::filesystem::path& name, std::size_t limitInMebibytes);

/// Likewise, for a file or a pipe.
std::string readBytes(const std::filesystem::path& file, std::size_t limitInMebibytes);

} // namespace launchscope::files
