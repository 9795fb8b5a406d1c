#include "core/scenario/manifest/resource_table.h"

#include <algorithm>
#include <charconv>

namespace launchscope::scenario {

namespace {

/// Where a type's chunk has the entry with that number, if it does.
std::optional<std::uint64_t> offsetOfEntry(Chunk type, std::uint32_t number) {
    constexpr std::uint32_t sparse = 0x1;
    constexpr std::uint32_t shortOffsets = 0x2;
    const Bytes offsets = type.body();
    const std::uint64_t count = type.all.u32(12);
    if ((type.all.u8(9) & sparse) != 0) {
        for (std::uint64_t low = 0, high = count; low < high;) {
            const std::uint64_t middle = (low + high) / 2;
            const std::uint32_t found = offsets.u16(4 * middle);
            if (found == number) {
                return std::uint64_t{4} * offsets.u16((4 * middle) + 2);
            }
            found < number ? low = middle + 1 : high = middle;
        }
        return std::nullopt;
    }
    if (number >= count) {
        return std::nullopt;
    }
    if ((type.all.u8(9) & shortOffsets) != 0) {
        const std::uint64_t quarter = offsets.u16(std::uint64_t{2} * number);
        return quarter == 0xFFFF ? std::nullopt : std::optional(4 * quarter);
    }
    const std::uint64_t offset = offsets.u32(std::uint64_t{4} * number);
    return offset == 0xFFFF'FFFF ? std::nullopt : std::optional(offset);
}

bool isForEveryDevice(Chunk type) {
    const Bytes configuration = type.all.slice(20, type.all.u32(20)).from(4);
    return configuration.view.substr(0, 64).find_first_not_of('\0') == std::string_view::npos;
}

std::optional<std::string> theOneOf(const std::set<std::string>& texts) {
    return texts.size() == 1 && *texts.begin() != ResourceTable::unknown ? std::optional(*texts.begin()) : std::nullopt;
}

} // namespace

std::optional<std::uint32_t> resourceIdIn(std::string_view reference) {
    if (!reference.starts_with('@')) {
        return std::nullopt;
    }
    for (const std::string_view prefix : {"@", "ref/", "android:", "0x"}) {
        reference.remove_prefix(reference.starts_with(prefix) ? prefix.size() : 0);
    }
    std::uint32_t id = 0;
    const char* const end = std::to_address(reference.end());
    const bool whole = std::from_chars(std::to_address(reference.begin()), end, id, 16).ptr == end;
    return whole && id >> 24U != 0 ? std::optional(id) : std::nullopt;
}

struct ResourceTable::Entry {
    Bytes bytes;
    bool isDefault = false;

    [[nodiscard]] bool isCompact() const { return (bytes.u16(2) & 0x8U) != 0; }
    [[nodiscard]] bool isStyle() const { return !isCompact() && (bytes.u16(2) & 0x1U) != 0; }
    [[nodiscard]] TypedValue value() const {
        return isCompact() ? TypedValue{bytes.u8(3), bytes.u32(4)} : TypedValue::at(bytes.from(bytes.u16(0)));
    }
    [[nodiscard]] std::uint32_t parent() const { return bytes.u32(8); }
    [[nodiscard]] std::uint32_t itemCount() const { return bytes.u32(12); }
    [[nodiscard]] std::optional<TypedValue> item(std::uint32_t attribute) const {
        for (std::uint64_t index = 0; index < itemCount(); ++index) {
            if (const Bytes item = bytes.from(bytes.u16(0) + (12 * index)); item.u32(0) == attribute) {
                return TypedValue::at(item.from(4));
            }
        }
        return std::nullopt;
    }
};

ResourceTable::ResourceTable(std::string bytes) : bytes_(std::move(bytes)) {
    for (const Chunk chunk : Chunk::at({bytes_}).children()) {
        if (chunk.is(ChunkType::Strings)) {
            strings_ = StringPool(chunk);
        } else if (chunk.is(ChunkType::Package)) {
            for (const Chunk type : chunk.children()) {
                if (type.is(ChunkType::Type)) {
                    types_[(chunk.all.u8(8) << 8U) | type.all.u8(8)].push_back(type);
                }
            }
        }
    }
}

std::vector<ResourceTable::Entry> ResourceTable::entriesOf(std::uint32_t id) const {
    std::vector<Entry> entries;
    if (const auto found = types_.find(id >> 16U); found != types_.end()) {
        for (const Chunk type : found->second) {
            std::uint64_t effort = 1;
            if (const auto offset = offsetOfEntry(type, id & 0xFFFFU)) {
                entries.push_back({type.all.from(type.all.u32(16) + *offset), isForEveryDevice(type)});
                effort += entries.back().isStyle() ? entries.back().itemCount() : 0;
            }
            if (effort > effortLeft_) {
                effortLeft_ = 0;
                throw DamagedChunk();
            }
            effortLeft_ -= effort;
        }
    }
    return entries;
}

std::set<std::string> ResourceTable::textsOf(TypedValue value, bool defaultOnly) const {
    std::set<std::string> texts;
    std::set<std::uint32_t> seen;
    try {
        for (std::vector<TypedValue> waiting{value}; !waiting.empty();) {
            const TypedValue next = waiting.back();
            waiting.pop_back();
            if (!next.isReference()) {
                texts.insert(next.text(strings_));
            } else if (seen.insert(next.data).second) {
                const std::size_t before = waiting.size();
                for (const Entry& entry : entriesOf(next.data)) {
                    if (!entry.isStyle() && (entry.isDefault || !defaultOnly)) {
                        waiting.push_back(entry.value());
                    }
                }
                if (waiting.size() == before) {
                    texts.emplace(unknown);
                }
            }
        }
    } catch (const DamagedChunk&) {
        texts.emplace(unknown);
    }
    return texts;
}

std::optional<std::string> ResourceTable::textOf(std::uint32_t id) const {
    return theOneOf(textsOf({0x1, id}, false));
}

std::optional<std::string> ResourceTable::defaultTextOf(std::uint32_t id) const {
    return theOneOf(textsOf({0x1, id}, true));
}

ResourceTable::StyleValues ResourceTable::valuesIn(std::uint32_t style, std::uint32_t attribute) const {
    StyleValues found;
    std::set<std::uint32_t> seen;
    try {
        for (std::vector<std::uint32_t> waiting{style}; !waiting.empty();) {
            const std::uint32_t next = waiting.back();
            waiting.pop_back();
            if (!seen.insert(next).second) {
                continue;
            }
            const std::vector<Entry> entries = entriesOf(next);
            if (entries.empty()) {
                found.leftTo.insert(next);
            }
            for (const Entry& entry : entries) {
                if (!entry.isStyle()) {
                    waiting.push_back(entry.value().data); // another name for a style
                } else if (const auto value = entry.item(attribute)) {
                    found.values.merge(textsOf(*value, false));
                } else {
                    waiting.push_back(entry.parent());
                }
            }
        }
    } catch (const DamagedChunk&) {
        found.values.emplace(unknown);
    }
    return found;
}

} // namespace launchscope::scenario
