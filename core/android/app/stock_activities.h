#pragma once

#include "core/android/app/client_activity.h"

namespace launchscope::android {

/// The code of the launcher, FallbackHome and the chooser.
class StockActivities : public AppRole {
public:
    using AppRole::AppRole;

    void loadIcons();
    void launchFromIcon(ClientActivity& launcher, const ComponentName& icon);
    /// FallbackHome's receiver for USER_UNLOCKED.
    void leaveFallbackHome(ClientActivity& fallbackHome);
    /// A home app is chosen with "Always", and anything else with "Just once".
    void startChoice(ClientActivity& chooser, Intent intent, const ComponentName& choice);
};

} // namespace launchscope::android
