#pragma once

#include "core/trace/history.h"

#include <cstdint>
#include <fmt/format.h>
#include <string>

namespace launchscope::android {

/// All that an app has of one of system_server's ActivityRecords.
struct ActivityToken {
    /// What the event log knows it by.
    std::uint32_t identity = 0;
    /// Its card in the inspector.
    trace::EntityId card = trace::none;

    [[nodiscard]] std::string hex() const { return fmt::format("{:x}", identity); }
};

/// Likewise for a ServiceRecord.
struct ServiceToken {
    std::size_t number = 0;
    trace::EntityId card = trace::none;
};

} // namespace launchscope::android
