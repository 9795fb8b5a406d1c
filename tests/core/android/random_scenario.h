#pragma once

#include "core/scenario/scenario.h"

namespace launchscope::android {

struct Ingredients {
    bool faults = false;
    /// Apps act in their callbacks, and the steps are of every kind.
    bool deeds = false;
};

/// Two apps with random activities, and random steps, all of which can be carried out on the release.
/// It draws from RapidCheck, so it can only be called inside a property.
scenario::Scenario randomScenario(int release, const Ingredients& with);

} // namespace launchscope::android
