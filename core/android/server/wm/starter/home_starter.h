#pragma once

#include "core/android/content/installed.h"
#include "core/android/server/server_role.h"

namespace launchscope::android {

namespace trait {
inline constexpr Trait secondaryHome("op.home.afterUnlock.differs@secondaryHome");
} // namespace trait

/// Finds the home activity of a display, and starts it.
class HomeStarter : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// The intent that the Home key and the system use.
    [[nodiscard]] Intent homeIntent() const;
    /// In factory test mode: looks for the app that takes the place of home.
    bool findFactoryTest();
    /// Whether an activity was started. The Home key may start a home that is under instrumentation.
    bool start(std::size_t display, bool fromHomeKey = false);
    void startOnEmptyDisplays();

private:
    const ActivityInfo* resolveSecondary(const ActivityInfo* primary);
    bool mayStart(const ActivityInfo& home, std::size_t display, bool fromHomeKey);

    const ActivityInfo* factoryTest_ = nullptr;
};

} // namespace launchscope::android
