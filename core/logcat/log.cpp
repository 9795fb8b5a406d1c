#include "core/logcat/log.h"

#include <algorithm>
#include <map>

namespace launchscope::logcat {

const Milestone* Launch::find(Stage stage) const {
    const auto found = std::ranges::find(milestones.rbegin(), milestones.rend(), stage, &Milestone::stage);
    return found == milestones.rend() ? nullptr : &*found;
}

std::string_view Launch::messageOf(const Milestone& milestone) const {
    return std::string_view(messages).substr(milestone.messageBegin, milestone.messageSize);
}

std::string_view Milestone::logTag() const {
    if (isEventTag(tag)) {
        return tag;
    }
    return byTaskManager ? "ActivityTaskManager" : "ActivityManager";
}

std::string_view nameOfFailure(int resultCode) {
    static const std::map<int, std::string_view> names = {
        {-100, "START_VOICE_HIDDEN_SESSION"},
        {-99, "START_VOICE_NOT_ACTIVE_SESSION"},
        {-98, "START_NOT_CURRENT_USER_ACTIVITY"},
        {-97, "START_NOT_VOICE_COMPATIBLE"},
        {-96, "START_CANCELED"},
        {-95, "START_NOT_ACTIVITY"},
        {-94, "START_PERMISSION_DENIED"},
        {-93, "START_FORWARD_AND_REQUEST_CONFLICT"},
        {classNotFound, "START_CLASS_NOT_FOUND"},
        {intentNotResolved, "START_INTENT_NOT_RESOLVED"},
        {-90, "START_ASSISTANT_HIDDEN_SESSION"},
        {-89, "START_ASSISTANT_NOT_ACTIVE_SESSION"},
        {100, "START_SWITCHES_CANCELED"},
        {101, "START_RETURN_LOCK_TASK_MODE_VIOLATION"},
        {102, "START_ABORTED"},
    };
    const auto found = names.find(resultCode);
    return found == names.end() ? std::string_view() : found->second;
}

std::string_view nameOf(Kind kind) {
    static constexpr std::array names = {"cold", "warm", "hot", "unknown"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string_view nameOf(Outcome outcome) {
    static constexpr std::array names = {"displayed", "resumed", "finished", "died", "failed", "incomplete"};
    return names.at(static_cast<std::size_t>(outcome));
}

std::string_view nameOf(Stage stage) {
    static constexpr std::array names = {"request",    "taskToFront",  "record",       "newIntent", "pause",
                                         "paused",     "processStart", "processBound", "launch",    "setResumed",
                                         "resume",     "restarted",    "created",      "started",   "resumed",
                                         "topResumed", "displayed",    "fullyDrawn",   "finish",    "processDied"};
    return names.at(static_cast<std::size_t>(stage));
}

std::string_view packageOf(std::string_view component) {
    return component.substr(0, component.find('/'));
}

std::string classOf(std::string_view component) {
    const std::string_view name = component.substr(component.find('/') + 1);
    return std::string(name.starts_with('.') ? packageOf(component) : "").append(name);
}

} // namespace launchscope::logcat
