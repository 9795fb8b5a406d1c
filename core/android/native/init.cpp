#include "core/android/native/init.h"

#include "core/android/base/timing.h"

namespace launchscope::android {

namespace trait {
/// servicemanager starts at the trigger `init`, and not at `post-fs`.
constexpr Trait managerStartsAtInit("op.manager.main.differs@managerStartsAtInit");
} // namespace trait

namespace {

// Made up, in the order of their forks. zygote's lies between the first two.
constexpr int managerPid = 580;
constexpr int flingerPid = 641;
constexpr int installdPid = 652;
constexpr int animationPid = 663;

} // namespace

void Init::boot() {
    self_ = sim().fork("init.main"_op, "init", 1, 0, [this] {
        runStages();
        runTriggers();
    });
    world().daemons.properties = {sim(), self_, *this};
}

void Init::runStages() {
    sim().leaf("init.firstStage"_op);
    sim().leaf("init.selinux"_op);
    sim().reside("init.secondStage"_op);
    sim().leaf("init.properties"_op);
    sim().leaf("init.propertyService"_op);
    sim().leaf("init.parse"_op);
}

void Init::runTriggers() {
    const std::string_view managersTrigger = holds(trait::managerStartsAtInit) ? "init" : "post-fs";
    for (const std::string_view trigger :
         {"early-init", "init", "late-init", "post-fs", "post-fs-data", "zygote-start", "boot", "nonencrypted"}) {
        const Frame running = sim().call("init.trigger"_op, trigger);
        if (trigger == managersTrigger) {
            startServiceManager();
        } else if (trigger == "zygote-start") {
            const Frame command = sim().call("init.start"_op, "zygote");
            const Frame starting = sim().call("init.startZygote"_op);
            zygote_->start();
        } else if (trigger == "boot") {
            const auto process = startDaemon("init.startClass"_op, "flinger.main"_op, "surfaceflinger", flingerPid,
                                             [this] { flinger_.run(); });
            world().daemons.flinger = {sim(), process, flinger_};
        } else if (trigger == "nonencrypted") {
            startInstalld();
        }
    }
}

trace::ProcessId Init::startDaemon(sim::Op command, sim::Op program, std::string_view name, int pid,
                                   sim::Machine::Work work) {
    const Frame commanding = sim().call(command, name);
    const Frame starting = sim().call("init.startDaemon"_op, name);
    return sim().fork(program, name, pid, 0, std::move(work));
}

void Init::startServiceManager() {
    const auto process = startDaemon("init.start"_op, "manager.main"_op, "servicemanager", managerPid, [this] {
        sim().leaf("manager.open"_op);
        sim().leaf("manager.becomeManager"_op);
        sim().reside("manager.loop"_op);
    });
    world().daemons.serviceManager = {sim(), process, registry_};
}

void Init::startInstalld() {
    const auto process = startDaemon("init.startClass"_op, "installd.main"_op, "installd", installdPid, [this] {
        {
            const Frame publishing = sim().call("installd.publish"_op);
            world().daemons.serviceManager.open("manager.add"_op, "installd")->addService("installd");
        }
        sim().reside("installd.loop"_op);
    });
    world().daemons.installd = {sim(), process, installd_};
}

void Init::set(const std::string& name, const std::string& value) {
    const bool isNews = std::exchange(world().daemons.propertyArea[name], value) != value;
    if (isNews && name == "service.bootanim.exit" && value == "1") {
        // It looks after each of its frames.
        sim().post("animation.checkExit"_op, animation_, [this] { endAnimation(); }, delay::frame);
    }
}

void Init::startBootAnimation() {
    sim().postAndWait("property.startService"_op, self_, [this] {
        const Frame starting = sim().call("init.startDaemon"_op, "bootanim");
        world().daemons.propertyArea["init.svc.bootanim"] = "running";
        animation_ = sim().fork("animation.main"_op, "bootanimation", animationPid, 0, [this] { playAnimation(); });
    });
}

void Init::playAnimation() {
    {
        const Frame waiting = sim().call("animation.wait"_op);
        auto call = world().daemons.serviceManager.open("manager.find"_op, "SurfaceFlinger");
        call.reply(call->checkService("SurfaceFlinger") ? "BpBinder" : "null");
    }
    sim().post("animation.play"_op, animation_,
               [this] { world().daemons.flinger.open("animation.show"_op)->showBootAnimation(true); });
}

void Init::endAnimation() {
    sim().resume(animation_, 0, [this] {
        world().daemons.flinger.open("animation.show"_op)->showBootAnimation(false);
        sim().kill("animation.exit"_op, animation_, "exit", [this] {
            sim().post("init.reap"_op, self_,
                       [this] { world().daemons.propertyArea["init.svc.bootanim"] = "stopped"; });
        });
    });
}

} // namespace launchscope::android
