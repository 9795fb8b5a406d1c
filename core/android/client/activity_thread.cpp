#include "core/android/client/activity_thread.h"

#include "core/android/client/transaction_executor.h"
#include "core/android/device.h"

namespace launchscope::android {

void ActivityThread::main() {
    sim().reside("child.runMain"_op);
    sim().reside("app.main"_op);
    sim().leaf("app.prepareLooper"_op);
    if (device().faults.strikes(scenario::FaultKind::AttachTimeout, *process_->app)) {
        return;
    }
    {
        const Frame attaching = sim().call("app.attach"_op);
        const Frame calling =
            sim().send("attach.request"_op, server(), {}, {{"thread", "ApplicationThread"}, {"name", process_->name}});
        device().processes.attach(*process_);
    }
    sim().reside("app.loop"_op);
}

void ActivityThread::bindApplication() {
    const scenario::App& manifest = process_->app->manifest;
    const bool isOwn = !manifest.application.empty();
    const std::string type =
        isOwn ? ComponentName(manifest.package, manifest.application).className() : "android.app.Application";
    const Frame binding = sim().call("app.handleBind"_op);
    {
        const Frame making = sim().call("app.makeApplication"_op, {}, {{"class", type}});
        if (isOwn) {
            sim().leaf("callback.attachBaseContext"_op, {}, {{"class", type}});
        }
    }
    installProviders();
    sim().leaf("callback.applicationOnCreate"_op, {}, {{"class", type}});
    if (traits().reportsFinishAttach) {
        const Frame reporting = sim().send("attach.finish"_op, server());
        device().processes.finishAttach(*process_);
    }
}

void ActivityThread::installProviders() {
    std::vector<ProviderInfo> providers = process_->app->providers;
    std::erase_if(providers, [&](const ProviderInfo& provider) { return provider.process != process_->name; });
    if (providers.empty() || process_->request.isIsolated) {
        return;
    }
    const Frame installing = sim().call("app.installProviders"_op);
    for (const ProviderInfo& provider : providers) {
        sim().leaf("callback.providerOnCreate"_op, {}, {{"class", provider.name.className()}});
    }
    const Frame publishing = sim().send("app.publishProviders"_op, server());
}

void ActivityThread::execute(const Transaction& transaction) {
    ActivityRecord& record = *transaction.activity;
    if (transaction.principal() == Item::Launch) {
        activities_.insert_or_assign(record.identity, ClientActivity(device(), record, *process_));
    }
    if (const auto found = activities_.find(record.identity); found != activities_.end()) {
        TransactionExecutor(device(), found->second, transaction).execute();
    }
}

void ActivityThread::requestFrame(ActivityRecord& activity) {
    if (const auto found = activities_.find(activity.identity); found != activities_.end()) {
        found->second.window().requestFrame();
    }
}

void ActivityThread::createService(ServiceRecord& service) {
    const Frame creating = sim().call("service.handleCreate"_op);
    sim().leaf("service.attach"_op);
    {
        const Frame callback =
            sim().call("callback.serviceOnCreate"_op, {}, {{"class", service.info->name.className()}});
        sim().set(service.entity, Field::ClientState, "created");
    }
    reportServiceDone(service);
}

void ActivityThread::startService(ServiceRecord& service) {
    const Frame starting = sim().call("service.handleArguments"_op);
    {
        const Frame callback =
            sim().call("callback.onStartCommand"_op, {}, {{"class", service.info->name.className()}});
        sim().set(service.entity, Field::ClientState, "started");
    }
    reportServiceDone(service);
}

void ActivityThread::reportServiceDone(ServiceRecord& service) {
    const Frame reporting = sim().send("service.done"_op, server());
    device().services.onDoneExecuting(service);
}

void ActivityThread::onDeath() {
    for (const ActivityRecord* activity : process_->activities) {
        sim().set(activity->entity, Field::ClientState, "");
    }
}

} // namespace launchscope::android
