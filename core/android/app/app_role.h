#pragma once

#include "core/android/base/role.h"

namespace launchscope::android {

/// One part of an app's process. It reaches system_server through the doors alone.
class AppRole : public Role {
public:
    /// For the process that is running now.
    explicit AppRole(World& world) : Role(world), self_(world.machine.currentProcess()) {}

protected:
    [[nodiscard]] trace::ProcessId self() const { return self_; }
    [[nodiscard]] const ServiceManager& system() const { return world().services; }

private:
    trace::ProcessId self_;
};

/// What an activity is told of itself when it is launched.
struct ActivityIdentity {
    ActivityToken token;
    const ActivityInfo* info = nullptr;
    bool isHome = false;

    [[nodiscard]] std::string_view name() const { return info->target.simpleName(); }
};

} // namespace launchscope::android
