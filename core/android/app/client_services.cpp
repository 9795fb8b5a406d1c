#include "core/android/app/client_services.h"

#include "core/android/app/activity_thread.h"
#include "core/android/base/timing.h"

#include <utility>

namespace launchscope::android {

void ClientServices::queue(sim::Op message, const ServiceInfo& info, sim::Machine::Work work) {
    const Frame queuing = sim().call("app.queue"_op);
    sim().post(message, self(), std::move(work), delay::app, {{"service", info.name.simpleName()}});
}

void ClientServices::enter(sim::Op callback, ServiceToken token, const ServiceInfo& info, std::string_view state) {
    const Frame calling = sim().call(callback, {}, {{"class", info.name.className()}});
    cards().setClientState(token.card, state);
    if (callback.hash == "callback.serviceOnCreate"_op.hash) {
        AppCode(world(), *thread_, {scenario::Actor::Service, info.app, info.name.className(), nullptr, &info})
            .run(info.attributes->onCreate, "onCreate");
    }
}

void ClientServices::reportDone(ServiceToken token) {
    system().activityManager.open("service.done"_op)->serviceDoneExecuting(token);
}

void ClientServices::create(ServiceToken token, const ServiceInfo& info) {
    queue("service.receiveCreate"_op, info, [this, token, &info] {
        const Frame creating = sim().call("service.handleCreate"_op);
        sim().leaf("service.attach"_op);
        enter("callback.serviceOnCreate"_op, token, info, "created");
        reportDone(token);
    });
}

void ClientServices::start(ServiceToken token, const ServiceInfo& info) {
    queue("service.receiveArguments"_op, info, [this, token, &info] {
        const Frame starting = sim().call("service.handleArguments"_op);
        enter("callback.onStartCommand"_op, token, info, "started");
        reportDone(token);
    });
}

void ClientServices::bind(ServiceToken token, const ServiceInfo& info) {
    queue("bind.receive"_op, info, [this, token, &info] {
        enter("callback.onBind"_op, token, info, "bound");
        system()
            .activityManager.open("bind.publish"_op, {}, {{"service", info.name.simpleName()}})
            ->publishService(token);
    });
}

void ClientServices::unbind(ServiceToken token, const ServiceInfo& info) {
    queue("unbind.receive"_op, info, [this, token, &info] {
        enter("callback.onUnbind"_op, token, info, "unbound");
        reportDone(token);
    });
}

void ClientServices::stop(ServiceToken token, const ServiceInfo& info) {
    queue("service.receiveStop"_op, info, [this, token, &info] {
        enter("callback.serviceOnDestroy"_op, token, info, "destroyed");
        thread_->connections().onDestroyed(&info);
        reportDone(token);
    });
}

} // namespace launchscope::android
