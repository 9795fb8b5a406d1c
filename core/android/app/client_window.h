#pragma once

#include "core/android/app/app_role.h"

namespace launchscope::android {

/// An activity's window, in the app's process.
class ClientWindow : public AppRole, public IWindow {
public:
    ClientWindow(World& world, const ActivityIdentity& activity) : AppRole(world), activity_(activity) {}

    /// Hands the window to the window manager, the first time.
    void add();
    /// It draws at the next frame signal, if it is to be seen and is not on the screen yet.
    void requestFrame();
    void remove();
    void dispatchAppVisibility() override { requestFrame(); }

private:
    [[nodiscard]] IWindowSession::WindowState state() const;
    void draw();
    void reportDrawn();

    ActivityIdentity activity_;
    bool isAdded_ = false;
    sim::JobId frame_;
};

} // namespace launchscope::android
