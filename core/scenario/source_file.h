#pragma once

#include "core/scenario/scenario.h"

#include <cstddef>
#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>

namespace launchscope::scenario {

/// The limits of a file that a user supplies.
inline constexpr std::size_t maxFileMebibytes = 8;
inline constexpr std::size_t maxResourceMebibytes = 128;
inline constexpr std::size_t maxNesting = 100;

/// The cause to give beyond `maxNesting`.
text::Words nestedTooDeeply();

class ResourceTable;

struct SourceFile {
    /// In UTF-8. Of an APK or a compiled manifest, the manifest.
    std::string text;
    /// An APK's; else null.
    std::shared_ptr<const ResourceTable> resources;
};

/// A file that the user supplied. A guess at its encoding is noted. Throws InputError.
SourceFile readSource(const std::string& path, Notes& notes);
/// `path` is for messages.
SourceFile readSource(std::istream& stream, const std::string& path, Notes& notes);
/// Its text alone.
std::string readSourceFile(const std::string& path, Notes& notes);

/// For a file that a reader has refused: throws InputError if it is another kind of Android file, such as a trace.
void refuseIfForeign(std::string_view firstBytes, const std::string& path);

/// Whether the text is XML rather than YAML.
bool isXml(std::string_view text);

} // namespace launchscope::scenario
