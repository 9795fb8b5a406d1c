#pragma once

#include "core/scenario/manifest/attributes.h"

namespace launchscope::scenario {

/// Notes what Android would refuse to install, and what it would pass over although its author meant something by it.
void reviewManifest(const ManifestDocument& document, ManifestAttributes& attributes, const std::string& codeNamespace,
                    int targetSdkVersion);

} // namespace launchscope::scenario
