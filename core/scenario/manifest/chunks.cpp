#include "core/scenario/manifest/chunks.h"

#include "core/files/decode.h"

#include <fmt/format.h>

#include <algorithm>

namespace launchscope::scenario {

Bytes Bytes::from(std::uint64_t offset) const {
    return slice(offset, view.size() - std::min<std::uint64_t>(offset, view.size()));
}

Bytes Bytes::slice(std::uint64_t offset, std::uint64_t size) const {
    if (offset > view.size() || size > view.size() - offset) {
        throw DamagedChunk();
    }
    return {view.substr(offset, size)};
}

std::uint32_t Bytes::number(std::uint64_t offset, std::size_t size) const {
    const std::string_view digits = slice(offset, size).view;
    std::uint32_t value = 0;
    for (std::size_t at = size; at > 0; --at) {
        value = (value << 8U) | static_cast<unsigned char>(digits[at - 1]);
    }
    return value;
}

Chunk Chunk::at(Bytes bytes) {
    constexpr std::uint32_t smallestHeader = 8;
    if (bytes.u16(2) < smallestHeader || bytes.u16(2) > bytes.u32(4)) {
        throw DamagedChunk();
    }
    return {bytes.slice(0, bytes.u32(4))};
}

std::vector<Chunk> Chunk::children() const {
    std::vector<Chunk> chunks;
    for (Bytes rest = body(); rest.view.size() >= 8; rest = rest.from(chunks.back().all.view.size())) {
        chunks.push_back(at(rest));
    }
    return chunks;
}

StringPool::StringPool(Chunk chunk)
    : offsets_(chunk.body().slice(
          0, std::min<std::uint64_t>(std::uint64_t{4} * chunk.all.u32(8), chunk.body().view.size()))),
      strings_(chunk.all.from(chunk.all.u32(20))), utf8_((chunk.all.u32(16) & 0x100U) != 0) {}

std::string StringPool::operator[](std::uint32_t index) const {
    if (index >= offsets_.view.size() / 4) {
        return {};
    }
    Bytes rest = strings_.from(offsets_.u32(std::uint64_t{4} * index));
    // A length takes a second unit if the top bit of its first is set.
    const auto takeLength = [&] {
        const std::uint32_t bits = utf8_ ? 8 : 16;
        const auto takeUnit = [&] {
            const std::uint32_t unit = utf8_ ? rest.u8(0) : rest.u16(0);
            rest = rest.from(bits / 8);
            return unit;
        };
        const std::uint32_t first = takeUnit();
        const std::uint32_t top = 1U << (bits - 1);
        return first < top ? first : ((first - top) << bits) | takeUnit();
    };
    // No name is longer, and every attribute of a file could refer to the same huge string.
    constexpr std::uint64_t longest = 1024;
    const std::uint64_t characters = takeLength();
    if (utf8_) {
        const std::uint64_t size = takeLength();
        return files::decodeLeniently(rest.slice(0, std::min(size, longest)).view);
    }
    files::StreamDecoder decoder(files::utf16LittleEndian);
    return std::string(decoder.decode(rest.slice(0, 2 * std::min(characters, longest)).view));
}

std::string TypedValue::text(const StringPool& strings) const {
    switch (type) {
    case 0x1:
    case 0x7:
        return fmt::format("@ref/0x{:08x}", data);
    case 0x2:
    case 0x8:
        return fmt::format("?ref/0x{:08x}", data);
    case 0x3:
        return strings[data];
    case 0x12:
        return data == 0 ? "false" : "true";
    default:
        return std::to_string(static_cast<std::int32_t>(data));
    }
}

} // namespace launchscope::scenario
