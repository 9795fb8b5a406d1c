#pragma once

#include "core/scenario/manifest/resource_table.h"

namespace launchscope::scenario {

/// Whether an activity with this theme lets the one beneath show: it is translucent or floating. Unset if that depends
/// on the device, or on resources that are not at hand. `resources` may be null.
std::optional<bool> showsWhatIsBeneath(std::string_view theme, const ResourceTable* resources);

} // namespace launchscope::scenario
