#pragma once

#include <cstdint>
#include <string_view>

namespace launchscope::android {

enum class StartResult : std::uint8_t {
    Success,
    TaskToFront,
    DeliveredToTop,
    IntentNotResolved,
    ClassNotFound,
    ForwardAndRequestConflict,
    /// Not a code on a device, where a SecurityException comes back instead.
    Denied,
    /// An app may not start it from the background. It is told of success all the same.
    Aborted,
    /// It has to wait, because the user has just pressed Home.
    SwitchesCanceled,
};

/// "START_SUCCESS" and so on.
std::string_view nameOf(StartResult result);

} // namespace launchscope::android
