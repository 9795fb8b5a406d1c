#pragma once

#include "core/android/server/server_role.h"

#include <cstdint>

namespace launchscope::android {

/// Works out what the user sees.
class Screen : public ServerRole {
public:
    /// What lies over all activities.
    enum class Cover : std::uint8_t { Off, BootAnimation, FactoryError, None };

    using ServerRole::ServerRole;

    void setCover(Cover cover);
    /// The boot animation has left.
    void enable() { isEnabled_ = true; }
    [[nodiscard]] bool isEnabled() const { return isEnabled_; }
    /// Until the top activity has a window of any kind, the screen keeps what it has.
    void refresh();

private:
    Cover cover_ = Cover::Off;
    bool isEnabled_ = false;
};

} // namespace launchscope::android
