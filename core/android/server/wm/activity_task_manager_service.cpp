#include "core/android/server/wm/activity_task_manager_service.h"

#include "core/android/server/server.h"

namespace launchscope::android {

StartRequest ActivityTaskManagerService::requestFrom(const Caller& caller, const Intent& intent,
                                                     std::optional<ActivityToken> source) const {
    ActivityRecord* record = source ? &server().tasks.recordOf(*source) : nullptr;
    return {.intent = intent,
            .caller = caller,
            .source = record != nullptr && record->task != nullptr ? record : nullptr,
            .isAppsOwn = caller.app != nullptr && caller.uid != systemUid};
}

StartResult ActivityTaskManagerService::startActivity(const Caller& caller, const Intent& intent,
                                                      std::optional<ActivityToken> resultTo, bool forResult) {
    StartRequest request = requestFrom(caller, intent, resultTo);
    request.forResult = forResult;
    return server().starter.start(request);
}

StartResult ActivityTaskManagerService::startActivities(const Caller& caller, const std::vector<Intent>& intents,
                                                        std::optional<ActivityToken> resultTo) {
    return server().starter.startAll(requestFrom(caller, intents.front(), resultTo), intents);
}

StartResult ActivityTaskManagerService::startActivityAsCaller(const Intent& intent, ActivityToken source) {
    StartRequest request = requestFrom(Caller::of(server().tasks.recordOf(source).launchedBy), intent, source);
    request.isAppsOwn = false; // the chooser, which is to be seen, really makes the call
    return server().starter.start(request);
}

void ActivityTaskManagerService::startActivityFromRecents(int task) {
    server().switches.resume();
    server().recents.open(server().tasks.withId(task));
}

void ActivityTaskManagerService::removeTask(int task) {
    server().recents.remove(server().tasks.withId(task));
}

} // namespace launchscope::android
