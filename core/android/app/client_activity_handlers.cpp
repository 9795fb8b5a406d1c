#include "core/android/app/client_activity.h"

#include "core/android/app/activity_thread.h"

#include <utility>

// The part of ClientActivity that stands for ActivityThread's handle… methods, and its reports to system_server.
namespace launchscope::android {

void ClientActivity::handleLaunch(const Transaction& transaction) {
    const bool isRelaunch = transaction.principal() == Item::Relaunch;
    if (!isRelaunch) {
        sim().leaf("client.newRecord"_op, {}, {{"token", identity_.token.hex()}});
        sim().leaf("client.findPackage"_op);
        intent_ = transaction.intent;
        isRestoring_ = transaction.restoring;
    }
    const Frame handling = sim().call("client.launch"_op);
    sim().leaf("lookup.window"_op, "window");
    pendingIntents_ = transaction.pendingIntents;
    pendingResults_ = transaction.pendingResults;
    create();
    if (!holds(trait::transactions)) {
        handleResume(isRelaunch ? "handleRelaunchActivity" : "LAUNCH_ACTIVITY", transaction.finalState == Item::Pause);
        if (transaction.finalState == Item::Pause) {
            pauseIfResumed(isRelaunch ? "handleRelaunchActivity" : "LAUNCH_ACTIVITY");
        }
    }
}

void ClientActivity::handleRestart() {
    const Frame handling = sim().call("client.restart"_op);
    if (state_ == ClientState::Stopped) {
        restart("performRestartActivity", false);
    }
}

/// An activity that has finished skips what would bring it further up.
bool ClientActivity::skips(std::string_view callback) {
    if (isFinished() && skipped_.insert(callback).second) {
        sim().choose("client.finished"_op, callback, {{"activity", identity_.name()}});
    }
    return isFinished();
}

void ClientActivity::handleStart() {
    const Frame handling = sim().call("client.start"_op);
    if (!isStopped() || skips("onStart")) {
        return;
    }
    start("handleStartActivity");
    if (std::exchange(isRestoring_, false) && (holds(trait::transactions) || !isFinished())) {
        callback("callback.onRestoreInstanceState"_op);
    }
}

void ClientActivity::handleResume(std::string_view reason, bool isPassing) {
    if (state_ == ClientState::Resumed) {
        return;
    }
    const Frame handling = sim().call("client.resume"_op);
    {
        const Frame performing = sim().call("client.performResume"_op);
        if (skips("onResume")) {
            return;
        }
        if (reason == "RESUME_ACTIVITY") {
            calls_.clearStartedActivity();
        }
        deliverIntents(std::exchange(pendingIntents_, {}));
        deliverResults(std::exchange(pendingResults_, {}), reason);
        resume(reason, isPassing);
        reportTopResumed(isTop_, "topWhenResuming");
    }
    if (!isFinished() && !attributes().noDisplay && willBeVisible()) {
        window_.add();
    }
    awaitIdle();
    if (!holds(trait::transactions) && !isPassing) {
        report(Item::Resume);
    }
}

bool ClientActivity::willBeVisible() {
    if (!calls_.hasStartedActivity()) {
        return true;
    }
    const Frame asking = sim().call("window.askWillShow"_op);
    auto call = system().activityClient.open("window.willShow"_op, {}, {{"activity", identity_.name()}});
    const bool will = call->willActivityBeVisible(identity_.token);
    call.reply(will ? "true" : "false");
    return will;
}

void ClientActivity::handlePause(const Transaction& transaction) {
    const Frame handling = sim().call("client.pause"_op);
    if (transaction.userLeaving) {
        callback("callback.onUserLeaveHint"_op);
    }
    if (transaction.finishing) {
        calls_.markFinished();
    }
    performPause("handlePauseActivity");
    if (!holds(trait::transactions) && !transaction.dontReport) {
        report(Item::Pause);
    }
}

void ClientActivity::handleStop(std::string_view reason, bool keepsShown) {
    const Frame handling = sim().call("client.stop"_op);
    if (!keepsShown) {
        stopAndSave(reason);
    } else if (!holds(trait::transactions)) {
        const Frame performing = sim().call("client.performStop"_op);
        save();
    }
    if (!holds(trait::transactions)) {
        report(Item::Stop);
    }
}

void ClientActivity::handleSleeping(bool isSleeping) {
    if (state_ == ClientState::Destroyed) {
        return;
    }
    if (!isSleeping) {
        if (state_ == ClientState::Stopped) {
            restart("handleSleeping", true);
        }
        return;
    }
    const bool stops = identity_.info->app->targets(level::honeycomb);
    if (stops && holds(trait::transactions)) {
        callStop("sleeping");
    } else if (stops && !isStopped()) {
        stop("sleeping");
    }
    system().activityClient.open("report.slept"_op, {}, {{"activity", identity_.name()}})->activitySlept();
}

void ClientActivity::handleDestroy(bool isFinishing) {
    const Frame handling = sim().call("client.destroy"_op);
    if (isFinishing) {
        calls_.markFinished();
    }
    destroy();
    if (isFinishing) {
        report(Item::Destroy);
    }
}

void ClientActivity::destroy() {
    {
        const Frame performing = sim().call("client.performDestroy"_op);
        pauseIfResumed("destroy");
        if (!isStopped()) {
            const Frame stopping = sim().call("client.callStop"_op);
            stop("destroy");
        }
        const Frame destroying = sim().call("activity.destroy"_op);
        enter(ClientState::Destroyed, "callback.onDestroy"_op);
        log("log.onDestroy"_op, "performDestroy");
    }
    window_.remove();
    thread_->connections().onDestroyed(this);
}

void ClientActivity::handleShow(bool show) {
    const Frame handling = sim().call("client.show"_op);
    if (show && state_ == ClientState::Stopped) {
        restart("handleWindowVisibility", true);
    } else if (!show && !isStopped()) {
        stopAndSave("handleWindowVisibility");
    }
}

void ClientActivity::handleNewIntents(const Transaction& transaction) {
    const Frame handling = sim().call("client.newIntent"_op);
    whilePaused("performNewIntents", [&] { deliverIntents(transaction.pendingIntents); });
    if (holds(trait::newIntentPausesInPlace) && !transaction.resumeAfter && state_ == ClientState::Paused &&
        !isFinished()) {
        // onResume is promised after every onNewIntent, so a paused activity gets one, and is paused again.
        {
            const Frame performing = sim().call("client.performResume"_op);
            resume("performNewIntents");
        }
        pauseIfResumed("performNewIntents");
    }
}

void ClientActivity::handleResults(const Transaction& transaction) {
    const Frame handling = sim().call("client.result"_op);
    whilePaused("ACTIVITY_RESULT", [&] { deliverResults(transaction.pendingResults, "ACTIVITY_RESULT"); });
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
    } else if (item == Item::Relaunch) {
        const Frame preparing = sim().call("after.relaunch"_op);
        const auto telling = tell("report.relaunched"_op);
    } else if (item == Item::Stop) {
        const Frame preparing = sim().call("after.stop"_op);
        sim().post("after.stopLater"_op, self(), [this, token, hasState = hasSaved_] {
            const Frame informing = sim().call("after.stopInfo"_op);
            system()
                .activityClient
                .open("report.stopped"_op, hasState ? "" : "null",
                      {{"activity", identity_.name()}, {"token", token.hex()}})
                ->activityStopped(token, hasState);
        });
    }
}

} // namespace launchscope::android
