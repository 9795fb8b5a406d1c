#include "core/android/server/boot/boot_progress.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

namespace launchscope::android {

namespace trait {
/// The window manager tells SurfaceFlinger, which ends the boot animation. Otherwise it sets the property itself.
constexpr Trait flingerEndsAnimation("op.flinger.bootFinished.differs@!flingerEndsAnimation");
} // namespace trait

void BootProgress::onActivityIdle() {
    if (stage_ == Stage::AwaitingHome) {
        const Frame checking = sim().call("boot.check"_op);
        stage_ = Stage::AwaitingWindows;
        sim().post("boot.finishLater"_op, self(), [this] { finishAndEnableScreen(); });
    }
}

void BootProgress::failFactoryTest() {
    const Frame ensuring = sim().call("boot.ensureCompleted"_op);
    hasFactoryError_ = true;
    stage_ = Stage::AwaitingWindows;
    finishAndEnableScreen();
}

void BootProgress::finishAndEnableScreen() {
    finishBooting(false);
    const Frame enabling = sim().call("boot.enableScreen"_op);
    sim().log("log.enableScreen"_op);
    const Frame awaiting = sim().call("boot.awaitScreen"_op);
    bootTimeout_ = sim().post("boot.timeout"_op, self(), [this] { tryEnableScreen(true); }, timeout::boot);
    askKeyguard();
    tryEnableScreen(false);
}

void BootProgress::askKeyguard() {
    const Frame turningOn = sim().call("boot.policyBooted"_op);
    keyguardTimeout_ =
        sim().post("boot.keyguardTimeout"_op, self(), [this] { finishKeyguardDrawn(); }, timeout::keyguard);
    if (const ProcessRecord* systemUi = server().processes.attachedMainOf(systemUiPackage)) {
        const Frame calling = sim().call("boot.callKeyguard"_op);
        systemUi->organizer.open("boot.askKeyguard"_op)->onScreenTurningOn({sim(), self(), *this});
    }
}

void BootProgress::onDrawn() {
    sim().post("boot.keyguardDrawn"_op, self(), [this] { finishKeyguardDrawn(); });
}

void BootProgress::finishKeyguardDrawn() {
    sim().cancel(keyguardTimeout_);
    hasKeyguardDrawn_ = true;
    sim().post("boot.windowsDrawn"_op, self(),
               [this] { sim().post("boot.retry"_op, self(), [this] { tryEnableScreen(false); }); });
}

void BootProgress::onWindowShown() {
    if (stage_ == Stage::AwaitingWindows) {
        const Frame asking = sim().call("boot.windowShown"_op);
        sim().post("boot.retry"_op, self(), [this] { tryEnableScreen(false); });
    }
}

void BootProgress::tryEnableScreen(bool isForced) {
    if (stage_ != Stage::AwaitingWindows) {
        return;
    }
    const Frame trying = sim().call("boot.stopAnimation"_op);
    sim().leaf("boot.checkKeyguard"_op);
    if (!sim().decide("boot.keyguardReady"_op, hasKeyguardDrawn_)) {
        return;
    }
    if (!isForced) {
        const Frame checking = sim().call("boot.checkWindows"_op);
        const ActivityRecord* top = server().tasks.mainDisplay().top();
        if (!sim().decide("boot.windowsReady"_op, top != nullptr && top->drawn)) {
            return;
        }
    }
    stage_ = Stage::AwaitingAnimation;
    sim().cancel(bootTimeout_);
    server().screen.setCover(hasFactoryError_ ? Screen::Cover::FactoryError : Screen::Cover::None);
    if (holds(trait::flingerEndsAnimation)) {
        tellFlinger();
    } else {
        const Frame setting = sim().call("boot.setExit"_op);
        world()
            .daemons.properties.open("property.set"_op, "service.bootanim.exit=1")
            ->set("service.bootanim.exit", "1");
    }
    if (isForced || !checkAnimation()) {
        onAnimationGone();
    }
}

void BootProgress::tellFlinger() {
    const Frame telling = sim().call("boot.tellFlinger"_op);
    world().daemons.flinger.open("flinger.bootFinished"_op)->bootFinished();
}

bool BootProgress::checkAnimation() {
    sim().leaf("boot.checkAnimation"_op);
    if (!sim().decide("boot.animationRuns"_op, world().daemons.propertyArea["init.svc.bootanim"] == "running")) {
        return false;
    }
    sim().post(
        "boot.animationGone"_op, self(),
        [this] {
            if (!checkAnimation()) {
                onAnimationGone();
            }
        },
        delay::bootAnimationExit);
    return true;
}

void BootProgress::onAnimationGone() {
    if (!holds(trait::flingerEndsAnimation)) {
        tellFlinger();
    }
    sim().log("log.bootAnimationDone"_op);
    server().screen.enable();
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
