#pragma once

#include "core/scenario/manifest/build_settings.h"

namespace launchscope::scenario {

/// The application and its components. `resources` may be null. Throws InputError.
App readApp(const ManifestDocument& document, const ResourceTable* resources, const std::string& path,
            const PackageNames& names, Notes& notes);

} // namespace launchscope::scenario
