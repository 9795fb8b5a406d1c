#pragma once

#include "core/scenario/scenario.h"

#include <vector>

namespace launchscope::android {

inline constexpr const char* launcherPackage = "com.android.launcher3";
inline constexpr const char* settingsPackage = "com.android.settings";
inline constexpr const char* systemUiPackage = "com.android.systemui";
inline constexpr const char* fallbackHomeClass = "com.android.settings.FallbackHome";
inline constexpr const char* systemUiServiceName = ".SystemUIService";

/// The launcher, Settings and SystemUI, with the attributes that matter here.
std::vector<scenario::App> stockApps();

/// The package "android", which holds the chooser. Every device has it.
scenario::App frameworkApp();

} // namespace launchscope::android
