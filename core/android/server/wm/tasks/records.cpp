#include "core/android/server/wm/tasks/records.h"

#include "core/android/server/am/process_record.h"

#include <algorithm>
#include <array>

namespace launchscope::android {

std::string_view nameOf(ActivityState state) {
    static constexpr std::array names{"INITIALIZING", "STARTED", "RESUMED",   "PAUSING",    "PAUSED",
                                      "STOPPING",     "STOPPED", "FINISHING", "DESTROYING", "DESTROYED"};
    return names.at(static_cast<std::size_t>(state));
}

ProcessRecord* ActivityRecord::host() const {
    const bool isLeftBehind = process == nullptr && formerProcess != nullptr && !formerProcess->isRemoved;
    return isLeftBehind ? formerProcess : process;
}

ActivityRecord* Task::top(const ActivityRecord* except) const {
    const auto found = std::ranges::find_if(activities.rbegin(), activities.rend(), [&](const ActivityRecord* one) {
        return !one->finishing && one != except;
    });
    return found == activities.rend() ? nullptr : *found;
}

ActivityRecord* Task::root() const {
    const auto found = std::ranges::find(activities, false, &ActivityRecord::finishing);
    return found == activities.end() ? nullptr : *found;
}

ActivityRecord* Task::effectiveRoot() const {
    const auto found = std::ranges::find_if(activities, [](const ActivityRecord* one) {
        return !one->finishing && !one->attributes().relinquishTaskIdentity;
    });
    return found == activities.end() ? top() : *found;
}

ActivityRecord* Task::topmost(const ComponentName& component) const {
    const auto found = std::ranges::find_if(activities.rbegin(), activities.rend(), [&](const ActivityRecord* one) {
        return !one->finishing && one->component() == component;
    });
    return found == activities.rend() ? nullptr : *found;
}

void logActivity(sim::Machine& machine, sim::Op line, const ActivityRecord& activity, std::string_view reason,
                 const ActivityRecord* request) {
    const auto orNull = [](const std::string& text) { return text.empty() ? "NULL" : std::string_view(text); };
    const ActivityRecord& described = request == nullptr ? activity : *request;
    const Intent& intent = described.intent;
    machine.log(line, {{"token", std::to_string(described.identity)},
                       {"task", std::to_string(activity.task == nullptr ? -1 : activity.task->id)},
                       {"display", std::to_string(activity.display)},
                       {"component", intent.component.flat()},
                       {"action", orNull(intent.action)},
                       {"type", orNull(intent.type)},
                       {"data", orNull(described.loggedData)},
                       {"flags", std::to_string(intent.flags | intent.otherFlags)},
                       {"reason", reason}});
}

} // namespace launchscope::android
