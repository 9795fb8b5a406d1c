#pragma once

#include "core/android/client/client_activity.h"
#include "core/android/lifecycle/transaction.h"
#include "core/android/role.h"

#include <map>

namespace launchscope::android {

struct ProcessRecord;
struct ServiceRecord;

/// The main thread of one app process: it attaches, makes the Application, and runs what system_server sends.
class ActivityThread : public Role {
public:
    ActivityThread(Device& device, ProcessRecord& process) : Role(device), process_(&process) {}

    void main();
    void bindApplication();
    void execute(const Transaction& transaction);
    void requestFrame(ActivityRecord& activity);
    void createService(ServiceRecord& service);
    void startService(ServiceRecord& service);
    /// Its instances are gone with it.
    void onDeath();

private:
    void installProviders();
    void reportServiceDone(ServiceRecord& service);

    ProcessRecord* process_;
    /// By token.
    std::map<std::uint32_t, ClientActivity> activities_;
};

} // namespace launchscope::android
