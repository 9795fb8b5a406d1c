#pragma once

#include "core/android/processes/process_record.h"
#include "core/android/role.h"

#include <string>

namespace launchscope::android {

/// system_server's end of the zygote sockets.
class ZygoteClient : public Role {
public:
    using Role::Role;

    /// Gives the record its pid. False if zygote refuses.
    bool start(ProcessRecord& process);

private:
    [[nodiscard]] std::string argumentsFor(const ProcessRecord& process) const;
    trace::ProcessId zygoteFor(const ProcessRecord& process);
    bool takesUsap(const ProcessRecord& process);
    bool requestFork(ProcessRecord& process, trace::ProcessId zygote);
};

} // namespace launchscope::android
