#include "core/android/server/wm/lifecycle/deliveries.h"

#include "core/android/server/server.h"

#include <algorithm>
#include <exception>
#include <utility>

namespace launchscope::android {

namespace trait {
/// While layout is deferred, the items for one process gather in one transaction.
constexpr Trait batchesTransactions("op.transaction.gather.differs@batchesTransactions");
} // namespace trait

namespace {

std::string listItems(const Transactions& batch) {
    std::string listed;
    const auto add = [&](Item item) { listed.append(listed.empty() ? "" : ", ").append(routeOf(item).className); };
    for (const Transaction& transaction : batch) {
        std::ranges::for_each(transaction.callbacks, add);
        if (transaction.finalState) {
            add(*transaction.finalState);
        }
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
    if (holds(trait::batchesTransactions)) {
        gather(*process, transaction);
        return;
    }
    if (holds(trait::transactions) || transaction.creates()) {
        if (transaction.creates() || (transaction.finalState == Item::Resume && transaction.resumeAfter)) {
            compose(transaction, true);
        }
        transmit("transaction.schedule"_op, *process, {transaction});
        return;
    }
    Transaction single = transaction;
    single.finalState.reset();
    for (const Item item : transaction.callbacks) {
        single.callbacks = {item};
        transmit("transaction.schedule"_op, *process, {single});
    }
    if (transaction.finalState) {
        single.callbacks.clear();
        single.finalState = transaction.finalState;
        transmit("transaction.schedule"_op, *process, {single});
    }
}

void Deliveries::compose(const Transaction& transaction, bool isNew) {
    if (isNew) {
        sim().leaf("transaction.obtain"_op);
    }
    for (const Item item : transaction.callbacks) {
        sim().leaf("transaction.addCallback"_op, routeOf(item).className);
    }
    sim().leaf("transaction.setState"_op, routeOf(transaction.finalState.value_or(Item::Resume)).className);
}

void Deliveries::gather(const ProcessRecord& process, const Transaction& transaction) {
    auto pending = std::ranges::find(pending_, &process, &Pending::first);
    if (pending == pending_.end()) {
        pending = pending_.insert(pending, {&process, {}});
    }
    pending->second.push_back(transaction);
    const bool isLaunch = transaction.principal() == Item::Launch;
    if (deferrals_ > 0 && !isLaunch) {
        sim().leaf(transaction.creates() ? "transaction.gatherRelaunch"_op : "transaction.gather"_op,
                   routeOf(transaction.principal()).className,
                   {{"activity", transaction.info->target.simpleName()},
                    {"name", process.name},
                    {"items", listItems(pending->second)}});
        return;
    }
    Transactions batch = std::move(pending->second);
    pending_.erase(pending);
    if (!transaction.creates()) {
        transmit("transaction.schedule"_op, process, std::move(batch));
        return;
    }
    const Frame scheduling = sim().call("transaction.openLaunch"_op);
    compose(transaction, batch.size() == 1);
    transmit("transaction.scheduleLaunch"_op, process, std::move(batch));
}

void Deliveries::continueLayout() {
    if (--deferrals_ > 0 || std::uncaught_exceptions() > 0) {
        return;
    }
    for (auto& [process, batch] : std::exchange(pending_, {})) {
        if (!process->isUnreachable) {
            transmit("transaction.flush"_op, *process, std::move(batch));
        }
    }
}

void Deliveries::transmit(sim::Op route, const ProcessRecord& process, Transactions batch) {
    const Transaction& transaction = principalOf(batch);
    const ItemRoute& item = routeOf(transaction.principal());
    const std::string_view name = transaction.info->target.simpleName();
    const std::string token = transaction.token.hex();
    const Frame scheduling = sim().call(route);
    const auto hop = holds(trait::transactions)
                         ? process.thread.open(item.send, item.className,
                                               {{"activity", name}, {"token", token}, {"items", listItems(batch)}})
                         : process.thread.open(item.send, {}, {{"activity", name}, {"token", token}});
    hop->scheduleTransaction(std::move(batch));
}

void Deliveries::sendNewIntent(ActivityRecord& activity, const Intent& intent) {
    const Frame delivering = sim().call("intent.deliver"_op);
    const bool isResumed = activity.is(ActivityState::Resumed);
    const bool canTakeIt =
        activity.process != nullptr && !server().sleep.isAsleep() && (isResumed || activity.is(ActivityState::Paused));
    if (sim().decide("intent.now"_op, canTakeIt, {{"activity", activity.name()}})) {
        send(activity, {.callbacks = {Item::NewIntent}, .resumeAfter = isResumed, .pendingIntents = {intent}});
    } else {
        activity.pendingIntents.push_back(intent);
    }
}

void Deliveries::sendResult(ActivityRecord& activity, int code) {
    const Frame delivering = sim().call("result.send"_op, {}, {{"activity", activity.name()}});
    if (activity.is(ActivityState::Resumed)) {
        send(activity, {.callbacks = {Item::Result}, .pendingResults = {code}});
    } else {
        activity.pendingResults.push_back(code);
    }
}

} // namespace launchscope::android
