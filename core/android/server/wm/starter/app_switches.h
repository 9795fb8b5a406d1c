#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/starter/start_request.h"

#include <optional>
#include <utility>
#include <vector>

namespace launchscope::android {

/// Keeps an app from coming back by itself right after the user has pressed Home.
class AppSwitches : public ServerRole {
public:
    enum class State : std::uint8_t { Disallowed, ForegroundOnly, Allowed };

    using ServerRole::ServerRole;

    /// Always Allowed on a release that delays starts instead.
    [[nodiscard]] State state() const;
    /// Whether that time lies after the last press of Home.
    [[nodiscard]] bool isAfterStop(sim::Millis time) const { return !stoppedAt_ || time > *stoppedAt_; }

    void stop();
    void resume() { isStopped_ = false; }
    /// Whether the start has to wait.
    bool holdsBack(const StartRequest& request);
    /// It is carried out when the delay is over.
    void postpone(ActivityRecord& activity, ActivityRecord* source);
    /// A start goes ahead.
    void onStart(const ActivityRecord& activity, bool isRestricted);

private:
    void startPostponed(bool resumesLast);

    std::optional<sim::Millis> stoppedAt_;
    bool isStopped_ = false;
    bool hasSwitched_ = false;
    /// Each with its source.
    std::vector<std::pair<ActivityRecord*, ActivityRecord*>> postponed_;
    sim::JobId due_;
};

} // namespace launchscope::android
