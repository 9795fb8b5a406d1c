#pragma once

#include "core/android/base/role.h"

namespace launchscope::android {

/// How the current process comes by a proxy for a service.
class ServiceLookup : public Role {
public:
    using Role::Role;

    /// Each asks servicemanager the first time, and keeps the answer.
    void activityManager();
    /// On a release without one, the activity manager does its work.
    void taskManager();
    /// Code that is not modelled has asked for it.
    void assumeTaskManager() { world().proxies.emplace(sim().currentProcess(), "activity_task"); }
    /// Always a hop.
    void find(std::string_view name);

private:
    void keep(std::string_view name, sim::Op get, sim::Op create, sim::Op wrap);
};

} // namespace launchscope::android
