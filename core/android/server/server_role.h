#pragma once

#include "core/android/base/role.h"

namespace launchscope::android {

struct Server;

/// One part of system_server. The parts call each other freely, as Android's services do.
class ServerRole : public Role {
public:
    explicit ServerRole(Server& server);

protected:
    [[nodiscard]] Server& server() const { return *server_; }
    [[nodiscard]] trace::ProcessId self() const;

private:
    Server* server_;
};

} // namespace launchscope::android
