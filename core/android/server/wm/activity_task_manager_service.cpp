#include "core/android/server/wm/activity_task_manager_service.h"

#include "core/android/server/server.h"

namespace launchscope::android {

StartResult ActivityTaskManagerService::startActivity(const Caller& caller, const Intent& intent,
                                                      std::optional<ActivityToken> resultTo, bool forResult) {
    ActivityRecord* source = resultTo ? &server().tasks.recordOf(*resultTo) : nullptr;
    return server().starter.start({.intent = intent, .caller = caller, .source = source, .forResult = forResult});
}

StartResult ActivityTaskManagerService::startActivityAsCaller(const Intent& intent, ActivityToken source) {
    const AppInfo* original = server().tasks.recordOf(source).launchedBy;
    return startActivity(Caller::of(original), intent, source, false);
}

void ActivityTaskManagerService::startActivityFromRecents(int task) {
    server().recents.open(server().tasks.withId(task));
}

void ActivityTaskManagerService::removeTask(int task) {
    server().recents.remove(server().tasks.withId(task));
}

} // namespace launchscope::android
