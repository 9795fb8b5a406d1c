#pragma once

#include "core/android/app/app_role.h"

namespace launchscope::android {

class SplashScreens : public AppRole, public ITaskOrganizer {
public:
    using AppRole::AppRole;

    void addStartingWindow(ActivityToken token, StartingWindow type) override;
    void onScreenTurningOn(const Door<IKeyguardDrawnCallback>& callback) override;
};

/// What the lock screen, a notification and the Recents screen ask for. Their windows are not modelled.
class SystemUi : public AppRole {
public:
    using AppRole::AppRole;

    void submitCredential();
    void sendPendingIntent(const AppInfo& creator, const std::vector<Intent>& intents);
    void openTask(int task);
    void removeTask(int task);
};

} // namespace launchscope::android
