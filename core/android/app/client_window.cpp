#include "core/android/app/client_window.h"

#include "core/android/base/timing.h"

#include <utility>

namespace launchscope::android {

void ClientWindow::add() {
    if (std::exchange(isAdded_, true)) {
        requestFrame();
        return;
    }
    const Frame adding = sim().call("window.add"_op);
    {
        const Frame scheduling = sim().call("window.requestLayout"_op);
        requestFrame();
    }
    system()
        .windowSession.open("window.addToDisplay"_op, {}, {{"activity", activity_.name()}})
        ->addToDisplay(activity_.token, {sim(), self(), *this});
}

IWindowSession::WindowState ClientWindow::state() const {
    return system().windowSession.open("window.askState"_op)->stateOf(activity_.token);
}

void ClientWindow::requestFrame() {
    if (isAdded_ && !state().isOnScreen && !sim().isWaiting(frame_)) {
        frame_ =
            sim().post("frame.traverse"_op, self(), [this] { draw(); }, delay::frame, {{"activity", activity_.name()}});
    }
}

void ClientWindow::remove() {
    sim().cancel(frame_);
    isAdded_ = false;
}

void ClientWindow::draw() {
    if (!state().isAppVisible) {
        return;
    }
    {
        const Frame asking = sim().call("frame.askSurface"_op);
        auto relayout = system().windowSession.open("frame.relayout"_op);
        relayout.reply("Surface");
    }
    const Frame drawing = sim().call("frame.draw"_op);
    sim().leaf("frame.paint"_op);
    frame_ = sim().post("frame.complete"_op, self(), [this] { reportDrawn(); });
}

void ClientWindow::reportDrawn() {
    const Frame reporting = sim().call("frame.report"_op);
    system()
        .windowSession.open("frame.finish"_op, {}, {{"activity", activity_.name()}})
        ->finishDrawing(activity_.token);
}

} // namespace launchscope::android
