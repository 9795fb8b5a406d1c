#pragma once

#include "core/scenario/scenario.h"

#include <string>
#include <string_view>
#include <vector>

namespace launchscope::scenario {

inline constexpr std::string_view defaultScenario = "boot-and-launch";

/// boot, cold-start and boot-and-launch, then the others by name.
std::vector<std::string> builtInNames();

struct Topic {
    /// The catalogue has its title under `topic.<key>`.
    std::string_view key;
    std::vector<std::string> names;
};

/// Every built-in scenario once, the basic ones first.
std::vector<Topic> builtInTopics();

/// A built-in scenario, a scenario file in any encoding, or an APK or its manifest, which means: install it and tap its
/// icon. `package` is for a manifest. A built-in name goes before a file of that name. Throws InputError.
Scenario loadScenario(const std::string& nameOrPath, const std::string& package = {});

} // namespace launchscope::scenario
