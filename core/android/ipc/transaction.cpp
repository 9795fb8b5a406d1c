#include "core/android/ipc/transaction.h"

#include <algorithm>
#include <array>

namespace launchscope::android {

const ItemRoute& routeOf(Item item) {
    using namespace sim::literals;
    static constexpr std::array<ItemRoute, 13> routes{{
        {"LaunchActivityItem", "send.launch"_op, "receive.launch"_op, "item.launch"_op},
        {"ActivityResultItem", "send.result"_op, "receive.result"_op, "item.result"_op},
        {"NewIntentItem", "send.newIntent"_op, "receive.newIntent"_op, "item.newIntent"_op},
        {"TopResumedActivityChangeItem", "send.topGained"_op, "receive.top"_op, "item.top"_op},
        {"TopResumedActivityChangeItem", "send.topLost"_op, "receive.top"_op, "item.top"_op},
        {"WindowVisibilityItem", "send.show"_op, "receive.show"_op, "item.show"_op},
        {"StartActivityItem", "send.start"_op, "receive.start"_op, "item.start"_op},
        {"ResumeActivityItem", "send.resume"_op, "receive.resume"_op, "item.resume"_op},
        {"PauseActivityItem", "send.pause"_op, "receive.pause"_op, "item.pause"_op},
        {"StopActivityItem", "send.stop"_op, "receive.stop"_op, "item.stop"_op},
        {"DestroyActivityItem", "send.destroy"_op, "receive.destroy"_op, "item.destroy"_op},
        {"ActivityRelaunchItem", "send.relaunch"_op, "receive.relaunch"_op, "item.relaunch"_op},
        {"ActivityConfigurationChangeItem", "send.config"_op, "receive.config"_op, "item.config"_op},
    }};
    return routes.at(static_cast<std::size_t>(item));
}

Item Transaction::principal() const {
    return finalState && !creates() ? *finalState : callbacks.front();
}

bool Transaction::creates() const {
    return !callbacks.empty() && (callbacks.front() == Item::Launch || callbacks.front() == Item::Relaunch);
}

const Transaction& principalOf(const Transactions& batch) {
    if (const auto launch = std::ranges::find_if(batch, &Transaction::creates); launch != batch.end()) {
        return *launch;
    }
    const auto last = std::ranges::find_if(batch.rbegin(), batch.rend(),
                                           [](const Transaction& one) { return one.finalState.has_value(); });
    return last == batch.rend() ? batch.front() : *last;
}

} // namespace launchscope::android
