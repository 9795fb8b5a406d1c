#pragma once

#include "core/logcat/event.h"

namespace launchscope::logcat {

/// A milestone as it is read, with the clock's own reading.
struct Mark {
    std::string_view tag;
    Stage stage = Stage::Request;
    Clock time;
    LineNumber line = 0;
    std::int32_t writerPid = 0;
    bool byTaskManager = false;
    std::string message;

    static Mark of(const Event& event);
};

/// The lines of one launch, while more may join them.
struct Timeline {
    /// Its names and the device's figures; `measured` works out the rest.
    Launch launch;
    std::vector<Mark> marks;
    std::optional<std::int64_t> token;
    std::optional<std::int64_t> pid;
    std::optional<std::int64_t> previousToken;
    /// The log has shown the app's process start earlier, and not die.
    bool processWasAlive = false;

    /// The START line says that it has found the task already there.
    [[nodiscard]] bool foundTask() const;
    [[nodiscard]] bool has(Stage stage) const;
    [[nodiscard]] bool hasTag(std::string_view tag) const;
    [[nodiscard]] bool hasEvents() const;
    /// Whether that time is within `limit` of the last line's, as it is taken to be in a log without times.
    [[nodiscard]] bool isWithin(Millis limit, Clock time) const;

    void add(const Event& event);
    /// Takes in the lines that another buffer has of the same launch.
    void merge(const Timeline& other);
    [[nodiscard]] Launch measured() &&;
};

} // namespace launchscope::logcat
