#include "core/android/app/client_activity.h"

#include <utility>

// The part of ClientActivity that stands for ActivityThread's handle… methods, and its reports to system_server.
namespace launchscope::android {

void ClientActivity::handleLaunch(const Transaction& transaction) {
    sim().leaf("client.newRecord"_op, {}, {{"token", identity_.token.hex()}});
    sim().leaf("client.findPackage"_op);
    const Frame handling = sim().call("client.launch"_op);
    sim().leaf("lookup.window"_op, "window");
    pendingIntents_ = transaction.pendingIntents;
    pendingResults_ = transaction.pendingResults;
    create(transaction);
    if (!holds(trait::transactions)) {
        handleResume("LAUNCH_ACTIVITY", transaction.finalState != Item::Pause);
        if (transaction.finalState == Item::Pause) {
            pauseIfResumed("LAUNCH_ACTIVITY");
        }
    }
}

void ClientActivity::handleRestart() {
    const Frame handling = sim().call("client.restart"_op);
    restart("performRestartActivity", false);
}

void ClientActivity::handleStart() {
    const Frame handling = sim().call("client.start"_op);
    start("handleStartActivity");
    if (std::exchange(isRestoring_, false)) {
        callback("callback.onRestoreInstanceState"_op);
    }
}

void ClientActivity::handleResume(std::string_view reason, bool reports) {
    if (state_ == ClientState::Resumed) {
        return;
    }
    const Frame handling = sim().call("client.resume"_op);
    {
        const Frame performing = sim().call("client.performResume"_op);
        deliver(Item::NewIntent, std::exchange(pendingIntents_, 0), reason);
        deliver(Item::Result, std::exchange(pendingResults_, 0), reason);
        resume(reason);
        reportTopResumed(isTop_, "topWhenResuming");
    }
    window_.add();
    awaitIdle();
    if (!holds(trait::transactions) && reports) {
        report(Item::Resume);
    }
}

void ClientActivity::handlePause(const Transaction& transaction) {
    const Frame handling = sim().call("client.pause"_op);
    if (transaction.userLeaving) {
        callback("callback.onUserLeaveHint"_op);
    }
    isFinished_ = isFinished_ || transaction.finishing;
    {
        const Frame performing = sim().call("client.performPause"_op);
        pauseIfResumed("handlePauseActivity");
    }
    if (!holds(trait::transactions) && !transaction.dontReport) {
        report(Item::Pause);
    }
}

void ClientActivity::handleStop(std::string_view reason) {
    const Frame handling = sim().call("client.stop"_op);
    stopAndSave(reason);
    if (!holds(trait::transactions)) {
        report(Item::Stop);
    }
}

void ClientActivity::handleDestroy() {
    const Frame handling = sim().call("client.destroy"_op);
    {
        const Frame performing = sim().call("client.performDestroy"_op);
        isFinished_ = true;
        pauseIfResumed("destroy");
        if (state_ != ClientState::Stopped) {
            const Frame stopping = sim().call("client.callStop"_op);
            stop("destroy");
        }
        const Frame destroying = sim().call("activity.destroy"_op);
        enter(ClientState::Destroyed, "callback.onDestroy"_op);
        log("log.onDestroy"_op, "performDestroy");
    }
    window_.remove();
    report(Item::Destroy);
}

void ClientActivity::handleShow(bool show) {
    const Frame handling = sim().call("client.show"_op);
    if (show && state_ == ClientState::Stopped) {
        restart("handleWindowVisibility", true);
    } else if (!show && state_ != ClientState::Stopped) {
        stopAndSave("handleWindowVisibility");
    }
}

void ClientActivity::handleNewIntents(const Transaction& transaction) {
    const Frame handling = sim().call("client.newIntent"_op);
    whilePaused(Item::NewIntent, transaction.pendingIntents, "performNewIntents");
    if (holds(trait::newIntentPausesInPlace) && !transaction.resumeAfter && state_ == ClientState::Paused) {
        // onResume is promised after every onNewIntent, so a paused activity gets one, and is paused again.
        {
            const Frame performing = sim().call("client.performResume"_op);
            resume("performNewIntents");
        }
        pauseIfResumed("performNewIntents");
    }
}

void ClientActivity::handleResults(int count) {
    const Frame handling = sim().call("client.result"_op);
    whilePaused(Item::Result, count, "ACTIVITY_RESULT");
}

void ClientActivity::handleTopResumed(bool onTop) {
    const Frame handling = sim().call("client.top"_op);
    isTop_ = onTop;
    if (state_ == ClientState::Resumed) {
        reportTopResumed(onTop, "topStateChangedWhenResumed");
    }
}

void ClientActivity::report(Item item) {
    const ActivityToken token = identity_.token;
    const auto tell = [this, token](sim::Op call) {
        return system().activityClient.open(call, {}, {{"activity", identity_.name()}, {"token", token.hex()}});
    };
    if (item == Item::Resume) {
        const Frame preparing = sim().call("after.resume"_op);
        tell("report.resumed"_op)->activityResumed(token);
    } else if (item == Item::Pause) {
        const Frame preparing = sim().call("after.pause"_op);
        tell("report.paused"_op)->activityPaused(token);
    } else if (item == Item::TopLost) {
        const Frame preparing = sim().call("after.topLost"_op);
        tell("report.topLost"_op)->activityTopResumedStateLost(token);
    } else if (item == Item::Destroy) {
        const Frame preparing = sim().call("after.destroy"_op);
        tell("report.destroyed"_op)->activityDestroyed(token);
    } else if (item == Item::Stop) {
        const Frame preparing = sim().call("after.stop"_op);
        sim().post("after.stopLater"_op, self(), [this, tell, token] {
            const Frame informing = sim().call("after.stopInfo"_op);
            tell("report.stopped"_op)->activityStopped(token, hasSaved_);
        });
    }
}

} // namespace launchscope::android
