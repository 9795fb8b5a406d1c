#pragma once

#include "core/android/content/intent.h"
#include "core/scenario/app.h"

#include <vector>

namespace launchscope::android {

/// The activity's filters with full names, and the ones that `launcher` and `home` stand for.
std::vector<scenario::IntentFilter> filtersOf(const scenario::Activity& activity);

std::vector<scenario::IntentFilter> withFullNames(std::vector<scenario::IntentFilter> filters);

/// The action, category and data tests.
bool matches(const scenario::IntentFilter& filter, const Intent& intent);

/// Whether an intent that names the activity passes those tests for one of its filters, or it has no filter.
bool admitsExplicit(const std::vector<scenario::IntentFilter>& filters, const Intent& intent);

/// No app may win these by its priority.
bool hasProtectedAction(const scenario::IntentFilter& filter);

bool hasCategory(const scenario::IntentFilter& filter, const std::string& category);

} // namespace launchscope::android
