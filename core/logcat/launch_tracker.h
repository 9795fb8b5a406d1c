#pragma once

#include "core/logcat/timeline.h"

#include <deque>
#include <map>
#include <set>

namespace launchscope::logcat {

/// Sorts events into launches, which may overlap or never finish. Its memory is bounded.
class LaunchTracker {
public:
    /// Launches go to `log`, which must outlive the tracker.
    explicit LaunchTracker(Log& log) : log_(&log) {}

    void add(const Event& event);
    /// Ends every launch that is still open: the device has restarted.
    void closeAll();
    /// At the end of the log.
    void finish();

private:
    void noteProcess(const Event& event);
    void noteEarlyStart(const Event& event);
    void noteEnd(const Event& event);
    /// Follows a task that comes to the front with no START line, as it does from Recents or in the event buffer alone.
    void followSwitch(const Event& event);
    [[nodiscard]] Timeline* ownerOf(const Event& event);
    void open(Timeline timeline, const Event& event);
    void closeOldest();
    void keep(Timeline timeline);
    /// The lines of a process that has just started for this activity, ahead of any request.
    [[nodiscard]] Timeline takeEarlyStart(const Event& event);

    Log* log_;
    /// Oldest first.
    std::deque<Timeline> open_;
    std::optional<Timeline> switch_;
    std::optional<std::int64_t> switchTask_;
    std::optional<std::int64_t> lastFinished_;
    std::set<std::string, std::less<>> liveProcesses_;
    /// The last few processes that no launch has claimed, with what each started for as its component.
    std::deque<Timeline> earlyStarts_;
    /// Launches seen in one buffer alone, by their time. A bug report prints one buffer after the other.
    std::multimap<Millis, Timeline> unpaired_;
};

} // namespace launchscope::logcat
