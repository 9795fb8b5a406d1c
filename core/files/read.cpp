#include "core/files/read.h"

#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>

namespace launchscope::files {

std::string readBytes(const std::filesystem::path& file, std::size_t limitInMebibytes) {
    if (std::error_code ignored; std::filesystem::is_directory(file, ignored)) {
        throw FileError(file, text::words("error.file.folder"));
    }
    std::ifstream stream(file, std::ios::binary);
    std::string bytes;
    std::array<char, 1 << 16> block{};
    while (stream) {
        stream.read(block.data(), block.size());
        bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
        if (bytes.size() > limitInMebibytes * mebibyte) {
            throw FileError(file, text::words("error.file.tooLarge", {{"limit", limitInMebibytes}}));
        }
    }
    if (!stream.eof()) {
        throw FileError(file, systemCause(errno));
    }
    return bytes;
}

} // namespace launchscope::files
