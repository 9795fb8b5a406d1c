#pragma once

#include "core/android/ipc/door.h"
#include "core/android/ipc/tokens.h"

namespace launchscope::android {

class IRequestFinishCallback : public Stub {
public:
    virtual void requestFinish() = 0;
};

/// What an activity says of itself. Before Android 12, these are methods of IActivityTaskManager or IActivityManager.
class IActivityClientController : public Stub {
public:
    virtual void activityResumed(ActivityToken token) = 0;
    virtual void activityPaused(ActivityToken token) = 0;
    virtual void activityTopResumedStateLost(ActivityToken token) = 0;
    virtual void activityStopped(ActivityToken token, bool savedState) = 0;
    virtual void activityDestroyed(ActivityToken token) = 0;
    virtual void activitySlept() = 0;
    virtual void activityIdle(ActivityToken token) = 0;
    virtual void finishActivity(ActivityToken token, int resultCode) = 0;
    virtual void requestActivityRelaunch(ActivityToken token) = 0;
    virtual bool willActivityBeVisible(ActivityToken token) = 0;
    virtual bool isTaskRoot(ActivityToken token) = 0;
    virtual void onBackPressed(ActivityToken token, const Door<IRequestFinishCallback>& callback) = 0;
};

} // namespace launchscope::android
