#pragma once

#include "core/logcat/entry.h"

namespace launchscope::logcat {

/// A line that bears on a launch, with the fields that its tag has.
struct Event {
    Stage stage = Stage::Request;
    /// As in Milestone.
    std::string_view tag;
    Clock time;
    LineNumber line = 0;
    /// As in Launch. A process has one only if it starts for an activity.
    std::string component;
    /// An app's own lines name a class and no package.
    std::string className;
    std::string process;
    /// Identifies an ActivityRecord.
    std::optional<std::int64_t> token;
    std::optional<std::int64_t> task;
    /// Of the app.
    std::optional<std::int64_t> pid;
    std::optional<std::int32_t> durationMs;
    std::optional<std::int32_t> totalMs;
    /// As in Launch.
    bool home = false;
    /// The START line says that it has found the task already there, as Android 14's can.
    bool foundTask = false;
    /// How many fields follow the component or the class, which hints at the release.
    std::size_t laterFields = 0;
};

/// The event buffer's tags begin with a small letter, and the words that stand for other lines with a capital.
constexpr bool isEventTag(std::string_view tag) {
    return tag.front() >= 'a';
}

/// Unset for a line that bears on no launch, or is too damaged to use.
std::optional<Event> parseEvent(const Entry& entry, LineNumber line);

} // namespace launchscope::logcat
