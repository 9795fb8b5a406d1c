#include "core/android/app/system_ui.h"

namespace launchscope::android {

void SplashScreens::addStartingWindow(ActivityToken token, StartingWindow type) {
    system().windowSession.open("splash.addWindow"_op)->addStartingWindow(token, type);
}

void SystemUi::submitCredential() {
    system().lockSettings.open("user.checkCredential"_op)->checkCredential();
}

void SystemUi::sendPendingIntent(const AppInfo& creator, const Intent& intent) {
    system()
        .activityManager.open("start.fromNotification"_op, {}, {{"component", intent.component.flat()}})
        ->sendIntentSender(creator, intent);
}

void SystemUi::openTask(int task) {
    system()
        .activityTaskManager.open("recents.open"_op, {}, {{"task", std::to_string(task)}})
        ->startActivityFromRecents(task);
}

void SystemUi::removeTask(int task) {
    system().activityTaskManager.open("recents.remove"_op, {}, {{"task", std::to_string(task)}})->removeTask(task);
}

} // namespace launchscope::android
