#pragma once

#include "core/android/content/installed.h"
#include "core/android/ipc/tokens.h"
#include "core/sim/vocabulary.h"

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace launchscope::android {

namespace trait {
/// A stop for sleep leaves the activity visible, and a message of its own brings onStop.
inline constexpr Trait sleepsByMessage("op.sleep.begin.differs@!sleepsByMessage");
/// Lifecycle requests travel as ClientTransactions, whose executor fills the gaps between states.
inline constexpr Trait transactions("op.send.launch.differs@transactions");
} // namespace trait

/// One request of system_server to an activity.
enum class Item : std::uint8_t {
    Launch,
    Result,
    NewIntent,
    TopGained,
    TopLost,
    Show,
    Start,
    Resume,
    Pause,
    Stop,
    Destroy,
    Relaunch,
    Configuration,
};

/// Activity.RESULT_CANCELED
inline constexpr int resultCanceled = 0;

/// The operations by which an item travels.
struct ItemRoute {
    std::string_view className;
    /// The Binder call, the message that it becomes, and the item's own execute.
    sim::Op send;
    sim::Op receive;
    sim::Op execute;
};

const ItemRoute& routeOf(Item item);

/// Without the trait `transactions`, each item is a Binder call of its own, but a launch includes its final state.
struct Transaction {
    ActivityToken token;
    /// Whom it is for.
    const ActivityInfo* info = nullptr;
    std::vector<Item> callbacks;
    std::optional<Item> finalState;

    bool userLeaving = false;
    /// For a pause or a destroy: the activity is finishing.
    bool finishing = false;
    /// system_server does not wait to hear of the pause.
    bool dontReport = false;
    /// For a launch: it is a home screen.
    bool isHome = false;
    /// For a launch: there is saved state.
    bool restoring = false;
    /// For a new intent: the activity is to be resumed afterwards.
    bool resumeAfter = false;
    /// For Item::Show: the window is to be hidden.
    bool hides = false;
    /// For a stop: the activity counts as visible, so onStop is not called.
    bool keepsShown = false;
    /// For a relaunch: the new instance takes over the window.
    bool keepsWindow = false;
    /// For a launch.
    Intent intent;
    /// A launch or a relaunch carries these itself. A result is known by its code.
    std::vector<Intent> pendingIntents;
    std::vector<int> pendingResults;

    /// The item that it is known by.
    [[nodiscard]] Item principal() const;
    /// It makes an instance, and includes the final state on every release.
    [[nodiscard]] bool creates() const;
};

/// What one Binder call carries, in order. Without the trait `batchesTransactions`, that is one.
using Transactions = std::vector<Transaction>;

/// The one that they are known by: a launch, else the last that asks for a state, else the first.
const Transaction& principalOf(const Transactions& batch);

} // namespace launchscope::android
