#include "core/android/app/client_connections.h"

#include "core/android/app/instrumentation.h"
#include "core/android/base/timing.h"

#include <ranges>

namespace launchscope::android {

void ClientConnection::connected(bool isDead) {
    sim().post("bind.deliver"_op, self(),
               [this, isDead] {
                   if (!isBound_) {
                       return;
                   }
                   if (std::exchange(isConnected_, !isDead)) {
                       callback("callback.onServiceDisconnected"_op);
                   }
                   callback(isDead ? "callback.onBindingDied"_op : "callback.onServiceConnected"_op);
                   if (isDead) {
                       callback("callback.onNullBinding"_op);
                   }
               },
               delay::app, {{"service", service_.simpleName()}});
}

void ClientConnection::binderDied() {
    sim().post("bind.deliverDeath"_op, self(),
               [this] {
                   if (isBound_ && std::exchange(isConnected_, false)) {
                       callback("callback.onServiceDisconnected"_op);
                   }
               },
               delay::app, {{"service", service_.simpleName()}});
}

void ClientConnection::callback(sim::Op op) {
    sim().leaf(op, {}, {{"class", owner_.className}, {"service", service_.simpleName()}});
}

void ClientConnections::start(const AppInfo& caller, const ComponentName& service) {
    const Frame calling = sim().call("call.startService"_op);
    ServiceResult result = ServiceResult::Started;
    {
        auto call =
            system().activityManager.open("service.request"_op, service.simpleName(), {{"component", service.flat()}});
        result = call->startService(caller, service);
        call.reply(result == ServiceResult::NotFound ? "null" : "ComponentName");
    }
    if (result == ServiceResult::NotExported || result == ServiceResult::NoProcess) {
        Instrumentation(world()).fail("SecurityException");
    } else if (result == ServiceResult::InBackground) {
        Instrumentation(world()).fail("IllegalStateException");
    }
}

void ClientConnections::bind(const Owner& owner, const ComponentName& service) {
    if (owner.actor == scenario::Actor::Receiver) {
        Instrumentation(world()).fail("ReceiverCallNotAllowedException", "bind.fromReceiver"_op);
        return;
    }
    const Frame calling = sim().call("call.bindService"_op);
    ClientConnection& connection = connections_.emplace_back(world(), owner, service);
    ServiceResult result = ServiceResult::Started;
    {
        auto call = system().activityManager.open("bind.request"_op, service.simpleName(),
                                                  {{"component", service.flat()}, {"flags", "BIND_AUTO_CREATE"}});
        result = call->bindService(service, {sim(), self(), connection});
        call.reply(result == ServiceResult::Started ? "1" : result == ServiceResult::NotExported ? "-1" : "0");
    }
    if (result == ServiceResult::NotExported) {
        Instrumentation(world()).fail("SecurityException");
    }
}

void ClientConnections::unbind(const Owner& owner, const ComponentName& service) {
    const Frame calling = sim().call("call.unbindService"_op);
    for (ClientConnection& connection : std::views::reverse(connections_)) {
        if (connection.isOf(owner.instance) && connection.service() == service) {
            connection.forget();
            release(connection);
            return;
        }
    }
    Instrumentation(world()).fail("IllegalArgumentException", "unbind.notBound"_op);
}

void ClientConnections::onDestroyed(const void* instance) {
    for (ClientConnection& connection : connections_) {
        if (connection.isOf(instance)) {
            connection.forget();
            sim().post("unbind.leaked"_op, self(), [this, &connection] { release(connection); }, delay::app,
                       {{"service", connection.service().simpleName()}});
        }
    }
}

void ClientConnections::release(ClientConnection& connection) {
    system()
        .activityManager.open("unbind.request"_op, {}, {{"service", connection.service().simpleName()}})
        ->unbindService({sim(), self(), connection});
}

} // namespace launchscope::android
