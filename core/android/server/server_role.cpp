#include "core/android/server/server_role.h"

#include "core/android/server/server.h"

namespace launchscope::android {

ServerRole::ServerRole(Server& server) : Role(server.world), server_(&server) {}

trace::ProcessId ServerRole::self() const {
    return server_->process;
}

} // namespace launchscope::android
