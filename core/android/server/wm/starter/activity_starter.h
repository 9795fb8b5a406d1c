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

    /// Each is started by the one before it. `request` says who calls.
    StartResult startAll(StartRequest request, const std::vector<Intent>& intents);
    /// The part of a start that follows its checks.
    StartResult place(ActivityRecord& activity, const StartRequest& request, bool isRestricted);

private:
    StartResult execute(bool mustResolve, const std::function<StartResult()>& work);
    StartResult admit(StartRequest& request, const ActivityInfo* target);
    bool mayStart(const StartRequest& request, const ActivityInfo& target);
    ActivityRecord& createRecord(const StartRequest& request, const ActivityInfo& target);
    const ActivityInfo* resolveOne(const Intent& intent, const Caller& caller);
    void abort(ActivityRecord& activity);

    /// The record that the last start made or reused.
    ActivityRecord* lastPlaced_ = nullptr;
};

} // namespace launchscope::android
