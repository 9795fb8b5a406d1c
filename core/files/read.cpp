#include "core/files/read.h"

#include <cerrno>
#include <system_error>
#include <utility>

namespace launchscope::files {

std::ifstream openForReading(const std::filesystem::path& file) {
    if (std::error_code ignored; std::filesystem::is_directory(file, ignored)) {
        throw FileError(file, text::words("error.file.folder"));
    }
    std::ifstream stream(file, std::ios::binary);
    if (!stream) {
        throw FileError(file, systemCause(errno));
    }
    return stream;
}

Blocks blocksOf(std::istream& stream, const std::filesystem::path& name) {
    return [&stream, name, buffer = std::string(blockSize, '\0')]() mutable {
        stream.read(buffer.data(), static_cast<std::streamsize>(buffer.size()));
        if (!stream && !stream.eof()) {
            throw FileError(name, systemCause(errno));
        }
        return std::string_view(buffer.data(), static_cast<std::size_t>(stream.gcount()));
    };
}

std::string peek(Blocks& blocks) {
    std::string first(blocks());
    blocks = [rest = std::move(blocks), first, given = false]() mutable {
        return std::exchange(given, true) ? rest() : std::string_view(first);
    };
    return first;
}

std::string joined(const Blocks& blocks, const std::filesystem::path& name, std::size_t limitInMebibytes) {
    std::string bytes;
    for (std::string_view block = blocks(); !block.empty(); block = blocks()) {
        bytes += block;
        if (bytes.size() > limitInMebibytes * mebibyte) {
            throw FileError(name, text::words("error.file.tooLarge", {{"limit", limitInMebibytes}}));
        }
    }
    return bytes;
}

std::string readBytes(const std::filesystem::path& file, std::size_t limitInMebibytes) {
    std::ifstream stream = openForReading(file);
    return joined(blocksOf(stream, file), file, limitInMebibytes);
}

} // namespace launchscope::files
