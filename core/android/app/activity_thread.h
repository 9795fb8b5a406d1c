#pragma once

#include "core/android/app/client_activity.h"
#include "core/android/app/client_connections.h"
#include "core/android/app/client_providers.h"
#include "core/android/app/client_services.h"
#include "core/android/app/system_ui.h"

#include <map>
#include <optional>

namespace launchscope::android {

/// The main thread of one app process: it attaches, makes the Application, and runs what system_server sends.
class ActivityThread : public AppRole, public IApplicationThread {
public:
    using AppRole::AppRole;

    void main(const ZygoteArguments& arguments);
    /// It must have been launched here.
    [[nodiscard]] ClientActivity& activity(ActivityToken token) { return activities_.at(token.identity); }

    /// Null if no instance of that class lives here.
    [[nodiscard]] ClientActivity* newestOf(const ComponentName& type);
    [[nodiscard]] bool isIsolated() const { return isIsolated_; }
    [[nodiscard]] ClientConnections& connections() { return connections_; }
    [[nodiscard]] ClientProviders& providers() { return providers_; }

    void bindApplication(const AppBindData& data) override;
    void scheduleTransaction(Transactions batch) override;
    void scheduleCreateService(ServiceToken token, const ServiceInfo& info) override { services_.create(token, info); }
    void scheduleServiceArgs(ServiceToken token, const ServiceInfo& info, int starts) override;
    void scheduleBindService(ServiceToken token, const ServiceInfo& info) override { services_.bind(token, info); }
    void scheduleUnbindService(ServiceToken token, const ServiceInfo& info) override { services_.unbind(token, info); }
    void scheduleStopService(ServiceToken token, const ServiceInfo& info) override { services_.stop(token, info); }
    void scheduleReceiver(const ReceiverInfo& info, const Intent& intent) override;
    void scheduleSleeping(ActivityToken token, bool isSleeping) override;
    void scheduleInstallProvider(const ProviderInfo& info) override;
    void notifyContentProviderPublishStatus(const ProviderHolder& holder) override { providers_.onPublished(holder); }
    void scheduleRegisteredReceiver(ActivityToken registrant) override;

private:
    void handleBind(const AppBindData& data);

    void execute(const Transaction& transaction);
    void handleReceiver(const ReceiverInfo& info, const Intent& intent);

    int startSeq_ = 0;
    bool isIsolated_ = false;
    /// By token.
    std::map<std::uint32_t, ClientActivity> activities_;
    std::vector<ClientActivity*> oldestFirst_;
    ClientServices services_{world(), *this};
    ClientConnections connections_{world()};
    ClientProviders providers_{world(), *this};
    /// Only in SystemUI.
    std::optional<SplashScreens> splashScreens_;
};

} // namespace launchscope::android
