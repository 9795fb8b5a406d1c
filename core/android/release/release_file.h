#pragma once

#include "core/android/release/release.h"

namespace launchscope::android {

/// Reads a release's file, those that it extends, its source lines and the levels of detail; docs/releases.md has
/// the format. These files are compiled in, so a mistake in one throws std::logic_error.
Release readRelease(int number);

} // namespace launchscope::android
