#pragma once

#include "core/scenario/manifest/attributes.h"

namespace launchscope::scenario {

IntentFilter readFilter(const ManifestDocument& document, ManifestAttributes& attributes, pugi::xml_node element);

/// It has the action MAIN and this category, which is given without Android's prefix.
bool handlesMain(const IntentFilter& filter, std::string_view category);

} // namespace launchscope::scenario
