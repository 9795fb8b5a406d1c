#include "core/android/app/activity_thread.h"

#include "core/android/app/stock_activities.h"
#include "core/android/app/transaction_executor.h"
#include "core/android/base/service_lookup.h"
#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"

#include <algorithm>

namespace launchscope::android {

void ActivityThread::main(const ZygoteArguments& arguments) {
    startSeq_ = arguments.startSeq;
    if (arguments.app->acts()) {
        sim().allowWaits(self());
    }
    sim().reside("child.runMain"_op);
    sim().reside("app.main"_op);
    sim().leaf("app.prepareLooper"_op);
    sim().leaf("app.newThread"_op, {}, {{"mH", "H"}, {"mAppThread", "ApplicationThread"}});
    if (faults().strikes(scenario::FaultKind::AttachTimeout, *arguments.app)) {
        return;
    }
    Door<ITaskOrganizer> organizer;
    if (arguments.app->manifest.package == systemUiPackage) {
        organizer = {sim(), self(), splashScreens_.emplace(world())};
    }
    {
        const Frame attaching = sim().call("app.attach"_op);
        sim().leaf("app.setObject"_op);
        ServiceLookup(world()).activityManager();
        system()
            .activityManager
            .open("attach.request"_op, {}, {{"thread", "ApplicationThread"}, {"name", arguments.niceName}})
            ->attachApplication({sim(), self(), *this}, startSeq_, organizer);
    }
    sim().reside("app.loop"_op);
}

void ActivityThread::bindApplication(const AppBindData& data) {
    sim().leaf("lookup.fillCache"_op);
    const Frame queuing = sim().call("app.queue"_op);
    sim().post("app.receiveBind"_op, self(), [this, data] { handleBind(data); }, delay::app);
}

void ActivityThread::handleBind(const AppBindData& data) {
    const scenario::App& manifest = data.app->manifest;
    // An Application that acts has a class of its own, whether the scenario names one or not.
    const bool isOwn = !manifest.application.empty() || !manifest.onCreate.empty();
    const std::string type =
        isOwn
            ? ComponentName(manifest.package, manifest.application.empty() ? ".App" : manifest.application).className()
            : "android.app.Application";
    const Frame binding = sim().call("app.handleBind"_op);
    sim().leaf("app.loadApk"_op, manifest.package);
    sim().leaf("lookup.package"_op, "package");
    {
        const Frame creating = sim().call("app.createContext"_op);
        const Frame loading = sim().call("app.classLoader"_op);
        sim().leaf("app.openCode"_op);
    }
    {
        const Frame creating = sim().call("app.createApplication"_op);
        const Frame making = sim().call("app.makeApplication"_op, {}, {{"class", type}});
        if (isOwn) {
            sim().leaf("callback.attachBaseContext"_op, {}, {{"class", type}});
        }
    }
    isIsolated_ = data.isIsolated;
    providers_.install(data.providers);
    {
        const Frame creating = sim().call("callback.applicationOnCreate"_op, {}, {{"class", type}});
        if (faults().strikes(scenario::FaultKind::BindTimeout, *data.app)) {
            sim().occupy(self(), delay::lateBind);
            return;
        }
        AppCode(world(), *this, {scenario::Actor::Application, data.app, type, nullptr, data.app})
            .run(manifest.onCreate, "onCreate");
    }
    if (holds(trait::reportsFinishAttach)) {
        system().activityManager.open("attach.finish"_op)->finishAttachApplication(startSeq_);
    }
}

void ActivityThread::scheduleTransaction(Transactions batch) {
    const Transaction& transaction = principalOf(batch);
    const Frame accepting = sim().call("transaction.accept"_op);
    if (transaction.principal() == Item::Launch) { // the other items have next to nothing to prepare
        const Frame preparing = sim().call("transaction.prepare"_op);
        const Frame item = sim().call("item.prepareLaunch"_op);
        sim().leaf("client.newRecordEarly"_op, {}, {{"token", transaction.token.hex()}});
    }
    const Frame queuing = sim().call("transaction.queue"_op);
    const bool isFinalPause = transaction.finishing && transaction.principal() == Item::Pause;
    const sim::Op message = transaction.hides ? "receive.hide"_op
                            : isFinalPause    ? "receive.finalPause"_op
                                              : routeOf(transaction.principal()).receive;
    const std::string_view name = transaction.info->target.simpleName();
    const auto executeAll = [this, all = std::move(batch)] {
        for (const Transaction& each : all) {
            execute(each);
        }
    };
    sim().post(message, self(), executeAll, delay::app, {{"activity", name}});
}

void ActivityThread::execute(const Transaction& transaction) {
    const ActivityToken token = transaction.token;
    if (transaction.principal() == Item::Launch) {
        ClientActivity& made = activities_
                                   .try_emplace(token.identity, world(), *this,
                                                ActivityIdentity{token, transaction.info, transaction.isHome})
                                   .first->second;
        made.reset(); // the record may have had an instance here before
        std::erase(oldestFirst_, &made);
        oldestFirst_.push_back(&made);
    }
    if (const auto found = activities_.find(token.identity); found != activities_.end()) {
        TransactionExecutor(world(), found->second, transaction).execute();
    }
}

void ActivityThread::scheduleRegisteredReceiver(ActivityToken registrant) {
    sim().post(
        "broadcast.receive"_op, self(),
        [this, registrant] { StockActivities(world()).leaveFallbackHome(activity(registrant)); }, delay::app);
}

void ActivityThread::scheduleServiceArgs(ServiceToken token, const ServiceInfo& info, int starts) {
    for (int start = 0; start < starts; ++start) {
        services_.start(token, info);
    }
}

void ActivityThread::scheduleReceiver(const ReceiverInfo& info, const Intent& intent) {
    const Frame queuing = sim().call("app.queue"_op);
    sim().post("receiver.receive"_op, self(), [this, &info, intent] { handleReceiver(info, intent); }, delay::app,
               {{"receiver", info.name.simpleName()}});
}

void ActivityThread::handleReceiver(const ReceiverInfo& info, const Intent& intent) {
    {
        const std::string& type = info.name.className();
        const Frame receiving =
            sim().call("callback.onReceive"_op, {}, {{"class", type}, {"intent", intent.describeWhole()}});
        AppCode(world(), *this, {scenario::Actor::Receiver, info.app, type, nullptr, &info})
            .run(info.attributes->onReceive, "onReceive");
    }
    const Frame finishing = sim().call("receiver.finish"_op);
    system().activityManager.open("receiver.finished"_op, {}, {{"receiver", info.name.simpleName()}})->finishReceiver();
}

void ActivityThread::scheduleInstallProvider(const ProviderInfo& info) {
    const Frame queuing = sim().call("app.queue"_op);
    sim().post("provider.receiveInstall"_op, self(), [this, &info] { providers_.install({&info}); }, delay::app,
               {{"provider", info.name.simpleName()}});
}

void ActivityThread::scheduleSleeping(ActivityToken token, bool isSleeping) {
    const Frame queuing = sim().call("app.queue"_op);
    sim().post(
        "receive.sleeping"_op, self(), [this, token, isSleeping] { activity(token).handleSleeping(isSleeping); },
        delay::app);
}

ClientActivity* ActivityThread::newestOf(const ComponentName& type) {
    const auto found = std::ranges::find_if(oldestFirst_.rbegin(), oldestFirst_.rend(), [&](const ClientActivity* one) {
        return one->identity().info->target == type && one->state() != ClientState::Destroyed;
    });
    return found == oldestFirst_.rend() ? nullptr : *found;
}

} // namespace launchscope::android
