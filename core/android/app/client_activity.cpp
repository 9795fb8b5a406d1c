#include "core/android/app/client_activity.h"

#include "core/android/app/stock_activities.h"
#include "core/android/base/service_lookup.h"
#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"
#include "core/scenario/values.h"

#include <algorithm>
#include <array>
#include <utility>

namespace launchscope::android {

namespace trait {
/// Activity writes the log lines of its callbacks itself, where ActivityThread once did.
constexpr Trait activityLogsCallbacks("op.log.onCreate.differs@activityLogsCallbacks");
constexpr Trait savesStateAfterStop("op.callback.onSaveInstanceState.differs@savesStateAfterStop");
/// An activity's context asks the task manager for its display, which is a new process's first look-up of it.
constexpr Trait launchAsksForDisplay("op.lookup.task.differs@launchAsksForDisplay");
} // namespace trait

ClientActivity::ClientActivity(World& world, ActivityThread& thread, const ActivityIdentity& identity)
    : AppRole(world), thread_(&thread), identity_(identity), calls_(world, identity), window_(world, identity) {}

AppCode ClientActivity::code() {
    return {world(),
            *thread_,
            {scenario::Actor::Activity, identity_.info->app, identity_.info->target.className(), this, this}};
}

void ClientActivity::reset() {
    state_ = ClientState::None;
    hasSaved_ = isTop_ = toldTop_ = false;
    skipped_.clear();
    calls_.reset();
}

void ClientActivity::log(sim::Op line, std::string_view reason) {
    sim().log(line, {{"token", std::to_string(identity_.token.identity)},
                     {"class", identity_.info->name.className()},
                     {"reason", reason}});
}

void ClientActivity::callback(sim::Op op) {
    enter(state_, op);
}

/// An app's activity is taken to override every callback. The chooser's source is known, and it overrides only some.
std::string_view ClientActivity::classThatDeclares(sim::Op callback) const {
    static constexpr std::array ofChooser{"callback.onCreate"_op, "callback.onRestart"_op, "callback.onStop"_op,
                                          "callback.onDestroy"_op};
    const bool isInherited =
        identity_.info->isChooser() && std::ranges::find(ofChooser, callback.hash, &sim::Op::hash) == ofChooser.end();
    return isInherited ? std::string_view("android.app.Activity") : identity_.info->target.className();
}

void ClientActivity::setState(ClientState state) {
    static constexpr std::array names{"", "ON_CREATE", "ON_START", "ON_RESUME", "ON_PAUSE", "ON_STOP", "ON_DESTROY"};
    state_ = state;
    cards().setClientState(identity_.token.card, names.at(static_cast<std::size_t>(state)));
}

void ClientActivity::enter(ClientState state, sim::Op op, const scenario::Script& script, std::string_view label) {
    const Frame frame = sim().call(op, label, {{"class", classThatDeclares(op)}, {"activity", identity_.name()}});
    setState(state);
    if (!script.empty()) {
        code().run(script, op.name.substr(op.name.find('.') + 1));
    }
}

template <typename Body>
void ClientActivity::logged(sim::Op perform, sim::Op line, std::string_view reason, const Body& body) {
    {
        const Frame performing = sim().call(perform);
        body();
        if (holds(trait::activityLogsCallbacks)) {
            log(line, reason);
        }
    }
    if (!holds(trait::activityLogsCallbacks) && !reason.empty()) {
        log(line, reason);
    }
}

void ClientActivity::createContext() {
    const Frame creating = sim().call("client.baseContext"_op);
    if (holds(trait::launchAsksForDisplay)) {
        ServiceLookup(world()).taskManager();
    } else if (identity_.isHome) {
        ServiceLookup(world()).assumeTaskManager(); // a launcher keeps track of tasks
    }
    sim().leaf("client.createContext"_op);
}

void ClientActivity::onCreate() {
    const Frame frame = sim().call("callback.onCreate"_op, isRestoring_ ? "savedInstanceState" : "",
                                   {{"class", identity_.info->target.className()},
                                    {"activity", identity_.name()},
                                    {"intent", intent_.describeWhole()},
                                    {"savedInstanceState", isRestoring_ ? "Bundle" : "null"}});
    setState(ClientState::Created);
    code().run(attributes().onCreate, "onCreate");
    // An app's activity is taken to set a layout, if it is to be seen. The chooser and FallbackHome do that elsewhere.
    if (isFinished() || attributes().noDisplay) {
        return;
    }
    if (identity_.isHome && identity_.info->name.package() == launcherPackage) {
        StockActivities(world()).loadIcons();
        window_.setContent(false);
    } else if (!identity_.info->isChooser() && identity_.info->target.className() != fallbackHomeClass) {
        window_.setContent(true);
    }
}

void ClientActivity::create() {
    const Frame performing = sim().call("client.performLaunch"_op);
    createContext();
    {
        const Frame making = sim().call("client.newActivity"_op, identity_.name());
        sim().leaf("client.instantiate"_op);
    }
    sim().leaf("client.findApplication"_op);
    {
        const Frame attaching = sim().call("client.attachActivity"_op);
        sim().leaf("client.createWindow"_op);
    }
    sim().leaf("client.setTheme"_op);

    if (isRestoring_) {
        sim().decide("client.restoring"_op, true, {{"activity", identity_.name()}});
    }
    logged("activity.create"_op, "log.onCreate"_op, "performCreate", [&] { onCreate(); });
    if (!holds(trait::transactions)) {
        handleStart();
    }
}

void ClientActivity::start(std::string_view reason) {
    logged("activity.start"_op, "log.onStart"_op, reason,
           [&] { enter(ClientState::Started, "callback.onStart"_op, attributes().onStart); });
    window_.requestFrame();
}

void ClientActivity::restart(std::string_view reason, bool andStart) {
    const Frame restarting = sim().call("activity.restart"_op);
    if (std::exchange(needsRestart_, false)) {
        callback("callback.onRestart"_op);
        log("log.onRestart"_op, reason);
    }
    if (andStart) {
        start(reason);
    }
}

void ClientActivity::resume(std::string_view reason, bool isPassing) {
    logged("activity.resume"_op, "log.onResume"_op, reason, [&] {
        if (state_ == ClientState::Stopped) {
            restart(reason, true);
        }
        enter(ClientState::Resumed, "callback.onResume"_op, attributes().onResume, isPassing ? "passing" : "");
        if (attributes().noDisplay && !isFinished() && identity_.info->app->targets(level::marshmallow)) {
            code().crash("crash.noDisplay"_op, "IllegalStateException");
        }
    });
    hasSaved_ = false;
}

void ClientActivity::pause(std::string_view reason) {
    logged("activity.pause"_op, "log.onPause"_op, reason,
           [&] { enter(ClientState::Paused, "callback.onPause"_op, attributes().onPause); });
}

void ClientActivity::performPause(std::string_view reason) {
    const Frame performing = sim().call("client.performPause"_op);
    if (state_ == ClientState::Resumed && !identity_.info->app->targets(level::honeycomb)) {
        save();
    }
    pauseIfResumed(reason);
}

void ClientActivity::pauseIfResumed(std::string_view reason) {
    if (state_ == ClientState::Resumed) {
        const Frame pausing = sim().call("client.pauseIfNeeded"_op);
        reportTopResumed(false, "pausing");
        pause(holds(trait::activityLogsCallbacks) ? "performPause" : reason);
    }
}

void ClientActivity::stop(std::string_view reason) {
    needsRestart_ = true;
    logged("activity.stop"_op, "log.onStop"_op, reason,
           [&] { enter(ClientState::Stopped, "callback.onStop"_op, attributes().onStop); });
}

void ClientActivity::save(std::string_view label) {
    if (!isFinished() && !std::exchange(hasSaved_, true)) {
        enter(state_, "callback.onSaveInstanceState"_op, {}, label);
    }
}

void ClientActivity::stopAndSave(std::string_view reason) {
    const Frame performing = sim().call("client.performStop"_op);
    pauseIfResumed(reason);
    callStop(reason);
}

void ClientActivity::callStop(std::string_view reason, std::string_view saveLabel) {
    if (isStopped()) {
        return;
    }
    const Frame stopping = sim().call("client.callStop"_op);
    if (!holds(trait::savesStateAfterStop) || !identity_.info->app->targets(level::pie)) {
        save(saveLabel);
    }
    // This is settled before onStop, which may finish the activity.
    const bool savesAfter = !isFinished() && !std::exchange(hasSaved_, true);
    stop(reason);
    if (savesAfter) {
        enter(state_, "callback.onSaveInstanceState"_op, {}, saveLabel);
    }
}

void ClientActivity::deliverIntents(const std::vector<Intent>& intents) {
    if (intents.empty()) {
        return;
    }
    const Frame delivering = sim().call("client.deliverIntents"_op);
    for (const Intent& intent : intents) {
        const Frame frame = sim().call("callback.onNewIntent"_op, {},
                                       {{"class", classThatDeclares("callback.onNewIntent"_op)},
                                        {"activity", identity_.name()},
                                        {"intent", intent.describeWhole()}});
        code().run(attributes().onNewIntent, "onNewIntent");
    }
}

void ClientActivity::deliverResults(const std::vector<int>& codes, std::string_view reason) {
    if (codes.empty()) {
        return;
    }
    const Frame delivering = sim().call("client.deliverResults"_op);
    for (const int code : codes) {
        const std::string result = scenario::describeResultCode(code);
        sim().leaf("callback.onActivityResult"_op, result,
                   {{"class", classThatDeclares("callback.onActivityResult"_op)},
                    {"activity", identity_.name()},
                    {"resultCode", result}});
        log("log.onActivityResult"_op, reason);
    }
}

/// An activity is never resumed while it takes a result or a new intent.
void ClientActivity::whilePaused(std::string_view reason, const std::function<void()>& delivery) {
    const bool wasResumed = state_ == ClientState::Resumed;
    // Where ActivityThread writes the log lines, it has none for this.
    const bool isLogged = holds(trait::activityLogsCallbacks);
    if (wasResumed) {
        pause(isLogged ? "performPause" : "");
    }
    delivery();
    if (wasResumed) {
        resume(isLogged ? reason : "");
    }
}

void ClientActivity::reportTopResumed(bool onTop, std::string_view reason) {
    if (std::exchange(toldTop_, onTop) != onTop) {
        const Frame reporting = sim().call("client.reportTop"_op);
        callback("callback.onTopResumedActivityChanged"_op);
        log(onTop ? "log.onTopGained"_op : "log.onTopLost"_op, reason);
    }
}

void ClientActivity::awaitIdle() {
    const bool isLate = faults().strikes(scenario::FaultKind::IdleTimeout, *identity_.info->app);
    const auto reportIdle = [this] {
        if (isFinished()) {
            return;
        }
        system()
            .activityClient.open("idle.report"_op, {}, {{"activity", identity_.name()}})
            ->activityIdle(identity_.token);
    };
    idler_ = sim().post("idle.reached"_op, self(), reportIdle, isLate ? delay::lateIdle : delay::idle);
}

} // namespace launchscope::android
