#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <string_view>
#include <vector>

/// What Android's compiled XML and its resource table are both made of.
namespace launchscope::scenario {

/// A size or an offset points outside the file.
struct DamagedChunk : std::exception {};

/// Little-endian numbers at an offset. Each function throws DamagedChunk.
struct Bytes {
    std::string_view view;

    [[nodiscard]] Bytes from(std::uint64_t offset) const;
    [[nodiscard]] Bytes slice(std::uint64_t offset, std::uint64_t size) const;
    [[nodiscard]] std::uint32_t u8(std::uint64_t offset) const { return number(offset, 1); }
    [[nodiscard]] std::uint32_t u16(std::uint64_t offset) const { return number(offset, 2); }
    [[nodiscard]] std::uint32_t u32(std::uint64_t offset) const { return number(offset, 4); }

private:
    [[nodiscard]] std::uint32_t number(std::uint64_t offset, std::size_t size) const;
};

enum class ChunkType : std::uint16_t {
    Strings = 0x1,
    StartElement = 0x102,
    EndElement = 0x103,
    AttributeIds = 0x180,
    Package = 0x200,
    Type = 0x201,
};

struct Chunk {
    /// With its header.
    Bytes all;

    /// The one that the bytes begin with.
    static Chunk at(Bytes bytes);

    [[nodiscard]] bool is(ChunkType type) const { return all.u16(0) == static_cast<std::uint32_t>(type); }
    [[nodiscard]] Bytes body() const { return all.from(all.u16(2)); }
    [[nodiscard]] std::vector<Chunk> children() const;
};

class StringPool {
public:
    StringPool() = default;
    explicit StringPool(Chunk chunk);

    /// In UTF-8; empty for an index that it does not have.
    [[nodiscard]] std::string operator[](std::uint32_t index) const;

private:
    Bytes offsets_;
    Bytes strings_;
    bool utf8_ = false;
};

struct TypedValue {
    std::uint32_t type = 0;
    std::uint32_t data = 0;

    static TypedValue at(Bytes bytes) { return {bytes.u8(3), bytes.u32(4)}; }

    [[nodiscard]] bool isReference() const { return type == 0x1 || type == 0x7; }
    [[nodiscard]] bool isNull() const { return type == 0 || (isReference() && data == 0); }
    /// As a manifest's text would have it; a reference is "@ref/0x7f010000".
    [[nodiscard]] std::string text(const StringPool& strings) const;
};

} // namespace launchscope::scenario
