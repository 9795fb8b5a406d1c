#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

#include <deque>
#include <vector>

namespace launchscope::android {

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
};

/// Started services. Each returns START_STICKY, as Service does. Binding and foreground services are not modelled.
class Services : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// `caller` is null for the system.
    ServiceResult start(const ComponentName& name, const AppInfo* caller);
    void onAttached(ProcessRecord& process);
    void onDoneExecuting(ServiceToken token);
    /// Without `restarts`, its services are given up.
    void onProcessGone(const ProcessRecord& process, bool restarts);

private:
    ServiceResult check(const ServiceInfo* info, const ComponentName& name, const AppInfo* caller);
    ServiceRecord& recordFor(const ServiceInfo& info);
    [[nodiscard]] sim::Millis restartDelayFor(const ServiceRecord& service) const;
    void scheduleRestart(ServiceRecord& service);
    void drop(ServiceRecord& service);
    void bringUp(ServiceRecord& service);
    [[nodiscard]] ProcessRequest processFor(const ServiceInfo& info) const;
    void create(ServiceRecord& service, ProcessRecord& process);
    void sendArguments(ServiceRecord& service);

    std::deque<ServiceRecord> records_;
    std::vector<ServiceRecord*> live_;
};

} // namespace launchscope::android
