#pragma once

#include "core/scenario/manifest/resource_table.h"

namespace launchscope::scenario {

/// Each is unset if it depends on the device, or on resources that are not at hand.
struct ThemeTraits {
    /// It is translucent or floating.
    std::optional<bool> showsWhatIsBeneath;
    std::optional<bool> noDisplay;
};

/// `resources` may be null.
ThemeTraits traitsOfTheme(std::string_view theme, const ResourceTable* resources);

} // namespace launchscope::scenario
