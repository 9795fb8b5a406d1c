#pragma once

#include "core/scenario/scenario.h"

#include <string>

namespace launchscope::scenario {

/// Text from which parseScenario gives the same scenario. What has its default value is left out.
std::string toYaml(const Scenario& scenario);

} // namespace launchscope::scenario
