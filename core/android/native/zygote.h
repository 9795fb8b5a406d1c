#pragma once

#include "core/android/base/role.h"

#include <functional>
#include <map>

namespace launchscope::android {

/// What runs in a zygote, and in its children until they reach their own main.
class Zygote : public Role, public ZygoteSockets, public ZygoteSocket {
public:
    /// A child finds its main by a class's name, so zygote knows neither of these.
    struct Programs {
        std::function<void()> systemServer;
        std::function<void(const ZygoteArguments&)> activityThread;
    };

    Zygote(World& world, Programs programs) : Role(world), programs_(std::move(programs)) { world.sockets = this; }

    /// For init. zygote then preloads, and forks system_server.
    void start();
    int nextPid();

    Door<ZygoteSocket> connect(ZygoteKind kind, const AppInfo& app) override;
    void awaitAppZygote(const AppInfo& app) override;
    Door<ZygoteSocket> connectToPool(const std::string& niceName) override;

    std::optional<Child> forkApp(const ZygoteArguments& arguments) override;
    Child forkAppZygote(const AppInfo& app) override;
    Child specialize(const ZygoteArguments& arguments) override;

private:
    /// Other processes take pids too.
    static constexpr int pidStride = 37;

    void runPrimary();
    void runChild(const ZygoteArguments& arguments, bool isSimple);
    void initRuntime(std::string_view entryClass);

    Programs programs_;
    trace::ProcessId primary_ = trace::none;
    /// It has been running since boot; its own start is not modelled.
    trace::ProcessId webView_ = trace::none;
    std::map<const AppInfo*, trace::ProcessId> appZygotes_;
    /// The one that has answered for the pool. Its fork, ahead of time, is not shown.
    Child usap_;
    int lastPid_ = 600;
};

} // namespace launchscope::android
