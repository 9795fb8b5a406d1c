#pragma once

#include "core/scenario/scenario.h"

#include <cstddef>
#include <string>
#include <string_view>

namespace launchscope::scenario {

/// The value of the `format` key that is read and written.
inline constexpr int fileFormat = 1;
inline constexpr std::size_t maxSteps = 10'000;

/// Reads YAML or JSON in UTF-8. `origin` names the text in messages, and a `manifest:` is relative to its folder.
/// Throws InputError. Whether the steps name things that are installed is for the engine to say.
Scenario parseScenario(std::string_view text, const std::string& origin);

struct YamlNode;

/// Likewise, for a scenario that stands inside another document.
Scenario scenarioIn(const YamlNode& node, const std::string& origin);

} // namespace launchscope::scenario
