#pragma once

#include "core/android/server/server_role.h"

namespace launchscope::android {

/// SystemServiceManager: makes a service by reflection, starts it, and lets it publish itself.
class ServiceStarter : public ServerRole {
public:
    using ServerRole::ServerRole;

    void startInstaller();
    /// Nothing, on a release without one.
    void startTaskManager();
    void startActivityManager();
    /// One that the model does no more with.
    void start(std::string_view type, sim::Op make, sim::Op onStart, std::string_view name);
    /// Adds it to servicemanager.
    void publish(std::string_view name);

private:
    void makeAndStart(sim::Op make, sim::Op onStart, std::string_view name);
};

} // namespace launchscope::android
