#pragma once

#include "core/android/server/server_role.h"

#include <cstdint>

namespace launchscope::android {

/// Works out what the user is to see, and tells SurfaceFlinger.
class Screen : public ServerRole {
public:
    /// What lies over all activities.
    enum class Cover : std::uint8_t { Off, FactoryError, None };

    using ServerRole::ServerRole;

    void setCover(Cover cover);
    /// The boot animation has left.
    void enable() { isEnabled_ = true; }
    [[nodiscard]] bool isEnabled() const { return isEnabled_; }
    /// Has the surfaces placed, if that would change anything.
    void refresh();
    /// The end of a placement.
    void apply();

private:
    /// Until the top activity has a window of any kind, the screen keeps what it has.
    [[nodiscard]] Picture wanted() const;

    Picture applied_{.screen = "off"};
    sim::JobId placement_;
    Cover cover_ = Cover::Off;
    bool isEnabled_ = false;
};

} // namespace launchscope::android
