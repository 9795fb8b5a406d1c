#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/starter/start_request.h"

namespace launchscope::android {

/// Decides whether an app that is not in front may start an activity.
class BackgroundStarts : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// A restricted start brings nothing to the front. The check leaves no steps for an app that is in front.
    bool isRestricted(const StartRequest& request);

private:
    [[nodiscard]] std::string_view exemptionOf(const AppInfo& caller) const;
    [[nodiscard]] bool hasWindow(const AppInfo& app) const;
    [[nodiscard]] bool isInVisibleTask(const AppInfo& app) const;
    [[nodiscard]] bool wasActiveLately(const AppInfo& app) const;
    [[nodiscard]] bool isBoundByVisible(const AppInfo& app) const;
};

} // namespace launchscope::android
