#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/starter/start_request.h"

#include <optional>

namespace launchscope::android {

/// Decides for one start which task it goes to, what is cleared there, and whether a new instance is made at all.
class Placement : public ServerRole {
public:
    /// `source` is the calling activity, if there is one.
    /// `restricted` is the calling app if it may not start activities from the background, and otherwise null.
    Placement(Server& server, ActivityRecord& activity, ActivityRecord* source, const AppInfo* restricted);

    /// `inTask` is an empty task that it must go to, if there is one.
    StartResult run(Task* inTask);

private:
    /// Unset: the new record is still to be added.
    using Outcome = std::optional<StartResult>;

    // placement.cpp: what all releases share
    [[nodiscard]] bool has(scenario::IntentFlags flags) const { return (flags_ & flags) == flags; }
    [[nodiscard]] bool isSingleTaskOrInstance() const;
    [[nodiscard]] bool wantsSingleTop() const;
    [[nodiscard]] bool opensExistingDocument() const;
    [[nodiscard]] bool needsOtherFront(const Task& task) const;
    [[nodiscard]] const Task* frontTask() const;
    [[nodiscard]] bool matchesBaseIntent(const Task& task) const;
    StartResult placeByFlags();
    StartResult placeInEmptyTask(Task& task);
    void applyDocumentMode();
    void settleFlags();
    void dropFinishingSource(std::string_view& whyNewTask);
    /// Whether a restricted start has to be given up, for the task that it would join. Null stands for a new one.
    bool isRefused(const Task* task);
    void raise(Task& task);
    void adopt(Task& task);
    void updateTaskOnHome(Task& task);
    void explain(std::string_view verdict);
    ActivityRecord* clearTop(sim::Op op, Task& task);
    void clearTask(Task& task);
    bool reorderToFront(Task& task);
    bool joinsRootedTask(Task& task, bool wasFound);
    void deliver(ActivityRecord& receiver, bool mayPassIdentity = true);
    bool deliverToTop();
    StartResult finishWithoutInstance();
    void createTask();
    void add();
    void announce(bool isNewTask, const Task* formerFront);

    // placement_reuse.cpp: a task that was found and the caller's own take different paths
    StartResult placeByReuse(Task* found);
    Outcome reuse(Task& task);
    void bringForward(Task& task);
    bool applyFlagsToFound(Task& task);
    Outcome joinSourceTask(bool flagsAreApplied);

    // placement_recycle.cpp: both take the same path
    StartResult placeByRecycling(Task* found);
    void dropRedundantInstance(const Task& task);
    Outcome recycle(Task& task, bool wasFound);
    bool complyWithFlags(Task& task, bool wasFound);

    ActivityRecord* activity_;
    ActivityRecord* source_;
    const AppInfo* restricted_;
    /// A finishing source, from which a new task takes its identity.
    const ActivityRecord* ancestor_ = nullptr;
    const ActivityRecord* notTop_ = nullptr;
    scenario::IntentFlags flags_;
    Task* target_ = nullptr;
    bool movedToFront_ = false;
    bool delivered_ = false;
};

} // namespace launchscope::android
