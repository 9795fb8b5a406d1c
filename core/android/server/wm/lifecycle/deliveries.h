#pragma once

#include "core/android/ipc/transaction.h"
#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

/// Carries system_server's requests to the process of an activity.
class Deliveries : public ServerRole {
public:
    /// Layout is deferred while one exists. Where transactions are batched, they gather until the last has gone.
    class Batch {
    public:
        explicit Batch(Deliveries& deliveries) : deliveries_(&deliveries) { ++deliveries.deferrals_; }
        Batch(const Batch&) = delete;
        Batch& operator=(const Batch&) = delete;
        Batch(Batch&&) = delete;
        Batch& operator=(Batch&&) = delete;
        ~Batch() { deliveries_->continueLayout(); }

    private:
        Deliveries* deliveries_;
    };

    using ServerRole::ServerRole;

    /// Does nothing if the activity has no living process.
    void send(const ActivityRecord& activity, Transaction transaction);
    /// These two wait for the activity's next resume if it cannot take them now.
    void sendNewIntent(ActivityRecord& activity, const Intent& intent);
    void sendResult(ActivityRecord& activity, int code);

private:
    using Pending = std::pair<const ProcessRecord*, Transactions>;

    /// The frames in which a launch or a resume is put together.
    void compose(const Transaction& transaction, bool isNew);
    void gather(const ProcessRecord& process, const Transaction& transaction);
    void continueLayout();
    /// `route` has the frames that lead to the Binder call.
    void transmit(sim::Op route, const ProcessRecord& process, Transactions batch);

    int deferrals_ = 0;
    std::vector<Pending> pending_;
};

} // namespace launchscope::android
