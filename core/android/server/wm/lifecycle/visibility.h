#pragma once

#include "core/android/server/server_role.h"
#include "core/android/server/wm/tasks/records.h"

#include <vector>

namespace launchscope::android {

/// Works out which activities can be seen, and acts on each one for which that has changed.
class Visibility : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// `starting` is being resumed or launched by the caller. A pass that changes nothing leaves no steps.
    void update(const ActivityRecord* starting = nullptr, bool isForConfiguration = false);
    [[nodiscard]] const std::vector<ActivityRecord*>& visible() const { return visible_; }
    /// The next pass is shown whatever it changes.
    void showNextPass() { showsNextPass_ = true; }
    void markVisible(ActivityRecord& activity);
    void markHidden(ActivityRecord& activity);

private:
    /// The visible ones that have to be covered, top first.
    [[nodiscard]] std::vector<ActivityRecord*> noLongerAmong(std::vector<ActivityRecord*> toShow) const;
    [[nodiscard]] bool needsLaunch(const ActivityRecord& activity) const;
    void uncover(ActivityRecord& activity);
    void cover(ActivityRecord& activity);

    std::vector<ActivityRecord*> visible_;
    bool showsNextPass_ = false;
};

} // namespace launchscope::android
