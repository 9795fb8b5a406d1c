#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/tasks.h"

namespace launchscope::android {

namespace trait {
/// The process is asked for as soon as the pause has been sent.
inline constexpr Trait forksDuringPause("op.resume.forkEarly.differs@forksDuringPause");
} // namespace trait

/// Sees to it that each display's top activity is the resumed one. It does one thing at a time, a pause or a resume,
/// and is called again when that has been done.
class Resumer : public ServerRole {
public:
    /// While one that `applies` exists, nothing is resumed.
    class Hold {
    public:
        Hold(Resumer& resumer, bool applies) : resumer_(&resumer), count_(applies ? 1 : 0) { resumer.holds_ += count_; }
        Hold(const Hold&) = delete;
        Hold& operator=(const Hold&) = delete;
        Hold(Hold&&) = delete;
        Hold& operator=(Hold&&) = delete;
        ~Hold() { resumer_->holds_ -= count_; }

    private:
        Resumer* resumer_;
        int count_;
    };

    using ServerRole::ServerRole;

    /// Whether it set anything going.
    bool resumeTop();
    /// The same, for a caller that is inside no other resume.
    bool resumeEachDisplay();
    /// A resume cannot nest, so what one inside another was for is looked at again later. `asking` has the frames.
    void retryIfResuming(sim::Op asking);
    /// The next pause is the user's doing, so the activity gets onUserLeaveHint.
    void setUserLeaving(bool leaving) { userLeaving_ = leaving; }
    /// The record has been marked RESUMED; what remains is to wait for it to go idle.
    void completeResume(ActivityRecord& activity);
    void onActivityResumed(ActivityRecord& activity);

private:
    bool resumeOn(std::size_t display);
    bool resume(ActivityRecord& next);
    bool pauseFor(ActivityRecord& next, ActivityRecord& resumed);
    void resumeInstance(ActivityRecord& next);

    int holds_ = 0;
    bool wasRefused_ = false;
    bool isResuming_ = false;
    bool userLeaving_ = false;
    sim::JobId retry_;
};

} // namespace launchscope::android
