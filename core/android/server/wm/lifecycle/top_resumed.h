#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

namespace trait {
/// The activity that the user works with is noted as part of that handover.
inline constexpr Trait topResumedTakesFocus("op.state.resumed.differs@topResumedTakesFocus");
} // namespace trait

/// Hands the "top resumed" state from one activity to the next, which gets it only once the first has let go.
class TopResumed : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// `op` has the frames that lead here.
    void update(sim::Op op, std::string_view reason = "positionChildTaskAt");
    /// The app's report, or the timeout.
    void onReleased();

private:
    void grant();

    ActivityRecord* holder_ = nullptr;
    bool isWaiting_ = false;
    sim::JobId timeout_;
};

} // namespace launchscope::android
