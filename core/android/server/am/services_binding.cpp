#include "core/android/server/am/services.h"

#include "core/android/base/timing.h"
#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

// The part of Services that connects clients to them.
namespace launchscope::android {

ServiceResult Services::bind(const ComponentName& name, ProcessRecord& client,
                             const Door<IServiceConnection>& connection) {
    const Frame binding = sim().call("bind.start"_op);
    const ServiceInfo* info = server().packages.service(name);
    if (const ServiceResult result = check(info, name, client.app, false); result != ServiceResult::Started) {
        return result;
    }
    ServiceRecord& service = recordFor(*info);
    const ConnectionRecord added{&client, connection, sim().create(trace::EntityKind::Connection)};
    service.connections.push_back(added);
    sim().set(added.card, Field::Component, name.flat());
    sim().set(added.card, Field::Clients, client.name);
    sim().set(added.card, Field::Flags, "BIND_AUTO_CREATE");
    sim().set(added.card, Field::State, "waiting");
    noteClients(service);
    bringUp(service);
    if (service.isCreated && sim().decide("bind.known"_op, service.isPublished, {{"service", name.simpleName()}})) {
        tell(service, added, false);
    } else if (service.isCreated) {
        askToBind(service);
    }
    return service.process == nullptr ? ServiceResult::NoProcess : ServiceResult::Started;
}

void Services::askToBind(ServiceRecord& service) {
    if (!isReachable(service) || std::exchange(service.isBindRequested, true)) {
        return;
    }
    const Frame asking = sim().call("bind.ask"_op);
    service.hasBound = true;
    ++service.executing;
    noteState(service);
    service.process->thread.open("bind.send"_op, {}, {{"service", service.info->name.simpleName()}})
        ->scheduleBindService(service.token, *service.info);
}

void Services::publish(ServiceToken token, const ProcessRecord& from) {
    ServiceRecord& service = records_.at(token.number);
    if (service.process != &from) {
        return;
    }
    service.isPublished = true;
    for (const ConnectionRecord& connection : service.connections) {
        tell(service, connection, false);
    }
    --service.executing;
    noteState(service);
}

void Services::tell(const ServiceRecord& service, const ConnectionRecord& connection, bool isDead) {
    sim().set(connection.card, Field::State, isDead ? "dead" : "connected");
    if (!connection.client->isUnreachable) {
        connection.connection
            .open("bind.connected"_op, isDead ? "dead" : "", {{"service", service.info->name.simpleName()}})
            ->connected(isDead);
    }
}

void Services::unbind(const Door<IServiceConnection>& connection) {
    for (ServiceRecord* service : live_) {
        const auto found = std::ranges::find(service->connections, connection, &ConnectionRecord::connection);
        if (found != service->connections.end()) {
            removeConnection(*service, static_cast<std::size_t>(found - service->connections.begin()));
            return;
        }
    }
    if (const auto found = std::ranges::find(orphans_, connection, &ConnectionRecord::connection);
        found != orphans_.end()) {
        sim().remove(found->card);
        orphans_.erase(found);
    }
}

void Services::removeConnection(ServiceRecord& service, std::size_t index) {
    const Frame removing = sim().call("unbind.remove"_op);
    const auto at = service.connections.begin() + static_cast<std::ptrdiff_t>(index);
    if (server().uids.isInForeground(*at->client->app)) {
        server().uids.noteActive(*service.info->app);
    }
    sim().remove(at->card);
    service.connections.erase(at);
    noteClients(service);
    if (service.connections.empty()) {
        sendUnbind(service);
    }
    bringDownIfUnneeded(service);
}

void Services::sendUnbind(ServiceRecord& service) {
    if (std::exchange(service.hasBound, false) && isReachable(service)) {
        ++service.executing;
        service.process->thread.open("unbind.send"_op, {}, {{"service", service.info->name.simpleName()}})
            ->scheduleUnbindService(service.token, *service.info);
    }
}

void Services::dropClient(const ProcessRecord& process) {
    for (ServiceRecord* service : std::vector(live_)) {
        for (std::size_t index = service->connections.size(); index-- > 0;) {
            if (service->connections[index].client == &process) {
                const Frame killing = sim().call("service.giveUp"_op);
                removeConnection(*service, index);
            }
        }
    }
    for (const ConnectionRecord& orphan : std::exchange(orphans_, {})) {
        if (orphan.client == &process) {
            sim().remove(orphan.card);
        } else {
            orphans_.push_back(orphan);
        }
    }
}

/// The connections stay, and are served again after the restart.
void Services::disconnect(ServiceRecord& service) {
    if (service.isPublished) {
        for (const ConnectionRecord& connection : service.connections) {
            sim().set(connection.card, Field::State, "disconnected");
        }
    }
    service.isBindRequested = service.isPublished = service.hasBound = false;
}

void Services::notifyClientsOfDeath(const ProcessRecord& process) {
    for (const ServiceRecord* service : live_) {
        for (const ConnectionRecord& one : service->connections) {
            if (service->process == &process && service->isPublished && !one.client->isUnreachable) {
                one.connection.notify("bind.died"_op, &IServiceConnection::binderDied, delay::deathNotice,
                                      {{"service", service->info->name.simpleName()}});
            }
        }
    }
}

std::vector<const ProcessRecord*> Services::clientsOf(const AppInfo& app) const {
    std::vector<const ProcessRecord*> clients;
    for (const ServiceRecord* service : live_) {
        if (service->info->app == &app) {
            std::ranges::transform(service->connections, std::back_inserter(clients), &ConnectionRecord::client);
        }
    }
    return clients;
}

void Services::noteClients(const ServiceRecord& service) {
    std::string names;
    for (const ConnectionRecord& connection : service.connections) {
        names.append(names.empty() ? "" : " | ").append(connection.client->name);
    }
    sim().set(service.token.card, Field::Clients, names);
}

} // namespace launchscope::android
