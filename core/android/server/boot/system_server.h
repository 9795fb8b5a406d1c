#pragma once

#include "core/android/server/server_role.h"

namespace launchscope::android {

/// system_server's main thread, from main to its loop. Of the services, only the main ones are started.
class SystemServer : public ServerRole {
public:
    using ServerRole::ServerRole;

    void run();
    /// Tells all services that boot has reached the phase.
    void enterPhase(std::string_view phase);

private:
    void publishDoors();
    void startBootstrapServices();
    void startWatchdog();
    void startCoreServices();
    void startOtherServices();
    void startWindowManager();
    void systemReady();
    void startSystemUi();
};

} // namespace launchscope::android
