#pragma once

#include "core/trace/trace.h"

#include <cstdint>
#include <string_view>

namespace launchscope::diagram {

/// A palette has one colour for each.
enum class Hue : std::uint8_t { Slate, Blue, Ochre, Green, Purple, Teal, Rose, Olive };

/// The system's processes and the launcher have the same hue in every trace; apps take turns at the rest.
Hue hueOf(const trace::Trace& trace, std::string_view processName);

} // namespace launchscope::diagram
