#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>
#include <utility>

namespace launchscope::files {

/// A file cannot be read or written. `what()` is "path: cause".
class FileError : public std::runtime_error {
public:
    FileError(const std::filesystem::path& file, std::string cause)
        : std::runtime_error(file.string() + ": " + cause), cause_(std::move(cause)) {}

    /// Without the path, such as "Permission denied".
    [[nodiscard]] const std::string& cause() const { return cause_; }

private:
    std::string cause_;
};

} // namespace launchscope::files
