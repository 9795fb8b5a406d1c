#pragma once

#include "core/android/base/role.h"

namespace launchscope::android {

namespace trait {
/// Back reaches an app that targets this release through a callback, and no longer as a key.
inline constexpr Trait backByCallback("op.input.back.differs@backByCallback");
} // namespace trait

/// One part of an app's process. It reaches system_server through the doors alone.
class AppRole : public Role {
public:
    /// For the process that is running now.
    explicit AppRole(World& world) : Role(world), self_(world.machine.currentProcess()) {}

protected:
    [[nodiscard]] trace::ProcessId self() const { return self_; }
    [[nodiscard]] const ServiceManager& system() const { return world().services; }
    [[nodiscard]] bool keepsBackKey(const AppInfo& app) const {
        return holds(trait::backByCallback) && !app.targets(level::android16);
    }

    /// The main thread is about to wait. The user notices, unless the job is cancelled soon enough.
    [[nodiscard]] sim::JobId watchForAnr() const;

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
