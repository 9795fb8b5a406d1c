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
    /// What a process starts for, of whatever kind.
    std::string host;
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
    std::optional<std::int32_t> resultCode;
    /// The line that it comes from. Its views are valid only as long as that is.
    Entry entry;
    /// How many fields follow the component or the class, which hints at the release.
    std::size_t laterFields = 0;
};

/// Whether the line may bear on a launch and lacks its end, as when a terminal has wrapped it.
enum class Cut : std::uint8_t { No, Perhaps, Yes };
Cut cutOf(const Entry& entry);

/// Unset for a line that bears on no launch, or is too damaged to use.
std::optional<Event> parseEvent(const Entry& entry, LineNumber line);
/// A milestone's line, read again.
std::optional<Event> eventOf(const Launch& launch, const Milestone& milestone);

} // namespace launchscope::logcat
