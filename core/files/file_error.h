#pragma once

#include "core/text/error.h"

#include <filesystem>
#include <string>
#include <utility>

namespace launchscope::files {

/// A file cannot be read or written. `what()` is "path: cause".
class FileError : public text::Error {
public:
    FileError(const std::filesystem::path& file, text::Words cause) : Error(std::move(cause), file.string() + ": ") {}
    FileError(const std::filesystem::path& file, const std::string& cause)
        : FileError(file, text::untranslated(cause)) {}
};

/// The cause for a value of errno.
text::Words systemCause(int number);

} // namespace launchscope::files
