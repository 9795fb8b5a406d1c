#pragma once

#include "core/android/app/app_role.h"

namespace launchscope::android {

/// What an activity's code asks of the system, from its main thread.
class ActivityCalls : public AppRole, public IRequestFinishCallback {
public:
    ActivityCalls(World& world, const ActivityIdentity& activity) : AppRole(world), activity_(activity) {}

    void startActivity(const Intent& intent, bool forResult);
    void setResult(int code);
    void finish();
    void onBackKey();
    void requestFinish() override;

    /// Activity.mFinished
    [[nodiscard]] bool isFinished() const { return isFinished_; }
    void markFinished() { isFinished_ = true; }
    /// Activity.mStartedActivity: it has started another for a result.
    [[nodiscard]] bool hasStartedActivity() const { return hasStartedActivity_; }
    void clearStartedActivity() { hasStartedActivity_ = false; }
    /// For a new instance.
    void reset();

private:
    void finishForBack();

    ActivityIdentity activity_;
    int resultCode_ = resultCanceled;
    bool isFinished_ = false;
    bool hasStartedActivity_ = false;
};

} // namespace launchscope::android
