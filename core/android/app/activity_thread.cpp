#include "core/android/app/activity_thread.h"

#include "core/android/app/stock_activities.h"
#include "core/android/app/transaction_executor.h"
#include "core/android/base/service_lookup.h"
#include "core/android/base/timing.h"
#include "core/android/content/stock_apps.h"

namespace launchscope::android {

void ActivityThread::main(const ZygoteArguments& arguments) {
    startSeq_ = arguments.startSeq;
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
    const bool isOwn = !manifest.application.empty();
    const std::string type =
        isOwn ? ComponentName(manifest.package, manifest.application).className() : "android.app.Application";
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
    installProviders(data);
    {
        const Frame creating = sim().call("callback.applicationOnCreate"_op, {}, {{"class", type}});
        if (faults().strikes(scenario::FaultKind::BindTimeout, *data.app)) {
            sim().occupy(self(), delay::lateBind);
            return;
        }
    }
    if (holds(trait::reportsFinishAttach)) {
        system().activityManager.open("attach.finish"_op)->finishAttachApplication(startSeq_);
    }
}

void ActivityThread::installProviders(const AppBindData& data) {
    std::vector<ProviderInfo> providers = data.app->providers;
    std::erase_if(providers, [&](const ProviderInfo& provider) { return provider.process != data.processName; });
    if (providers.empty() || data.isIsolated) {
        return;
    }
    const Frame installing = sim().call("app.installProviders"_op);
    for (const ProviderInfo& provider : providers) {
        sim().leaf("callback.providerOnCreate"_op, {}, {{"class", provider.name.className()}});
    }
    const auto publishing = system().activityManager.open("app.publishProviders"_op);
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
        activities_.try_emplace(token.identity, world(), ActivityIdentity{token, transaction.info, transaction.isHome});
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

void ActivityThread::scheduleCreateService(ServiceToken token, const ServiceInfo& info) {
    const Frame queuing = sim().call("app.queue"_op);
    sim().post("service.receiveCreate"_op, self(), [this, token, &info] { createService(token, info); }, delay::app,
               {{"service", info.name.simpleName()}});
}

void ActivityThread::scheduleServiceArgs(ServiceToken token, const ServiceInfo& info, int starts) {
    for (int start = 0; start < starts; ++start) {
        const Frame queuing = sim().call("app.queue"_op);
        sim().post("service.receiveArguments"_op, self(), [this, token, &info] { startService(token, info); },
                   delay::app, {{"service", info.name.simpleName()}});
    }
}

void ActivityThread::createService(ServiceToken token, const ServiceInfo& info) {
    const Frame creating = sim().call("service.handleCreate"_op);
    sim().leaf("service.attach"_op);
    {
        const Frame callback = sim().call("callback.serviceOnCreate"_op, {}, {{"class", info.name.className()}});
        sim().set(token.card, Field::ClientState, "created");
    }
    system().activityManager.open("service.done"_op)->serviceDoneExecuting(token);
}

void ActivityThread::startService(ServiceToken token, const ServiceInfo& info) {
    const Frame starting = sim().call("service.handleArguments"_op);
    {
        const Frame callback = sim().call("callback.onStartCommand"_op, {}, {{"class", info.name.className()}});
        sim().set(token.card, Field::ClientState, "started");
    }
    system().activityManager.open("service.done"_op)->serviceDoneExecuting(token);
}

} // namespace launchscope::android
