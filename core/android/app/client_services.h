#pragma once

#include "core/android/app/app_role.h"

namespace launchscope::android {

class ActivityThread;

/// The services that a process runs. Each function queues a message for the main thread.
class ClientServices : public AppRole {
public:
    ClientServices(World& world, ActivityThread& thread) : AppRole(world), thread_(&thread) {}

    void create(ServiceToken token, const ServiceInfo& info);
    void start(ServiceToken token, const ServiceInfo& info);
    void bind(ServiceToken token, const ServiceInfo& info);
    void unbind(ServiceToken token, const ServiceInfo& info);
    void stop(ServiceToken token, const ServiceInfo& info);

private:
    void queue(sim::Op message, const ServiceInfo& info, sim::Machine::Work work);
    void enter(sim::Op callback, ServiceToken token, const ServiceInfo& info, std::string_view state);
    void reportDone(ServiceToken token);

    ActivityThread* thread_;
};

} // namespace launchscope::android
