#pragma once

#include "core/logcat/log.h"

namespace launchscope::logcat {

/// A reading of the device's clock. Only `elapsed` gives it a meaning.
using Clock = std::optional<Millis>;

/// Unset if either is. It allows for midnight at the end of a month or a year, which a log need not name.
std::optional<Millis> elapsed(Clock from, Clock to);

/// One line of a log, whatever its format. The views are into that line.
struct Entry {
    Clock time;
    std::optional<std::int64_t> pid;
    std::string_view tag;
    std::string_view message;
    /// The long format has the message on the next line.
    bool messageFollows = false;
};

/// Unset for anything else, such as a note. Each line is judged by itself, so a file may mix formats.
std::optional<Entry> parseEntry(std::string_view line);

} // namespace launchscope::logcat
