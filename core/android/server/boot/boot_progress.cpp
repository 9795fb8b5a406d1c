#include "core/android/server/boot/boot_progress.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

namespace launchscope::android {

void BootProgress::onActivityIdle() {
    if (stage_ == Stage::AwaitingHome) {
        const Frame checking = sim().call("boot.check"_op);
        stage_ = Stage::AwaitingAnimation;
        sim().post("boot.finishLater"_op, self(), [this] { finishAndEnableScreen(); });
    }
}

void BootProgress::failFactoryTest() {
    const Frame ensuring = sim().call("boot.ensureCompleted"_op);
    hasFactoryError_ = true;
    stage_ = Stage::AwaitingAnimation;
    finishAndEnableScreen();
}

void BootProgress::finishAndEnableScreen() {
    finishBooting(false);
    const Frame enabling = sim().call("boot.enableScreen"_op);
    sim().log("log.enableScreen"_op);
    const Frame stopping = sim().call("boot.stopAnimation"_op);
    sim().post("boot.animationGone"_op, self(), [this] { onAnimationGone(); }, delay::bootAnimationExit);
}

void BootProgress::onAnimationGone() {
    sim().log("log.bootAnimationDone"_op);
    server().screen.enable();
    server().screen.setCover(hasFactoryError_ ? Screen::Cover::FactoryError : Screen::Cover::None);
    const Frame telling = sim().call("boot.animationComplete"_op);
    finishBooting(true);
}

void BootProgress::finishBooting(bool isAnimationDone) {
    const Frame finishing = sim().call("boot.finish"_op);
    if (!sim().decide("boot.animationDone"_op, isAnimationDone)) {
        return;
    }
    stage_ = Stage::Complete;
    server().systemServer.enterPhase("1000 BOOT_COMPLETED");
    if (!sim().decide("boot.isFactoryTest"_op, world().scenario.device.factoryTest)) {
        server().user.finishBoot();
    }
}

} // namespace launchscope::android
