#pragma once

#include <string>
#include <string_view>

namespace launchscope::scenario {

bool isCompiledXml(std::string_view firstBytes);

/// The manifest of an APK as text, with each element on the line that it had before it was compiled. Throws InputError.
std::string textOfCompiledXml(std::string_view bytes, const std::string& path);

} // namespace launchscope::scenario
