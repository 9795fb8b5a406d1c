#include "core/android/native/surface_flinger.h"

#include "core/android/base/timing.h"

namespace launchscope::android {

void SurfaceFlinger::run() {
    self_ = sim().currentProcess();
    sim().leaf("flinger.pool"_op);
    {
        const Frame initializing = sim().call("flinger.init"_op);
        sim().post("flinger.startAnimation"_op, self_, [this] {
            const Door<PropertyService>& properties = world().daemons.properties;
            properties.open("property.set"_op, "service.bootanim.exit=0")->set("service.bootanim.exit", "0");
            properties.open("property.control"_op, "ctl.start=bootanim")->startBootAnimation();
        });
    }
    {
        const Frame publishing = sim().call("flinger.publish"_op);
        world().daemons.serviceManager.open("manager.add"_op, "SurfaceFlinger")->addService("SurfaceFlinger");
    }
    sim().reside("flinger.run"_op);
}

void SurfaceFlinger::requestNextVsync(sim::Millis delay, std::function<void()> signalled) {
    sim().post("vsync.signal"_op, self_, std::move(signalled), delay);
}

void SurfaceFlinger::setTransactionState(const Picture& picture) {
    picture_ = picture;
    scheduleFrame();
}

void SurfaceFlinger::showBootAnimation(bool shown) {
    hasAnimation_ = shown;
    scheduleFrame();
}

void SurfaceFlinger::bootFinished() {
    world().daemons.properties.open("property.set"_op, "service.bootanim.exit=1")->set("service.bootanim.exit", "1");
    sim().log("log.stopAnimation"_op);
}

/// One frame serves all that has arrived by then.
void SurfaceFlinger::scheduleFrame() {
    if (sim().isWaiting(frame_)) {
        return;
    }
    frame_ = sim().post(
        "flinger.frame"_op, self_,
        [this] {
            sim().leaf("flinger.latch"_op);
            sim().post("flinger.compose"_op, self_, [this] { present(); });
        },
        delay::composition);
}

void SurfaceFlinger::present() {
    const Picture seen = hasAnimation_ ? Picture{.screen = "bootAnimation"} : picture_;
    const Frame presenting = sim().call("flinger.present"_op, {}, {{"screen", seen.screen}});
    cards().setScreen(seen.screen, seen.showing);
    cards().setChoices(seen.choices);
}

} // namespace launchscope::android
