#pragma once

#include "core/android/base/role.h"
#include "core/android/native/surface_flinger.h"
#include "core/android/native/zygote.h"

namespace launchscope::android {

/// Process 1: it goes through its stages and triggers, starts the native services, and keeps the properties.
class Init : public Role, public PropertyService {
public:
    Init(World& world, Zygote& zygote) : Role(world), zygote_(&zygote), flinger_(world) {}

    void boot();

    void set(const std::string& name, const std::string& value) override;
    void startBootAnimation() override;

private:
    /// servicemanager's table.
    class Registry : public IServiceManager {
    public:
        void addService(std::string_view name) override { names_.emplace(name); }
        bool checkService(std::string_view name) override { return names_.contains(name); }

    private:
        std::set<std::string, std::less<>> names_;
    };

    void runStages();
    void runTriggers();
    /// `command` has the frames of the rc file's command, and `program` those of the new process.
    trace::ProcessId startDaemon(sim::Op command, sim::Op program, std::string_view name, int pid,
                                 sim::Machine::Work work);
    void startServiceManager();
    void startInstalld();
    void playAnimation();
    void endAnimation();

    Zygote* zygote_;
    SurfaceFlinger flinger_;
    Registry registry_;
    IInstalld installd_;
    trace::ProcessId self_ = trace::none;
    trace::ProcessId animation_ = trace::none;
};

} // namespace launchscope::android
