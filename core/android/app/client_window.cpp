#include "core/android/app/client_window.h"

#include "core/android/base/timing.h"

#include <utility>

namespace launchscope::android {

namespace trait {
/// The traversal that gets a new surface also draws on it, and does not leave that to the next.
constexpr Trait drawsOnNewSurface("op.frame.newSurface.differs@drawsOnNewSurface");
/// Before it reports its first frame, the main thread waits until RenderThread has finished it.
constexpr Trait staysForGpu("op.render.run.differs@!staysForGpu");
} // namespace trait

void ClientWindow::setContent(bool inflates) {
    const Frame setting = sim().call("content.set"_op, {}, {{"activity", activity_.name()}});
    {
        const Frame installing = sim().call("content.installDecor"_op);
        if (!std::exchange(keepsDecor_, false)) {
            sim().leaf("content.createDecor"_op);
        }
        sim().leaf("content.generateLayout"_op);
    }
    if (inflates) {
        const Frame inflating = sim().call("content.inflate"_op);
        sim().leaf("content.createView"_op);
        const Frame descending = sim().call("content.inflateChildren"_op);
        sim().leaf("content.createView"_op);
    }
}

void ClientWindow::add() {
    if (std::exchange(isAdded_, true)) {
        requestFrame();
        return;
    }
    {
        const Frame addingView = sim().call("window.addView"_op);
        sim().leaf("window.createRoot"_op);
        const Frame adding = sim().call("window.add"_op);
        sim().leaf("window.createRenderer"_op);
        {
            const Frame scheduling = sim().call("window.requestLayout"_op);
            scheduleTraversal();
        }
        system()
            .windowSession.open("window.addToDisplay"_op, {}, {{"activity", activity_.name()}})
            ->addToDisplay(activity_.token, {sim(), self(), *this});
        sim().leaf("window.listen"_op);
    }
    sim().leaf("window.makeVisible"_op);
}

IWindowSession::WindowState ClientWindow::state() const {
    return system().windowSession.open("window.askState"_op)->stateOf(activity_.token);
}

void ClientWindow::requestFrame() {
    if (isAdded_ && !state().isOnScreen && !isDrawing_) {
        awaitVsync("vsync.requestUnseen"_op);
    }
}

void ClientWindow::scheduleTraversal() {
    sim().leaf("window.barrier"_op);
    const Frame scheduling = sim().call("vsync.schedule"_op);
    awaitVsync("vsync.request"_op);
}

void ClientWindow::awaitVsync(sim::Op request) {
    isDrawing_ = true;
    const auto receive = [this] {
        if (isAdded_) {
            sim().post("frame.traverse"_op, self(), [this] { traverse(); }, 0, {{"activity", activity_.name()}});
        }
    };
    // Either way the first frame is done before the thread goes idle.
    const sim::Millis wait = holds(trait::drawsOnNewSurface) ? delay::frame : delay::frame / 2;
    world().daemons.flinger.open(request)->requestNextVsync(
        wait, [this, receive] { sim().post("vsync.receive"_op, self(), receive); });
}

void ClientWindow::remove() {
    if (!keepsDecor_) {
        isAdded_ = isAttached_ = hasSurface_ = false;
    }
}

void ClientWindow::traverse() {
    if (!isAdded_ || !state().isAppVisible) {
        isDrawing_ = hasSurface_ = false;
        return;
    }
    if (!std::exchange(isAttached_, true)) {
        sim().leaf("frame.attach"_op);
    }
    if (std::exchange(hasSurface_, true)) {
        draw();
        return;
    }
    measure();
    {
        const Frame asking = sim().call("frame.askSurface"_op);
        {
            auto call = system().windowSession.open("frame.relayout"_op);
            call->relayout();
            call.reply("Surface");
        }
        sim().leaf("frame.createQueue"_op);
    }
    {
        const Frame placing = sim().call("frame.layout"_op);
        sim().leaf("frame.layoutDecor"_op);
    }
    if (holds(trait::drawsOnNewSurface)) {
        draw();
    } else {
        sim().decide("frame.newSurface"_op, true);
        const Frame again = sim().call("frame.again"_op);
        scheduleTraversal();
    }
}

/// Two levels of the view tree stand for all.
void ClientWindow::measure() {
    const Frame measuring = sim().call("frame.measure"_op);
    const Frame decor = sim().call("frame.measureFrame"_op);
    sim().leaf("frame.measureColumn"_op);
}

void ClientWindow::draw() {
    const auto complete = [this] { sim().post("frame.complete"_op, self(), [this] { reportDrawn(); }); };
    const Frame drawing = sim().call("frame.draw"_op);
    {
        const Frame painting = sim().call("frame.paint"_op);
        const Frame rendering = sim().call("frame.render"_op);
        {
            const Frame recording = sim().call("frame.record"_op);
            const Frame descending = sim().call("frame.recordChild"_op);
            sim().leaf("frame.recordView"_op);
        }
        const Frame handingOver = sim().call("frame.sync"_op);
        if (holds(trait::staysForGpu)) {
            sim().postAndWait("render.run"_op, self(), [this] { render(); });
        } else {
            sim().post("render.run"_op, self(), [this, complete] {
                render();
                complete();
            });
        }
    }
    if (holds(trait::staysForGpu)) {
        complete();
    }
}

void ClientWindow::render() {
    sim().leaf("render.sync"_op);
    const Frame drawing = sim().call("render.draw"_op);
    const Frame swapping = sim().call("render.swap"_op);
    const Frame wrapping = sim().call("render.blast"_op);
    // A buffer alone shows nothing: its layer is hidden until the window manager says otherwise.
    const auto queuing = world().daemons.flinger.open("render.queue"_op, {}, {{"activity", activity_.name()}});
}

void ClientWindow::reportDrawn() {
    isDrawing_ = hasSurface_ = false; // it draws again only after it has been hidden, which takes its surface
    if (!isAdded_) {
        return;
    }
    const Frame reporting = sim().call("frame.report"_op);
    system()
        .windowSession.open("frame.finish"_op, {}, {{"activity", activity_.name()}})
        ->finishDrawing(activity_.token);
}

void ClientWindow::onTouch(sim::Op click, sim::Machine::Work listener, const sim::Machine::Work& acknowledge) {
    const Frame delivering = sim().call("input.deliver"_op);
    {
        const Frame staging = sim().call("input.viewStage"_op);
        const Frame offering = sim().call("input.toActivity"_op, {}, {{"activity", activity_.name()}});
        const Frame descending = sim().call("input.toChild"_op);
        const Frame touching = sim().call("input.touchView"_op);
        sim().post(click, self(), std::move(listener), delay::app, {{"activity", activity_.name()}});
    }
    const Frame finishing = sim().call("input.finish"_op);
    acknowledge();
}

void ClientWindow::onBackKey(const sim::Machine::Work& listener, const sim::Machine::Work& acknowledge) {
    const Frame delivering = sim().call("input.deliver"_op);
    {
        const Frame key = sim().call(keepsBackKey(*activity_.info->app) ? "input.backAsKey"_op : "input.back"_op);
        listener();
    }
    const Frame finishing = sim().call("input.finish"_op);
    acknowledge();
}

} // namespace launchscope::android
