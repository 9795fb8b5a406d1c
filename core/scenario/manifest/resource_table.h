#pragma once

#include "core/scenario/manifest/chunks.h"

#include <map>
#include <optional>
#include <set>

namespace launchscope::scenario {

/// The id in "@ref/0x7f010000", or in another tool's spelling of it.
std::optional<std::uint32_t> resourceIdIn(std::string_view reference);

/// An APK's resources.arsc. A resource may have a value for each configuration, and the device's is not known.
class ResourceTable {
public:
    /// Stands for a value that cannot be known.
    static constexpr std::string_view unknown = "?";

    /// Throws DamagedChunk. Damage that shows only later leaves the value unknown.
    explicit ResourceTable(std::string bytes);
    ResourceTable(const ResourceTable&) = delete;
    ResourceTable& operator=(const ResourceTable&) = delete;
    ~ResourceTable() = default;

    /// Unset unless all configurations agree.
    [[nodiscard]] std::optional<std::string> textOf(std::uint32_t id) const;
    /// For a device that no other configuration fits.
    [[nodiscard]] std::optional<std::string> defaultTextOf(std::uint32_t id) const;

    /// What a style and its parents can make of an attribute.
    struct StyleValues {
        std::set<std::string> values;
        /// Parents that the table does not have, and that are left to decide; 0 for a style without a parent.
        std::set<std::uint32_t> leftTo;
    };
    [[nodiscard]] StyleValues valuesIn(std::uint32_t style, std::uint32_t attribute) const;

private:
    struct Entry;

    [[nodiscard]] std::vector<Entry> entriesOf(std::uint32_t id) const;
    [[nodiscard]] std::set<std::string> textsOf(TypedValue value, bool defaultOnly) const;

    std::string bytes_;
    StringPool strings_;
    /// By the upper half of an id, a chunk for each configuration.
    std::map<std::uint32_t, std::vector<Chunk>> types_;
    /// A table can be made to take for ever. When this runs out, nothing more is known.
    mutable std::uint64_t effortLeft_ = 5'000'000;
};

} // namespace launchscope::scenario
