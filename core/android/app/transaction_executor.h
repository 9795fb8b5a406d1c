#pragma once

#include "core/android/app/client_activity.h"

namespace launchscope::android {

/// Runs one transaction on the main thread. Without the trait `transactions`, H calls the one handler itself.
class TransactionExecutor : public AppRole {
public:
    TransactionExecutor(World& world, ClientActivity& activity, const Transaction& transaction)
        : AppRole(world), activity_(&activity), transaction_(&transaction) {}

    void execute();

private:
    [[nodiscard]] bool endsResumed(Item callback) const;
    void executeCallback(Item item);
    void executeFinalState(Item item);
    void run(Item item);
    /// Takes the activity through the states that lie before `target`.
    void approach(ClientState target);
    void step(ClientState from, ClientState to, bool isPassing = false);

    ClientActivity* activity_;
    const Transaction* transaction_;
};

} // namespace launchscope::android
