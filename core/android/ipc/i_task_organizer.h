#pragma once

#include "core/android/ipc/door.h"
#include "core/android/ipc/tokens.h"

#include <cstdint>

namespace launchscope::android {

enum class StartingWindow : std::uint8_t { None, Splash, Snapshot };

class IKeyguardDrawnCallback : public Stub {
public:
    virtual void onDrawn() = 0;
};

/// SystemUI: its keyguard, and its starting windows on the releases on which it draws those.
class ITaskOrganizer : public Stub {
public:
    virtual void addStartingWindow(ActivityToken token, StartingWindow type) = 0;
    virtual void onScreenTurningOn(const Door<IKeyguardDrawnCallback>& callback) = 0;
};

} // namespace launchscope::android
