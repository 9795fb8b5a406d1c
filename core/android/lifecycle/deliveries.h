#pragma once

#include "core/android/lifecycle/transaction.h"
#include "core/android/role.h"

namespace launchscope::android {

/// Carries system_server's requests to the process of an activity.
class Deliveries : public Role {
public:
    using Role::Role;

    /// Does nothing if the activity has no living process.
    void send(const Transaction& transaction);
    /// These two wait for the activity's next resume if it cannot take them now.
    void sendNewIntent(ActivityRecord& activity);
    void sendResult(ActivityRecord& activity);

private:
    void transmit(const Transaction& transaction);
};

} // namespace launchscope::android
