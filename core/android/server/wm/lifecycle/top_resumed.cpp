#include "core/android/server/wm/lifecycle/top_resumed.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

#include <utility>

namespace launchscope::android {

namespace trait {
constexpr Trait topResumed("op.send.topGained.differs@topResumed");
} // namespace trait

void TopResumed::update(sim::Op op, std::string_view reason) {
    const Display& display = server().tasks.mainDisplay();
    const ActivityRecord* top = display.top();
    const bool isInFront =
        display.resumed != nullptr && (top == nullptr || server().tasks.shareStack(*top->task, *display.resumed->task));
    ActivityRecord* next = isInFront ? display.resumed : nullptr;
    if (!holds(trait::topResumed) || next == holder_) {
        return;
    }
    const Frame updating = sim().call(op);
    ActivityRecord* former = std::exchange(holder_, next);
    if (former != nullptr && !isWaiting_ && former->process != nullptr && !former->process->isUnreachable) {
        const Frame takingBack = sim().call("top.takeBack"_op);
        const Frame telling = sim().call("top.tell"_op);
        server().deliveries.send(*former, {.callbacks = {Item::TopLost}});
        isWaiting_ = true;
        timeout_ = sim().post("top.timeout"_op, self(), [this] { onReleased(); }, timeout::topResumedLoss);
    }
    if (next != nullptr && holds(trait::topResumedTakesFocus)) {
        server().tasks.noteResumed(*next, reason);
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
        server().deliveries.send(*holder_, {.callbacks = {Item::TopGained}});
    }
}

} // namespace launchscope::android
