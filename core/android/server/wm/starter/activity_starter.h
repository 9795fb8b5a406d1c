#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/starter/start_request.h"

namespace launchscope::android {

/// Takes a request to start an activity through resolution and the checks, and hands its new record to a Placement.
class ActivityStarter : public ServerRole {
public:
    using ServerRole::ServerRole;

    StartResult start(StartRequest request);
    /// For home, which its caller has resolved.
    StartResult startResolved(StartRequest request, const ActivityInfo& target);

private:
    StartResult execute(bool mustResolve, const std::function<StartResult()>& work);
    StartResult admit(StartRequest& request, const ActivityInfo* target);
    bool mayStart(const StartRequest& request, const ActivityInfo& target);
    ActivityRecord& createRecord(const StartRequest& request, const ActivityInfo& target);
};

} // namespace launchscope::android
