#pragma once

#include "core/android/app/app_role.h"

namespace launchscope::android {

/// Makes the call that starts an activity, and turns its result into an exception.
class Instrumentation : public AppRole {
public:
    using AppRole::AppRole;

    void startActivity(const Caller& caller, const Intent& intent, std::optional<ActivityToken> source, bool forResult);
    void startActivities(const Caller& caller, const std::vector<Intent>& intents, std::optional<ActivityToken> source);
    /// The simulated app catches it, so that the scenario can go on.
    void fail(std::string_view exception, sim::Op cause = "call.failed"_op);

private:
    void check(StartResult result);
};

} // namespace launchscope::android
