#pragma once

#include "core/scenario/scenario.h"

namespace launchscope::android {

/// Two apps with random activities, and random steps, all of which can be carried out on the release.
/// It draws from RapidCheck, so it can only be called inside a property.
scenario::Scenario randomScenario(int release, bool withFaults);

} // namespace launchscope::android
