#pragma once

#include "core/android/app/activity_calls.h"
#include "core/android/app/client_window.h"
#include "core/android/ipc/transaction.h"

#include <cstdint>

namespace launchscope::android {

namespace trait {
/// onNewIntent is wrapped in a pause of ActivityThread's own, not one by the transaction executor.
inline constexpr Trait newIntentPausesInPlace("op.callback.onNewIntent.differs@!newIntentPausesInPlace");
} // namespace trait

/// The last lifecycle callback that an instance has had.
enum class ClientState : std::uint8_t { None, Created, Started, Resumed, Paused, Stopped, Destroyed };

/// One Activity instance, with what ActivityThread does to it. A handler that finds it in an earlier state than it
/// expects takes it through the states between, as all of them do on a release without transactions.
class ClientActivity : public AppRole {
public:
    ClientActivity(World& world, const ActivityIdentity& identity);

    [[nodiscard]] ClientState state() const { return state_; }
    [[nodiscard]] const ActivityIdentity& identity() const { return identity_; }
    [[nodiscard]] ActivityCalls& calls() { return calls_; }

    [[nodiscard]] ClientWindow& window() { return window_; }

    void handleLaunch(const Transaction& transaction);
    void handleRestart();
    void handleStart();
    void handleResume(std::string_view reason, bool reports = true);
    void handlePause(const Transaction& transaction);
    void handleStop(std::string_view reason);
    void handleDestroy();
    void handleShow(bool show);
    void handleNewIntents(const Transaction& transaction);
    void handleResults(int count);
    void handleTopResumed(bool onTop);

    /// Tells system_server that the item has been carried out.
    void report(Item item);

private:
    [[nodiscard]] std::string_view classThatDeclares(sim::Op callback) const;
    void callback(sim::Op op);
    void log(sim::Op line, std::string_view reason);
    void enter(ClientState state, sim::Op op, const std::function<void()>& body = {});
    /// `perform` is the frame in Activity, and `line` its log line. An empty `reason` writes none.
    template <typename Body>
    void logged(sim::Op perform, sim::Op line, std::string_view reason, const Body& body);

    void createContext();
    void onCreate();
    void create(const Transaction& transaction);
    void start(std::string_view reason);
    void restart(std::string_view reason, bool andStart);
    void resume(std::string_view reason);
    void pause(std::string_view reason);
    /// `reason` is logged where ActivityThread writes the line.
    void pauseIfResumed(std::string_view reason);
    void stop(std::string_view reason);
    void stopAndSave(std::string_view reason);
    void deliver(Item item, int count, std::string_view reason);
    void whilePaused(Item item, int count, std::string_view reason);
    void reportTopResumed(bool onTop, std::string_view reason);
    void awaitIdle();

    ActivityIdentity identity_;
    ActivityCalls calls_;
    ClientWindow window_;
    ClientState state_ = ClientState::None;
    bool isFinished_ = false;
    bool isRestoring_ = false;
    bool hasSaved_ = false;
    bool isTop_ = false;
    bool toldTop_ = false;
    /// A launch brings these along, and they are delivered just before onResume.
    int pendingIntents_ = 0;
    int pendingResults_ = 0;
};

} // namespace launchscope::android
