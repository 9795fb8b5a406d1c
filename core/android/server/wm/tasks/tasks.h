#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

#include <deque>
#include <unordered_map>
#include <vector>

namespace launchscope::android {

namespace trait {
/// All app tasks lie in one stack, and each remembers whether it returns to home.
inline constexpr Trait sharedAppStack("op.reset.verdict.differs@!sharedAppStack");
} // namespace trait

struct Display {
    /// Back first.
    std::vector<Task*> tasks;
    ActivityRecord* resumed = nullptr;
    /// The one whose pause is being waited for.
    ActivityRecord* pausing = nullptr;

    /// The activity that ought to be resumed: the top one that is not finishing.
    [[nodiscard]] ActivityRecord* top(const ActivityRecord* except = nullptr) const;
};

/// Owns the records and keeps their order: displays hold tasks, and tasks hold activities.
class Tasks : public ServerRole {
public:
    explicit Tasks(Server& server);

    [[nodiscard]] std::vector<Display>& displays() { return displays_; }
    [[nodiscard]] Display& mainDisplay() { return displays_.front(); }
    [[nodiscard]] Display& displayOf(const ActivityRecord& activity) { return displays_[activity.display]; }
    /// Whether Android would keep the two in one ActivityStack or root task.
    [[nodiscard]] bool shareStack(const Task& one, const Task& other) const;
    /// It is a home activity, and its display has no other.
    [[nodiscard]] bool isOnlyHome(const ActivityRecord& activity) const;
    /// The top activity of the stack in front, passing over `except`; null if that is all it has.
    [[nodiscard]] ActivityRecord* focusedTop(std::size_t display, const ActivityRecord* except) const;
    /// From the top of each display down to the first opaque one.
    [[nodiscard]] std::vector<ActivityRecord*> activitiesToShow() const;
    /// In all tasks, top first.
    [[nodiscard]] std::vector<ActivityRecord*> allActivities() const;

    /// Also one that has been removed.
    [[nodiscard]] ActivityRecord& recordOf(ActivityToken token) const { return *byIdentity_.at(token.identity); }
    ActivityRecord& createRecord(const ActivityInfo& info, const Intent& intent, std::string_view launchedBy);
    void setIntentFlags(ActivityRecord& activity, scenario::IntentFlags flags);
    void setResultTo(ActivityRecord& activity, ActivityRecord* receiver);
    void setProcess(ActivityRecord& activity, ProcessRecord* process);
    void setState(ActivityRecord& activity, ActivityState state, std::string_view reason = {},
                  sim::Op op = "state.set"_op);
    /// It is the one that the user works with.
    void noteResumed(const ActivityRecord& activity, std::string_view reason);

    /// Also one that has been removed.
    [[nodiscard]] Task& withId(int id);
    /// An empty task at the back, with the identity of `first`.
    Task& createTask(const ActivityRecord& first);
    /// Likewise for a task that only Recents still knew.
    void restore(Task& task, const ActivityRecord& first);
    /// Makes the activity's intent the task's base intent, if the task lets go of its own.
    void offerIdentity(Task& task, const ActivityRecord& activity);
    /// A new task takes on the identity of the finishing activity that started it.
    void inheritIdentity(Task& task, const ActivityRecord& source);
    /// Puts the activity on top of the task, or beneath `above`; it leaves the task that it was in.
    void place(ActivityRecord& activity, Task& task, const ActivityRecord* above = nullptr);
    /// The record is gone, and with it its task if that is now empty.
    void remove(ActivityRecord& activity);
    void removeIfEmpty(Task& task);

    void moveToFront(Task& task);
    /// The same, for a task that the user returns to.
    void bringToFront(Task& task, bool andResume);
    void moveToBack(Task& task);
    void putBeneath(Task& task, const Task& above);
    void moveHomeToFront();
    /// The task is about to lose its last activity or to move back.
    void yieldFront(const Task& task);

private:
    void refreshIdentity(Task& task);
    void takeIdentity(Task& task, const ActivityRecord& activity);
    void takeOut(ActivityRecord& activity);
    void unlist(Task& task);
    void putInFront(Task& task);
    void setPosition(Task& task, long long position);
    void putAtBack(Task& task);
    [[nodiscard]] Task* homeTask() const;

    std::deque<ActivityRecord> records_;
    std::unordered_map<std::uint32_t, ActivityRecord*> byIdentity_;
    std::deque<Task> tasks_;
    std::vector<Display> displays_;
    long long highestPosition_ = 0;
    long long lowestPosition_ = 0;
};

} // namespace launchscope::android
