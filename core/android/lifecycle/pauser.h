#pragma once

#include "core/android/activities/records.h"
#include "core/android/role.h"

namespace launchscope::android {

/// Pauses the resumed activity, and goes on once the app has answered or the time is up.
class Pauser : public Role {
public:
    struct Manner {
        bool userLeaving = false;
        /// It counts as paused at once.
        bool immediately = false;
        std::string_view reason;
    };

    using Role::Role;

    [[nodiscard]] bool isAnyPausing() const;
    void pause(ActivityRecord& activity, const Manner& manner);
    /// The app's report, or the timeout.
    void onPaused(ActivityRecord& activity);

private:
    void complete(ActivityRecord& activity, bool resumeNext);
};

} // namespace launchscope::android
