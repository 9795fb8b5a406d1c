#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

#include <deque>
#include <vector>

namespace launchscope::android {

struct ConnectionRecord {
    ProcessRecord* client = nullptr;
    Door<IServiceConnection> connection;
    trace::EntityId card = trace::none;
};

struct ServiceRecord {
    const ServiceInfo* info = nullptr;
    ServiceToken token;
    /// The process that it runs in or waits for; null once it has gone.
    ProcessRecord* process = nullptr;
    bool isCreated = false;
    int startCount = 0;
    /// The starts that have been sent to it.
    int deliveredCount = 0;
    /// The requests that it has not answered yet.
    int executing = 0;
    sim::Millis restartAt = 0;
    sim::JobId restart;
    sim::Millis restartDelay = 0;
    int crashCount = 0;
    /// startService has been called, and nothing has stopped it since.
    bool isStarted = false;
    std::vector<ConnectionRecord> connections;
    /// onBind has been asked for, has been answered, and has not been undone by onUnbind.
    bool isBindRequested = false;
    bool isPublished = false;
    bool hasBound = false;
};

/// Started and bound services. Each returns START_STICKY, as Service does. Foreground services are not modelled.
class Services : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// `caller` is null for the system.
    ServiceResult start(const ComponentName& name, const AppInfo* caller);
    ServiceResult bind(const ComponentName& name, ProcessRecord& client, const Door<IServiceConnection>& connection);
    void unbind(const Door<IServiceConnection>& connection);
    void publish(ServiceToken token, const ProcessRecord& from);
    /// The processes that have bound one of the app's services.
    [[nodiscard]] std::vector<const ProcessRecord*> clientsOf(const AppInfo& app) const;
    [[nodiscard]] bool hasStarted(const AppInfo& app) const;
    void stopInBackground(const AppInfo& app);
    void onStartTimeout(const ProcessRecord& process);
    void onForceStop(const AppInfo& app);
    /// Only a crash that soon follows another adds to the count.
    void onCrash(const ProcessRecord& process, bool isRepeated);
    /// The driver tells them, and not system_server.
    void notifyClientsOfDeath(const ProcessRecord& process);
    void onAttached(ProcessRecord& process);
    void onDoneExecuting(ServiceToken token);
    /// Without `restarts`, its services are given up.
    void onProcessGone(const ProcessRecord& process, bool restarts);

private:
    // services.cpp
    ServiceResult check(const ServiceInfo* info, const ComponentName& name, const AppInfo* caller, bool isStart);
    ServiceRecord& recordFor(const ServiceInfo& info);
    [[nodiscard]] sim::Millis restartDelayFor(const ServiceRecord& service) const;
    void scheduleRestart(ServiceRecord& service);
    void bringDown(ServiceRecord& service);
    void bringDownIfUnneeded(ServiceRecord& service);
    void onDied(ServiceRecord& service, bool restarts);
    void noteState(const ServiceRecord& service);
    [[nodiscard]] static bool isReachable(const ServiceRecord& service);
    void bringUp(ServiceRecord& service);
    [[nodiscard]] ProcessRequest processFor(const ServiceInfo& info) const;
    void create(ServiceRecord& service, ProcessRecord& process);
    void sendArguments(ServiceRecord& service);

    // services_binding.cpp
    void askToBind(ServiceRecord& service);
    void tell(const ServiceRecord& service, const ConnectionRecord& connection, bool isDead);
    void removeConnection(ServiceRecord& service, std::size_t index);
    void sendUnbind(ServiceRecord& service);
    void dropClient(const ProcessRecord& process);
    void disconnect(ServiceRecord& service);
    void noteClients(const ServiceRecord& service);

    std::deque<ServiceRecord> records_;
    std::vector<ServiceRecord*> live_;
    /// Connections to services that have been brought down. They stay until their client lets go.
    std::vector<ConnectionRecord> orphans_;
};

} // namespace launchscope::android
