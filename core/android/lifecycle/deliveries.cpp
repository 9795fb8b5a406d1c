#include "core/android/lifecycle/deliveries.h"

#include "core/android/device.h"
#include "core/android/timing.h"

namespace launchscope::android {

namespace {

std::string listItems(const Transaction& transaction) {
    std::string listed;
    const auto add = [&](Item item) { listed.append(listed.empty() ? "" : ", ").append(routeOf(item).className); };
    for (const Item item : transaction.callbacks) {
        add(item);
    }
    if (transaction.finalState) {
        add(*transaction.finalState);
    }
    return listed;
}

} // namespace

void Deliveries::send(const Transaction& transaction) {
    const ProcessRecord* process = transaction.activity->process;
    if (process == nullptr || process->isUnreachable) {
        return;
    }
    if (traits().transactions || transaction.principal() == Item::Launch) {
        transmit(transaction);
        return;
    }
    Transaction single = transaction;
    single.finalState.reset();
    for (const Item item : transaction.callbacks) {
        single.callbacks = {item};
        transmit(single);
    }
    if (transaction.finalState) {
        single.callbacks.clear();
        single.finalState = transaction.finalState;
        transmit(single);
    }
}

void Deliveries::transmit(const Transaction& transaction) {
    const ActivityRecord& activity = *transaction.activity;
    const ItemRoute& route = routeOf(transaction.principal());
    const trace::ProcessId target = activity.process->id;
    const Frame scheduling = sim().call("transaction.schedule"_op);
    const Frame sending =
        traits().transactions
            ? sim().send(
                  route.send, target, route.className,
                  {{"activity", activity.name()}, {"token", activity.token()}, {"items", listItems(transaction)}})
            : sim().send(route.send, target, {}, {{"activity", activity.name()}, {"token", activity.token()}});
    const Frame queuing = sim().call("transaction.queue"_op);
    const bool isFinalPause = transaction.finishing && transaction.principal() == Item::Pause;
    sim().post(transaction.hides ? "receive.hide"_op
               : isFinalPause    ? "receive.finalPause"_op
                                 : route.receive,
               target, [thread = activity.process->thread, transaction] { thread->execute(transaction); }, delay::app,
               {{"activity", activity.name()}});
}

void Deliveries::sendNewIntent(ActivityRecord& activity) {
    const Frame delivering = sim().call("intent.deliver"_op);
    const bool isResumed = activity.is(ActivityState::Resumed);
    const bool canTakeIt = activity.process != nullptr && (isResumed || activity.is(ActivityState::Paused));
    if (sim().decide("intent.now"_op, canTakeIt, {{"activity", activity.name()}})) {
        send({.activity = &activity, .callbacks = {Item::NewIntent}, .resumeAfter = isResumed, .pendingIntents = 1});
    } else {
        ++activity.pendingIntents;
    }
}

void Deliveries::sendResult(ActivityRecord& activity) {
    const Frame delivering = sim().call("result.send"_op, {}, {{"activity", activity.name()}});
    if (activity.is(ActivityState::Resumed)) {
        send({.activity = &activity, .callbacks = {Item::Result}, .pendingResults = 1});
    } else {
        ++activity.pendingResults;
    }
}

} // namespace launchscope::android
