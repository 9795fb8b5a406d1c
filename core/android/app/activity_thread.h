#pragma once

#include "core/android/app/client_activity.h"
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

    void bindApplication(const AppBindData& data) override;
    void scheduleTransaction(Transactions batch) override;
    void scheduleCreateService(ServiceToken token, const ServiceInfo& info) override;
    void scheduleServiceArgs(ServiceToken token, const ServiceInfo& info, int starts) override;
    void scheduleRegisteredReceiver(ActivityToken registrant) override;

private:
    void handleBind(const AppBindData& data);
    void installProviders(const AppBindData& data);
    void execute(const Transaction& transaction);
    void createService(ServiceToken token, const ServiceInfo& info);
    void startService(ServiceToken token, const ServiceInfo& info);

    int startSeq_ = 0;
    /// By token.
    std::map<std::uint32_t, ClientActivity> activities_;
    /// Only in SystemUI.
    std::optional<SplashScreens> splashScreens_;
};

} // namespace launchscope::android
