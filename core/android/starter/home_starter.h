#pragma once

#include "core/android/packages/installed.h"
#include "core/android/role.h"

namespace launchscope::android {

/// Finds the home activity of a display, and starts it.
class HomeStarter : public Role {
public:
    using Role::Role;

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
