#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

/// All that differs between POSIX and Windows. Each has a source file of its own.
namespace launchscope::files {

struct Conversion {
    /// UTF-8, as far as the bytes were valid.
    std::string text;
    bool complete = false;
};

/// Unset if the system does not know the code page.
std::optional<Conversion> fromCodePage(std::string_view bytes, const std::string& codePage);

/// Waits until a file's content, or a folder's list of names, is on the disk. Returns 0 or a value of errno.
int syncToDisk(const std::filesystem::path& path);

/// A signal handler may call it.
void removeAtOnce(const std::filesystem::path::value_type* path);

bool errorStreamIsTerminal();

/// Has the console show UTF-8, and standard input pass every byte.
void prepareStandardStreams();

} // namespace launchscope::files
