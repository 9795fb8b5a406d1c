#include "core/android/server/wm/lifecycle/deliveries.h"

#include "core/android/server/server.h"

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

void Deliveries::send(const ActivityRecord& activity, Transaction transaction) {
    const ProcessRecord* process = activity.process;
    if (process == nullptr || process->isUnreachable) {
        return;
    }
    transaction.token = activity.token();
    transaction.info = activity.info;
    if (holds(trait::transactions) || transaction.principal() == Item::Launch) {
        transmit(*process, transaction);
        return;
    }
    Transaction single = transaction;
    single.finalState.reset();
    for (const Item item : transaction.callbacks) {
        single.callbacks = {item};
        transmit(*process, single);
    }
    if (transaction.finalState) {
        single.callbacks.clear();
        single.finalState = transaction.finalState;
        transmit(*process, single);
    }
}

void Deliveries::transmit(const ProcessRecord& process, const Transaction& transaction) {
    const ItemRoute& route = routeOf(transaction.principal());
    const std::string_view name = transaction.info->target.simpleName();
    const std::string token = transaction.token.hex();
    const Frame scheduling = sim().call("transaction.schedule"_op);
    const auto hop =
        holds(trait::transactions)
            ? process.thread.open(route.send, route.className,
                                  {{"activity", name}, {"token", token}, {"items", listItems(transaction)}})
            : process.thread.open(route.send, {}, {{"activity", name}, {"token", token}});
    hop->scheduleTransaction(transaction);
}

void Deliveries::sendNewIntent(ActivityRecord& activity) {
    const Frame delivering = sim().call("intent.deliver"_op);
    const bool isResumed = activity.is(ActivityState::Resumed);
    const bool canTakeIt = activity.process != nullptr && (isResumed || activity.is(ActivityState::Paused));
    if (sim().decide("intent.now"_op, canTakeIt, {{"activity", activity.name()}})) {
        send(activity, {.callbacks = {Item::NewIntent}, .resumeAfter = isResumed, .pendingIntents = 1});
    } else {
        ++activity.pendingIntents;
    }
}

void Deliveries::sendResult(ActivityRecord& activity) {
    const Frame delivering = sim().call("result.send"_op, {}, {{"activity", activity.name()}});
    if (activity.is(ActivityState::Resumed)) {
        send(activity, {.callbacks = {Item::Result}, .pendingResults = 1});
    } else {
        ++activity.pendingResults;
    }
}

} // namespace launchscope::android
