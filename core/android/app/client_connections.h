#pragma once

#include "core/android/app/app_code.h"

#include <deque>

namespace launchscope::android {

/// One ServiceConnection of an app's, with the dispatcher that brings its calls to the main thread.
class ClientConnection : public AppRole, public IServiceConnection {
public:
    ClientConnection(World& world, Owner owner, ComponentName service)
        : AppRole(world), owner_(std::move(owner)), service_(std::move(service)) {}

    [[nodiscard]] bool isOf(const void* instance) const { return isBound_ && owner_.instance == instance; }
    [[nodiscard]] const ComponentName& service() const { return service_; }
    /// It gets no callback from now on.
    void forget() { isBound_ = false; }

    void connected(bool isDead) override;
    void binderDied() override;

private:
    void callback(sim::Op op);

    Owner owner_;
    ComponentName service_;
    bool isBound_ = true;
    bool isConnected_ = false;
};

/// A process as the client of services.
class ClientConnections : public AppRole {
public:
    using AppRole::AppRole;

    void start(const AppInfo& caller, const ComponentName& service);
    /// With BIND_AUTO_CREATE, and a new ServiceConnection each time.
    void bind(const Owner& owner, const ComponentName& service);
    void unbind(const Owner& owner, const ComponentName& service);
    /// What it has left bound is unbound for it.
    void onDestroyed(const void* instance);

private:
    void release(ClientConnection& connection);

    std::deque<ClientConnection> connections_;
};

} // namespace launchscope::android
