#include "core/android/app/transaction_executor.h"

namespace launchscope::android {

namespace trait {
/// The transaction executor stops a started activity without resuming and pausing it first.
constexpr Trait stopsStraightFromStart("op.executor.fillGap.differs@stopsStraightFromStart");
/// onActivityResult comes after onStart, right before onResume.
constexpr Trait resultBeforeResume("op.callback.onActivityResult.differs@resultBeforeResume");
} // namespace trait

namespace {

ClientState stateAskedBy(Item item) {
    return item == Item::Resume  ? ClientState::Resumed
           : item == Item::Pause ? ClientState::Paused
           : item == Item::Stop  ? ClientState::Stopped
                                 : ClientState::Destroyed;
}

/// The state that follows `from` on the way to `target`.
ClientState nextState(ClientState from, ClientState target, bool stopsStraightFromStart) {
    switch (from) {
    case ClientState::Created:
        return ClientState::Started;
    case ClientState::Started:
        return target == ClientState::Stopped && stopsStraightFromStart ? ClientState::Stopped : ClientState::Resumed;
    case ClientState::Resumed:
        return ClientState::Paused;
    case ClientState::Paused:
        return target == ClientState::Resumed ? ClientState::Resumed : ClientState::Stopped;
    default:
        return target == ClientState::Destroyed ? ClientState::Destroyed : ClientState::Started;
    }
}

} // namespace

void TransactionExecutor::execute() {
    if (activity_->state() == ClientState::Destroyed) {
        return;
    }
    if (!holds(trait::transactions)) {
        run(transaction_->principal());
        return;
    }
    if (!transaction_->callbacks.empty()) {
        const Frame executing = sim().call("executor.callbacks"_op);
        for (const Item item : transaction_->callbacks) {
            executeCallback(item);
        }
    }
    if (transaction_->finalState) {
        executeFinalState(*transaction_->finalState);
    }
}

bool TransactionExecutor::endsResumed(Item callback) const {
    return (callback == Item::NewIntent && transaction_->resumeAfter && !holds(trait::newIntentPausesInPlace)) ||
           (callback == Item::Result && holds(trait::resultBeforeResume) &&
            activity_->identity().info->app->targets(level::android12L));
}

void TransactionExecutor::executeCallback(Item item) {
    const Frame executing = sim().call("executor.item"_op);
    if (endsResumed(item)) {
        // Such an item runs in the nearest state from which a resume follows.
        if (activity_->state() == ClientState::Resumed) {
            const Frame filling = sim().call("executor.fillGap"_op);
            step(ClientState::Resumed, ClientState::Paused);
        }
        approach(ClientState::Resumed);
    }
    run(item);
    if (item == Item::TopLost || item == Item::Relaunch) {
        activity_->report(item);
    }
    if (endsResumed(item) && !transaction_->finalState) {
        const Frame filling = sim().call("executor.fillGap"_op);
        step(activity_->state(), ClientState::Resumed);
    }
}

void TransactionExecutor::executeFinalState(Item item) {
    const Frame executing = sim().call("executor.finalState"_op);
    if (item != Item::Start) {
        approach(stateAskedBy(item));
    } else if (activity_->state() == ClientState::Stopped) {
        const Frame filling = sim().call("executor.fillGap"_op);
        activity_->handleRestart();
    } else if (activity_->state() != ClientState::Created) {
        return;
    }
    run(item);
    if (item == Item::Resume || item == Item::Stop || (item == Item::Pause && !transaction_->dontReport)) {
        activity_->report(item);
    }
}

void TransactionExecutor::run(Item item) {
    const Frame executing = sim().call(routeOf(item).execute);
    switch (item) {
    case Item::Launch:
        activity_->handleLaunch(*transaction_);
        break;
    case Item::Result:
        activity_->handleResults(*transaction_);
        break;
    case Item::NewIntent:
        activity_->handleNewIntents(*transaction_);
        break;
    case Item::TopGained:
    case Item::TopLost:
        activity_->handleTopResumed(item == Item::TopGained);
        break;
    case Item::Show:
        activity_->handleShow(!transaction_->hides);
        break;
    case Item::Start:
        activity_->handleStart();
        break;
    case Item::Resume:
        activity_->handleResume("RESUME_ACTIVITY");
        break;
    case Item::Pause:
        activity_->handlePause(*transaction_);
        break;
    case Item::Stop:
        activity_->handleStop("STOP_ACTIVITY_ITEM", transaction_->keepsShown);
        break;
    case Item::Destroy:
        activity_->handleDestroy(transaction_->finishing);
        break;
    case Item::Relaunch:
        activity_->handleRelaunch(*transaction_);
        break;
    case Item::Configuration:
        activity_->handleConfiguration();
        break;
    }
}

void TransactionExecutor::approach(ClientState target) {
    // The path is settled first, and is walked to its end even if the activity finishes on the way.
    std::vector<ClientState> path{activity_->state()};
    while (path.back() != target) {
        path.push_back(nextState(path.back(), target, holds(trait::stopsStraightFromStart)));
    }
    if (path.size() > 2) {
        const Frame filling = sim().call("executor.fillGap"_op);
        for (std::size_t i = 1; i + 1 < path.size(); ++i) {
            step(path[i - 1], path[i], true);
        }
    }
}

void TransactionExecutor::step(ClientState from, ClientState to, bool isPassing) {
    if (to == ClientState::Resumed) {
        activity_->handleResume("LIFECYCLER_RESUME_ACTIVITY", isPassing);
    } else if (to == ClientState::Paused) {
        activity_->handlePause({.dontReport = true});
    } else if (to == ClientState::Stopped) {
        activity_->handleStop("LIFECYCLER_STOP_ACTIVITY");
    } else {
        if (from == ClientState::Stopped) {
            activity_->handleRestart();
        }
        activity_->handleStart();
    }
}

} // namespace launchscope::android
