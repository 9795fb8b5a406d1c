#pragma once

#include "core/android/base/role.h"

namespace launchscope::android {

/// Sends the frame signal, and puts the windows on the screen. Nothing else changes what the user sees.
class SurfaceFlinger : public Role, public ISurfaceComposer {
public:
    using Role::Role;

    void run();

    void requestNextVsync(sim::Millis delay, std::function<void()> signalled) override;
    void setTransactionState(const Picture& picture) override;
    void showBootAnimation(bool shown) override;
    void bootFinished() override;

private:
    void scheduleFrame();
    void present();

    trace::ProcessId self_ = trace::none;
    Picture picture_{.screen = "off"};
    bool hasAnimation_ = false;
    sim::JobId frame_;
};

} // namespace launchscope::android
