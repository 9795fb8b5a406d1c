#pragma once

#include "core/android/ipc/transaction.h"
#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

/// Carries system_server's requests to the process of an activity.
class Deliveries : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// Does nothing if the activity has no living process.
    void send(const ActivityRecord& activity, Transaction transaction);
    /// These two wait for the activity's next resume if it cannot take them now.
    void sendNewIntent(ActivityRecord& activity);
    void sendResult(ActivityRecord& activity);

private:
    void transmit(const ProcessRecord& process, const Transaction& transaction);
};

} // namespace launchscope::android
