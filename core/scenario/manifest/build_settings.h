#pragma once

#include "core/scenario/manifest/attributes.h"

/// What a manifest may leave to the app's build.
namespace launchscope::scenario {

struct PackageNames {
    std::string applicationId;
    std::string codeNamespace;
};

/// `given`, unless it is empty, is the application ID.
PackageNames packageNamesOf(const ManifestDocument& document, const std::string& path, const std::string& given,
                            Notes& notes);

/// 0 if it cannot be known.
int targetSdkVersionOf(const ManifestDocument& document, ManifestAttributes& attributes, const std::string& path,
                       Notes& notes);

} // namespace launchscope::scenario
