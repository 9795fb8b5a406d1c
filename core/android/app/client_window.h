#pragma once

#include "core/android/app/app_role.h"

namespace launchscope::android {

/// An activity's window, in the app's process.
class ClientWindow : public AppRole, public IWindow {
public:
    ClientWindow(World& world, const ActivityIdentity& activity) : AppRole(world), activity_(activity) {}

    /// setContentView, of a layout or else of a view that is ready.
    void setContent(bool inflates);
    /// Hands the window to the window manager, the first time.
    void add();
    /// It draws at the next frame signal, if it is to be seen and is not on the screen yet.
    void requestFrame();
    void remove();
    /// The next instance of the activity takes it over, with its DecorView.
    void preserve() { keepsDecor_ = isAdded_; }
    /// These take an event from the input channel. The view that is touched posts its click as `click`.
    void onTouch(sim::Op click, sim::Machine::Work listener, const sim::Machine::Work& acknowledge);
    void onBackKey(const sim::Machine::Work& listener, const sim::Machine::Work& acknowledge);

    void dispatchAppVisibility() override { requestFrame(); }

private:
    [[nodiscard]] IWindowSession::WindowState state() const;
    /// `request` is the hop to SurfaceFlinger, which has frames only where its callers are modelled.
    void awaitVsync(sim::Op request);
    void scheduleTraversal();
    void traverse();
    void measure();
    void draw();
    void render();
    void reportDrawn();

    ActivityIdentity activity_;
    bool isAdded_ = false;
    bool isAttached_ = false;
    bool keepsDecor_ = false;
    /// A frame is on its way, from the request for a signal to the report.
    bool isDrawing_ = false;
    bool hasSurface_ = false;
};

} // namespace launchscope::android
