#pragma once

#include "core/logcat/launch_tracker.h"
#include "core/logcat/release_clues.h"

namespace launchscope::logcat {

/// Takes a capture line by line, or entry by entry.
class Analysis {
public:
    void addLine(std::string_view line);
    void addEntry(const Entry& entry, LineNumber line);
    void noteRelease(std::string_view release) { clues_.noteRelease(release); }
    void noteCut(LineNumber line);

    [[nodiscard]] bool isLog() const { return isLog_ || (held_ && !held_->entry.messageFollows); }
    Log finish();

private:
    /// An entry that waits for the next line, and so has its own copy of its text.
    struct Held {
        Entry entry;
        std::string tag;
        std::string message;
        LineNumber line = 0;
        /// The lines since, which may be the rest of it.
        std::string rest;
        int laterLines = 0;

        [[nodiscard]] Entry with(std::string_view text) const { return {entry.time, entry.pid, tag, text}; }
    };

    void continueHeld(std::string_view line);
    void releaseHeld();
    void addToBoot(BootMilestone milestone);
    void keepBoot();

    Log log_;
    Boot boot_;
    LaunchTracker tracker_{log_};
    ReleaseClues clues_;
    LineNumber lineNumber_ = 0;
    bool isLog_ = false;
    std::optional<Held> held_;
};

} // namespace launchscope::logcat
