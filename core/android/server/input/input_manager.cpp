#include "core/android/server/input/input_manager.h"

#include "core/android/server/server.h"

namespace launchscope::android {

void InputManager::deliver(Source source, const ActivityRecord& target, InputChannel::Handler handle) {
    const Frame reading =
        sim().interrupt("input.read"_op, self(), source == Source::Touch ? "ACTION_UP" : "KEYCODE_BACK");
    sim().leaf("input.getEvents"_op);
    sim().leaf("input.cook"_op);
    const Frame queuing = sim().call(source == Source::Touch ? "input.queueTouch"_op : "input.queueKey"_op);
    sim().post("input.dispatch"_op, self(),
               [this, source, &target, work = std::move(handle)] { dispatch(source, target, work); });
}

void InputManager::dispatch(Source source, const ActivityRecord& target, const InputChannel::Handler& handle) {
    const bool isTouch = source == Source::Touch;
    const Frame dispatching = sim().call(isTouch ? "input.dispatchTouch"_op : "input.dispatchKey"_op);
    sim().leaf(isTouch ? "input.findTouched"_op : "input.findFocused"_op, {}, {{"activity", target.name()}});
    const Frame sending = sim().call("input.send"_op);
    const Frame publishing = sim().call(isTouch ? "input.publishTouch"_op : "input.publishKey"_op);
    InputChannel(sim(), self(), target.process->id).send(handle, {{"activity", target.name()}});
}

} // namespace launchscope::android
