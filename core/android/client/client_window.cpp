#include "core/android/client/client_window.h"

#include "core/android/device.h"
#include "core/android/timing.h"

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
    const Frame calling = sim().send("window.addToDisplay"_op, server(), {}, {{"activity", record_->name()}});
}

void ClientWindow::requestFrame() {
    if (isAdded_ && !record_->drawn && !sim().isWaiting(frame_)) {
        frame_ = sim().post("frame.traverse"_op, process_, [this] { draw(); }, delay::frame,
                            {{"activity", record_->name()}});
    }
}

void ClientWindow::remove() {
    sim().cancel(frame_);
    isAdded_ = false;
}

void ClientWindow::draw() {
    if (!record_->visible) {
        return;
    }
    {
        const Frame asking = sim().call("frame.askSurface"_op);
        Frame relayout = sim().send("frame.relayout"_op, server());
        relayout.reply("Surface");
    }
    const Frame drawing = sim().call("frame.draw"_op);
    sim().leaf("frame.paint"_op);
    const Frame reporting = sim().call("frame.report"_op);
    const Frame finished = sim().send("frame.finish"_op, server(), {}, {{"activity", record_->name()}});
    device().windows.onFinishDrawing(*record_);
}

} // namespace launchscope::android
