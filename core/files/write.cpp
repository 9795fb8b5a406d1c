#include "core/files/write.h"

#include "core/files/platform.h"

#include <fmt/format.h>

#include <cerrno>
#include <fstream>
#include <random>
#include <system_error>
#include <utility>

namespace launchscope::files {

namespace fs = std::filesystem;

namespace {

/// Where the links lead, whether or not anything is there yet.
fs::path behindLinks(const fs::path& file) {
    constexpr int mostLinks = 40;
    fs::path target = file;
    std::error_code ignored;
    for (int links = 0; fs::is_symlink(target, ignored); ++links) {
        if (links == mostLinks) {
            throw FileError(file, systemCause(ELOOP));
        }
        target = target.parent_path() / fs::read_symlink(target, ignored);
    }
    return target;
}

} // namespace

StagedFile::StagedFile(const fs::path& file, std::string_view content)
    : StagedFile(file, [content](std::ostream& out) { out << content; }) {}

StagedFile::StagedFile(const fs::path& file, const std::function<void(std::ostream&)>& write)
    : file_(file), target_(behindLinks(file)) {
    std::error_code ignored;
    const fs::file_status existing = fs::status(file, ignored);
    if (fs::exists(existing)) {
        if (!fs::is_regular_file(existing)) {
            throw FileError(file, fs::is_directory(existing) ? text::words("error.file.folder")
                                                             : text::words("error.file.irregular"));
        }
        // A rename asks only for the folder's permission, and would replace a write-protected file.
        if (!std::ofstream(file, std::ios::app)) {
            throw FileError(file, systemCause(errno));
        }
    }
    std::random_device random;
    staged_ = target_.parent_path() / fmt::format(".launchscope-{:08x}{:08x}.tmp", random(), random());
    marked_ = std::make_unique<RemovedIfInterrupted>(staged_);
    std::ofstream stream(staged_, std::ios::binary);
    if (stream) {
        if (fs::exists(existing)) {
            fs::permissions(staged_, existing.permissions(), ignored);
        }
        try {
            write(stream);
        } catch (...) {
            stream.close();
            discard();
            throw;
        }
        stream.close();
    }
    // Without the sync, a power cut could leave the new name with no content.
    if (const int failure = stream ? syncToDisk(staged_) : errno; failure != 0 || !stream) {
        discard();
        throw FileError(file, systemCause(failure));
    }
}

StagedFile::StagedFile(StagedFile&& other) noexcept
    : file_(std::move(other.file_)), target_(std::move(other.target_)), staged_(std::exchange(other.staged_, {})),
      marked_(std::move(other.marked_)) {}

StagedFile::~StagedFile() {
    discard();
}

void StagedFile::commit() {
    std::error_code error;
    fs::rename(staged_, target_, error);
    if (error) {
        throw FileError(file_, systemCause(error.default_error_condition().value()));
    }
    staged_.clear();
    syncToDisk(target_.parent_path() / ".");
}

void StagedFile::discard() noexcept {
    if (std::error_code ignored; !staged_.empty()) {
        fs::remove(staged_, ignored);
    }
}

void writeFile(const fs::path& file, std::string_view content) {
    StagedFile(file, content).commit();
}

} // namespace launchscope::files
