#pragma once

#include "core/android/app/activity_calls.h"
#include "core/android/app/app_code.h"
#include "core/android/app/client_window.h"
#include "core/android/ipc/transaction.h"

#include <cstdint>
#include <set>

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
    ClientActivity(World& world, ActivityThread& thread, const ActivityIdentity& identity);

    [[nodiscard]] ClientState state() const { return state_; }
    [[nodiscard]] const ActivityIdentity& identity() const { return identity_; }
    [[nodiscard]] ActivityCalls& calls() { return calls_; }

    [[nodiscard]] ClientWindow& window() { return window_; }
    /// Its own code, for a step to be taken in.
    [[nodiscard]] AppCode code();

    /// Makes it a new instance, which has had no callback. Queued messages point at it, so it is never replaced.
    void reset();
    /// Activity.recreate
    void recreate();

    void handleLaunch(const Transaction& transaction);
    void handleRestart();
    void handleStart();
    /// With `isPassing`, it is on its way to a lower state.
    void handleResume(std::string_view reason, bool isPassing = false);
    void handlePause(const Transaction& transaction);
    void handleStop(std::string_view reason, bool keepsShown = false);
    void handleDestroy(bool isFinishing);
    void handleRelaunch(const Transaction& transaction);
    void handleConfiguration();
    void handleSleeping(bool isSleeping);
    void handleShow(bool show);
    void handleNewIntents(const Transaction& transaction);
    void handleResults(const Transaction& transaction);
    void handleTopResumed(bool onTop);

    /// Tells system_server that the item has been carried out.
    void report(Item item);

private:
    [[nodiscard]] std::string_view classThatDeclares(sim::Op callback) const;
    [[nodiscard]] bool isFinished() const { return calls_.isFinished(); }
    [[nodiscard]] bool isStopped() const { return state_ == ClientState::Created || state_ == ClientState::Stopped; }
    [[nodiscard]] const scenario::Activity& attributes() const { return *identity_.info->attributes; }
    void callback(sim::Op op);
    void log(sim::Op line, std::string_view reason);
    void setState(ClientState state);
    /// `script` is what the app does in that callback.
    void enter(ClientState state, sim::Op op, const scenario::Script& script = {}, std::string_view label = {});
    /// `perform` is the frame in Activity, and `line` its log line. An empty `reason` writes none.
    template <typename Body>
    void logged(sim::Op perform, sim::Op line, std::string_view reason, const Body& body);

    bool skips(std::string_view callback);
    void createContext();
    void onCreate();
    void create();
    void start(std::string_view reason);
    void restart(std::string_view reason, bool andStart);
    void resume(std::string_view reason, bool isPassing = false);
    bool willBeVisible();
    void pause(std::string_view reason);
    void performPause(std::string_view reason);
    /// `reason` is logged where ActivityThread writes the line.
    void pauseIfResumed(std::string_view reason);
    void stop(std::string_view reason);
    /// A label makes the callback show in an overview.
    void save(std::string_view label = {});
    void stopAndSave(std::string_view reason);
    void callStop(std::string_view reason, std::string_view saveLabel = {});
    void destroy();
    void deliverIntents(const std::vector<Intent>& intents);
    void deliverResults(const std::vector<int>& codes, std::string_view reason);
    void whilePaused(std::string_view reason, const std::function<void()>& delivery);
    void relaunchLocally();
    void reportTopResumed(bool onTop, std::string_view reason);
    void awaitIdle();

    ActivityThread* thread_;
    ActivityIdentity identity_;
    ActivityCalls calls_;
    ClientWindow window_;
    ClientState state_ = ClientState::None;
    Intent intent_;
    /// Each later path through the states skips them again, which the trace does not repeat.
    std::set<std::string_view> skipped_;
    sim::JobId idler_;
    sim::JobId localRelaunch_;
    bool isRestoring_ = false;
    bool hasSaved_ = false;
    /// Activity.mStopped, which onRestart clears even if no onStart follows.
    bool needsRestart_ = false;
    bool isTop_ = false;
    bool toldTop_ = false;
    /// A launch brings these along, and they are delivered just before onResume.
    std::vector<Intent> pendingIntents_;
    std::vector<int> pendingResults_;
};

} // namespace launchscope::android
