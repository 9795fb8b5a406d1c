#pragma once

#include "core/scenario/scenario.h"

#include <string>
#include <string_view>

namespace launchscope::scenario {

class ResourceTable;

/// The app that an AndroidManifest.xml declares. `package`, unless it is empty, is its application ID. What cannot be
/// known or is not modelled goes into `notes`. `resources` are an APK's. Throws InputError.
App parseManifest(std::string_view text, const std::string& path, const std::string& package, Notes& notes,
                  const ResourceTable* resources = nullptr);

/// Installs that app and taps its icon; a home app without one is booted into.
Scenario scenarioForManifest(std::string_view text, const std::string& path, const std::string& package,
                             const ResourceTable* resources = nullptr);

} // namespace launchscope::scenario
