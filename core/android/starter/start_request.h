#pragma once

#include "core/android/activities/records.h"

#include <cstdint>
#include <string_view>

namespace launchscope::android {

struct StartRequest {
    Intent intent;
    /// Null for the system and the shell.
    const AppInfo* callingApp = nullptr;
    /// Who started it, in words.
    std::string callerName;
    int callingUid = systemUid;
    ActivityRecord* source = nullptr;
    bool forResult = false;
    std::size_t display = 0;
    /// An empty task, from Recents, that it is to be the root of.
    Task* inTask = nullptr;
};

enum class StartResult : std::uint8_t {
    Success,
    TaskToFront,
    DeliveredToTop,
    IntentNotResolved,
    ClassNotFound,
    ForwardAndRequestConflict,
    /// Not a code on a device, where a SecurityException comes back instead.
    Denied,
};

/// "START_SUCCESS" and so on.
std::string_view nameOf(StartResult result);

} // namespace launchscope::android
