#pragma once

#include "core/android/role.h"
#include "core/android/starter/start_request.h"

namespace launchscope::android {

/// What an app's code asks of the system, from its main thread.
class AppCalls : public Role {
public:
    using Role::Role;

    void startActivity(ActivityRecord& caller, const Intent& intent, bool forResult);
    /// The Binder call, and the exception that its result may turn into.
    void requestStart(const StartRequest& request);
    void startService(const ActivityRecord& caller, const ComponentName& service);
    void finish(ActivityRecord& activity);
    /// FallbackHome's receiver for USER_UNLOCKED.
    void leaveFallbackHome(ActivityRecord& activity);

private:
    void fail(std::string_view exception);
};

} // namespace launchscope::android
