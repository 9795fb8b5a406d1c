#pragma once

#include "core/android/app/app_role.h"

namespace launchscope::android {

/// Makes the call that starts an activity, and turns its result into an exception.
class Instrumentation : public AppRole {
public:
    using AppRole::AppRole;

    void startActivity(const Caller& caller, const Intent& intent, std::optional<ActivityToken> source, bool forResult);
    /// The simulated app catches it, so that the scenario can go on.
    void fail(std::string_view exception);
};

} // namespace launchscope::android
