#pragma once

#include "core/android/app/app_role.h"

namespace launchscope::android {

/// What an activity's code asks of the system, from its main thread.
class ActivityCalls : public AppRole, public IRequestFinishCallback {
public:
    ActivityCalls(World& world, const ActivityIdentity& activity) : AppRole(world), activity_(activity) {}

    void startActivity(const Intent& intent, bool forResult);
    void startService(const ComponentName& service);
    void finish();
    void onBackKey();
    void requestFinish() override;

private:
    void finishForBack();

    ActivityIdentity activity_;
};

} // namespace launchscope::android
