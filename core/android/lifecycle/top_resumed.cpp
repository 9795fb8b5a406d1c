#include "core/android/lifecycle/top_resumed.h"

#include "core/android/device.h"
#include "core/android/timing.h"

#include <utility>

namespace launchscope::android {

void TopResumed::update(sim::Op op) {
    const Display& display = device().tasks.mainDisplay();
    const ActivityRecord* top = display.top();
    const bool isInFront =
        display.resumed != nullptr && (top == nullptr || device().tasks.shareStack(*top->task, *display.resumed->task));
    ActivityRecord* next = isInFront ? display.resumed : nullptr;
    if (!traits().topResumed || next == holder_) {
        return;
    }
    const Frame updating = sim().call(op);
    ActivityRecord* former = std::exchange(holder_, next);
    if (former != nullptr && !isWaiting_ && former->process != nullptr && !former->process->isUnreachable) {
        const Frame telling = sim().call("top.tell"_op);
        device().deliveries.send({.activity = former, .callbacks = {Item::TopLost}});
        isWaiting_ = true;
        timeout_ = sim().post("top.timeout"_op, server(), [this] { onReleased(); }, timeout::topResumedLoss);
    }
    grant();
}

void TopResumed::onReleased() {
    const Frame releasing = sim().call("top.released"_op);
    sim().cancel(timeout_);
    if (std::exchange(isWaiting_, false)) {
        grant();
    }
}

void TopResumed::grant() {
    if (holder_ != nullptr && !isWaiting_) {
        const Frame granting = sim().call("top.grant"_op);
        const Frame telling = sim().call("top.tell"_op);
        device().deliveries.send({.activity = holder_, .callbacks = {Item::TopGained}});
    }
}

} // namespace launchscope::android
