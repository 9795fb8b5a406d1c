#pragma once

#include "core/files/file_error.h"
#include "core/files/interruption.h"

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <memory>
#include <string_view>

namespace launchscope::files {

/// New content that waits beside its file. Stage several and then commit each, to write all of them or none.
class StagedFile {
public:
    /// Throws FileError. A link is followed, also to nowhere, and an existing file keeps its permissions.
    StagedFile(const std::filesystem::path& file, std::string_view content);
    /// Likewise, for content that is written as it is made. Whatever `write` throws leaves nothing behind.
    StagedFile(const std::filesystem::path& file, const std::function<void(std::ostream&)>& write);
    StagedFile(StagedFile&& other) noexcept;
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;
    StagedFile& operator=(StagedFile&&) = delete;
    /// Discards the content unless it was committed.
    ~StagedFile();

    /// Puts the content in the file's place, in one step. Throws FileError.
    void commit();

private:
    void discard() noexcept;

    std::filesystem::path file_;
    std::filesystem::path target_;
    std::filesystem::path staged_;
    std::unique_ptr<RemovedIfInterrupted> marked_;
};

/// Writes the whole file, or throws FileError and leaves it as it was.
void writeFile(const std::filesystem::path& file, std::string_view content);

} // namespace launchscope::files
