#include "core/android/app/system_ui.h"

#include "core/android/base/timing.h"

namespace launchscope::android {

namespace trait {
constexpr Trait opensTaskWithoutHop("op.recents.offload.differs@opensTaskWithoutHop");
} // namespace trait

void SplashScreens::addStartingWindow(ActivityToken token, StartingWindow type) {
    system().windowSession.open("splash.addWindow"_op)->addStartingWindow(token, type);
}

void SplashScreens::onScreenTurningOn(const Door<IKeyguardDrawnCallback>& callback) {
    callback.open("boot.keyguardReply"_op)->onDrawn();
}

void SystemUi::submitCredential() {
    const auto call = system().lockSettings.open("user.checkCredential"_op);
    call->checkCredential();
    sim().linger(call.frame(), delay::app); // it is answered once the user is unlocked
}

void SystemUi::sendPendingIntent(const AppInfo& creator, const std::vector<Intent>& intents) {
    sim().post("notification.offload"_op, self(), [manager = system().activityManager, &creator, intents] {
        manager
            .open(intents.size() == 1 ? "start.fromNotification"_op : "starts.fromNotification"_op, {},
                  {{"component", intents.back().component.flat()}})
            ->sendIntentSender(creator, intents);
    });
}

void SystemUi::openTask(int task) {
    const auto open = [manager = system().activityTaskManager, task] {
        manager.open("recents.open"_op, {}, {{"task", std::to_string(task)}})->startActivityFromRecents(task);
    };
    if (holds(trait::opensTaskWithoutHop)) {
        open();
    } else {
        sim().post("recents.offload"_op, self(), open);
    }
}

void SystemUi::removeTask(int task) {
    sim().post("recents.offload"_op, self(), [manager = system().activityTaskManager, task] {
        manager.open("recents.remove"_op, {}, {{"task", std::to_string(task)}})->removeTask(task);
    });
}

} // namespace launchscope::android
