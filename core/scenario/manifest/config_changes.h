#pragma once

#include "core/scenario/manifest/attributes.h"

namespace launchscope::scenario {

/// An activity's android:configChanges, given as names or as a mask. The order is the same for both.
std::vector<std::string> readConfigChanges(ManifestAttributes& attributes, pugi::xml_node activity);

} // namespace launchscope::scenario
