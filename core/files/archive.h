#pragma once

#include "core/files/read.h"

#include <cstdint>
#include <memory>
#include <vector>

/// Zip and gzip. Nothing is unpacked to the disk, or further than it is read. All of these throw FileError.
namespace launchscope::files {

inline constexpr std::uint64_t mostArchiveEntries = 200'000;
inline constexpr std::uint64_t mostUnpackedMebibytes = 8192;
/// Beyond its first `freeMebibytes`, a file may be this many times its packed size. Logs reach about 20.
inline constexpr std::uint64_t mostExpansion = 200;
inline constexpr std::uint64_t freeMebibytes = 64;

bool isZip(std::string_view firstBytes);
bool isGzip(std::string_view firstBytes);

Blocks gunzipped(Blocks packed, const std::filesystem::path& name);

class ZipArchive {
public:
    struct Entry {
        std::string name;
        std::uint64_t index = 0;
        /// Unpacked and packed, as the archive claims.
        std::uint64_t size = 0;
        std::uint64_t packedSize = 0;
    };

    /// The stream must outlive the archive, and be no pipe: a zip's table of contents is at its end.
    ZipArchive(std::istream& stream, std::filesystem::path name);

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    /// Null if there is none.
    [[nodiscard]] const Entry* find(std::string_view name) const;
    /// They keep the archive open, and never give more than the entry claims.
    [[nodiscard]] Blocks open(const Entry& entry) const;
    [[nodiscard]] std::string read(const Entry& entry, std::size_t limitInMebibytes) const;

private:
    struct Handle;

    std::filesystem::path name_;
    std::shared_ptr<Handle> handle_;
    std::vector<Entry> entries_;
};

} // namespace launchscope::files
