#include "core/android/app/client_activity.h"

#include "core/android/app/transaction_executor.h"
#include "core/android/base/timing.h"

// The part of ClientActivity that answers a change of configuration, and puts a new instance in place of the old.
namespace launchscope::android {

namespace trait {
/// recreate() has system_server relaunch the activity; otherwise the process does that alone.
constexpr Trait recreateAsksServer("op.call.recreate.differs@!recreateAsksServer");
/// recreate() keeps the window, works on an activity that is only started, and does nothing once it has finished.
constexpr Trait recreateKeepsWindow("op.call.recreate.differs@recreateKeepsWindow");
/// One that is only started comes back paused.
constexpr Trait recreatePausesStarted("op.recreate.receive.differs@recreatePausesStarted");
} // namespace trait

void ClientActivity::handleConfiguration() {
    const Frame handling = sim().call("client.config"_op);
    callback("callback.onConfigurationChanged"_op);
}

void ClientActivity::handleRelaunch(const Transaction& transaction) {
    const Frame handling = sim().call("client.relaunch"_op, {}, {{"activity", identity_.name()}});
    if (state_ == ClientState::Resumed) {
        performPause("handleRelaunchActivity");
    }
    if (holds(trait::transactions)) {
        callStop("handleRelaunchActivity", "outState");
    } else if (!isStopped()) {
        save("outState");
    }
    if (transaction.keepsWindow) {
        window_.preserve();
    }
    {
        const Frame destroying = sim().call("client.destroy"_op);
        destroy();
    }
    sim().cancel(idler_);
    isRestoring_ = hasSaved_; // it never leaves the process
    calls_.reset();
    handleLaunch(transaction);
    if (!holds(trait::transactions)) {
        report(Item::Relaunch);
    }
}

void ClientActivity::recreate() {
    const Frame calling = sim().call("call.recreate"_op, {}, {{"activity", identity_.name()}});
    if (holds(trait::recreateAsksServer)) {
        system()
            .activityClient.open("recreate.request"_op, {}, {{"activity", identity_.name()}})
            ->requestActivityRelaunch(identity_.token);
    } else if (!isFinished() || !holds(trait::recreateKeepsWindow)) {
        const Frame scheduling = sim().call("recreate.schedule"_op);
        sim().cancel(localRelaunch_);
        localRelaunch_ = sim().post("recreate.receive"_op, self(), [this] { relaunchLocally(); }, delay::app,
                                    {{"activity", identity_.name()}});
    }
}

void ClientActivity::relaunchLocally() {
    const bool isStarted = state_ == ClientState::Started && holds(trait::recreateKeepsWindow);
    const bool isAtRest =
        state_ == ClientState::Resumed || state_ == ClientState::Paused || state_ == ClientState::Stopped;
    if (!sim().decide("recreate.possible"_op, isStarted || isAtRest, {{"activity", identity_.name()}})) {
        return;
    }
    const Item back = state_ == ClientState::Resumed                      ? Item::Resume
                      : state_ == ClientState::Stopped                    ? Item::Stop
                      : isStarted && !holds(trait::recreatePausesStarted) ? Item::Start
                                                                          : Item::Pause;
    const Transaction transaction{.token = identity_.token,
                                  .info = identity_.info,
                                  .callbacks = {Item::Relaunch},
                                  .finalState = back,
                                  .dontReport = true,
                                  .keepsWindow = holds(trait::recreateKeepsWindow) && back != Item::Stop};
    const Frame executing = sim().call("recreate.execute"_op);
    TransactionExecutor(world(), *this, transaction).execute();
}

} // namespace launchscope::android
