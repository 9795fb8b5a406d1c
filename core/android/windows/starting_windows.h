#pragma once

#include "core/android/activities/records.h"
#include "core/android/role.h"

namespace launchscope::android {

/// The splash screen or snapshot that stands in for an activity until it has drawn.
class StartingWindows : public Role {
public:
    using Role::Role;

    void show(ActivityRecord& activity, bool isNewTask, bool isTaskSwitch);
    void remove(ActivityRecord& activity);

private:
    [[nodiscard]] std::string_view typeFor(const ActivityRecord& activity, bool isNewTask, bool isTaskSwitch) const;
    void add(ActivityRecord& activity, StartingWindow type);
};

} // namespace launchscope::android
