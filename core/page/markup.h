#pragma once

#include "core/drawing/canvas.h"

#include <string>
#include <string_view>

namespace launchscope::page {

/// An element with a class. `content` is markup.
std::string element(std::string_view tag, std::string_view style, std::string_view content);
/// Likewise, but `text` is escaped, and there is no element for an empty one.
std::string textElement(std::string_view tag, std::string_view style, std::string_view text);
/// Escaped, with its line breaks, and with the glossary's terms marked.
std::string proseOf(std::string_view text);
/// Makes the hue an element's --hue.
std::string hueAttribute(diagram::Hue hue);

} // namespace launchscope::page
