#pragma once

#include "core/scenario/scenario.h"

#include <cstddef>
#include <string>
#include <string_view>

namespace launchscope::scenario {

/// The limits of a file that a user supplies.
inline constexpr std::size_t maxFileMebibytes = 8;
inline constexpr std::size_t maxNesting = 100;

/// The cause to give beyond `maxNesting`.
text::Words nestedTooDeeply();

/// The text of a file that the user supplied, in UTF-8. A guess at its encoding is noted. Throws InputError.
std::string readSourceFile(const std::string& path, Notes& notes);

/// Whether the text is XML rather than YAML.
bool isXml(std::string_view text);

} // namespace launchscope::scenario
