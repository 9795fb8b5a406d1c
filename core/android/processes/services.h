#pragma once

#include "core/android/processes/process_record.h"
#include "core/android/role.h"

#include <cstdint>
#include <deque>
#include <vector>

namespace launchscope::android {

struct ServiceRecord {
    const ServiceInfo* info = nullptr;
    trace::EntityId entity = trace::none;
    /// The process that it runs in or waits for; null once it has gone.
    ProcessRecord* process = nullptr;
    bool isCreated = false;
    int startCount = 0;
    /// The starts that have been sent to it.
    int deliveredCount = 0;
    /// The requests that it has not answered yet.
    int executing = 0;
};

/// Started services. Each returns START_STICKY, as Service does. Binding and foreground services are not modelled.
class Services : public Role {
public:
    enum class Result : std::uint8_t { Started, NotFound, NotExported, InBackground };

    using Role::Role;

    /// `caller` is null for the system.
    Result start(const ComponentName& name, const AppInfo* caller);
    void onAttached(ProcessRecord& process);
    void onDoneExecuting(ServiceRecord& service);
    /// Without `restarts`, its services are given up.
    void onProcessGone(const ProcessRecord& process, bool restarts);

private:
    Result check(const ServiceInfo* info, const ComponentName& name, const AppInfo* caller);
    ServiceRecord& recordFor(const ServiceInfo& info);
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
