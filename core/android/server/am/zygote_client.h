#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

#include <string>

namespace launchscope::android {

namespace trait {
inline constexpr Trait usapPool("op.usap.use.differs@usapPool");
} // namespace trait

/// system_server's end of the zygote sockets.
class ZygoteClient : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// Gives the record its pid. False if zygote refuses.
    bool start(ProcessRecord& process);

private:
    [[nodiscard]] std::string argumentsFor(const ProcessRecord& process) const;
    Door<ZygoteSocket> zygoteFor(const ProcessRecord& process);
    bool takesUsap(const ProcessRecord& process);
    bool requestFork(ProcessRecord& process, const Door<ZygoteSocket>& zygote);
};

} // namespace launchscope::android
