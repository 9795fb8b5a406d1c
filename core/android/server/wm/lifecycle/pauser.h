#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

namespace launchscope::android {

/// Pauses the resumed activity, and goes on once the app has answered or the time is up.
class Pauser : public ServerRole {
public:
    struct Manner {
        bool userLeaving = false;
        /// It counts as paused at once.
        bool immediately = false;
        std::string_view reason;
    };

    using ServerRole::ServerRole;

    [[nodiscard]] bool isAnyPausing() const;
    void pause(ActivityRecord& activity, const Manner& manner);
    /// The app's report, or the timeout.
    void onPaused(ActivityRecord& activity);

private:
    void complete(ActivityRecord& activity, bool resumeNext);
};

} // namespace launchscope::android
