#pragma once

#include "core/scenario/scenario.h"

#include <vector>

namespace launchscope::android {

inline constexpr const char* launcherPackage = "com.android.launcher3";
inline constexpr const char* settingsPackage = "com.android.settings";
inline constexpr const char* systemUiPackage = "com.android.systemui";
inline constexpr const char* frameworkPackage = "android";
inline constexpr const char* chooserClass = "com.android.internal.app.ResolverActivity";
inline constexpr const char* fallbackHomeClass = "com.android.settings.FallbackHome";
inline constexpr const char* systemUiServiceName = ".SystemUIService";

/// The scenario's apps, then the launcher, Settings and SystemUI unless it replaces them or leaves them out.
std::vector<scenario::App> withStockApps(const scenario::Scenario& scenario);

/// The package "android", which holds the chooser. Every device has it.
scenario::App frameworkApp();

} // namespace launchscope::android
