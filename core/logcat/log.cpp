#include "core/logcat/log.h"

#include <algorithm>

namespace launchscope::logcat {

const Milestone* Launch::find(Stage stage) const {
    const auto found = std::ranges::find(milestones.rbegin(), milestones.rend(), stage, &Milestone::stage);
    return found == milestones.rend() ? nullptr : &*found;
}

std::string_view nameOf(Kind kind) {
    static constexpr std::array names = {"cold", "warm", "hot", "unknown"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string_view nameOf(Outcome outcome) {
    static constexpr std::array names = {"displayed", "resumed", "finished", "died", "incomplete"};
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
