#pragma once

#include "core/scenario/scenario.h"

#include <string>

namespace launchscope::scenario {

/// The text of a file that the user supplied, in UTF-8. A guess at its encoding is noted. Throws InputError.
std::string readSourceFile(const std::string& path, Notes& notes);

/// Whether the text is XML rather than YAML.
bool isXml(std::string_view text);

} // namespace launchscope::scenario
