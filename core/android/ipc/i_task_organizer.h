#pragma once

#include "core/android/ipc/door.h"
#include "core/android/ipc/tokens.h"

#include <cstdint>

namespace launchscope::android {

enum class StartingWindow : std::uint8_t { None, Splash, Snapshot };

/// SystemUI, on the releases on which it draws starting windows.
class ITaskOrganizer : public Stub {
public:
    virtual void addStartingWindow(ActivityToken token, StartingWindow type) = 0;
};

} // namespace launchscope::android
