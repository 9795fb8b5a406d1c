#pragma once

#define ZLIB_CONST
#include <zlib.h>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace launchscope::testing_support {

inline std::string littleEndian(std::uint64_t number, int size) {
    std::string bytes;
    for (int at = 0; at < size; ++at, number >>= 8U) {
        bytes += static_cast<char>(number & 0xFFU);
    }
    return bytes;
}

inline std::string gzipOf(const std::string& content) {
    z_stream stream{};
    deflateInit2_(&stream, 6, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY, ZLIB_VERSION, sizeof stream);
    std::string packed(deflateBound(&stream, content.size()), '\0');
    stream.next_in = reinterpret_cast<const Bytef*>(content.data());
    stream.avail_in = static_cast<uInt>(content.size());
    stream.next_out = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_out = static_cast<uInt>(packed.size());
    deflate(&stream, Z_FINISH);
    packed.resize(stream.total_out);
    deflateEnd(&stream);
    return packed;
}

/// Names and contents. With `claimedSize`, each entry lies about its size.
inline std::string zipOf(const std::vector<std::pair<std::string, std::string>>& files, std::uint32_t claimedSize = 0) {
    std::string body;
    std::string directory;
    for (const auto& [name, content] : files) {
        const std::string gzip = gzipOf(content); // ten bytes of header, the data, its checksum and its size
        const std::string data = gzip.substr(10, gzip.size() - 18);
        std::string facts = littleEndian(20, 4);
        facts.append(littleEndian(Z_DEFLATED, 6)).append(gzip, gzip.size() - 8, 4).append(littleEndian(data.size(), 4));
        facts.append(littleEndian(claimedSize == 0 ? content.size() : claimedSize, 4))
            .append(littleEndian(name.size(), 4));
        directory.append("PK\1\2").append(littleEndian(20, 2)).append(facts).append(10, '\0');
        directory.append(littleEndian(body.size(), 4)).append(name);
        body.append("PK\3\4").append(facts).append(name).append(data);
    }
    const std::string count = littleEndian(files.size(), 2);
    return body + directory + "PK\5\6" + littleEndian(0, 4) + count + count + littleEndian(directory.size(), 4) +
           littleEndian(body.size(), 6);
}

} // namespace launchscope::testing_support
