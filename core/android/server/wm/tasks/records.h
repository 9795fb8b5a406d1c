#pragma once

#include "core/android/content/installed.h"
#include "core/android/ipc/i_window_session.h"
#include "core/android/ipc/transaction.h"
#include "core/sim/machine.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace launchscope::android {

struct ProcessRecord;
struct Task;

/// As system_server sees it.
enum class ActivityState : std::uint8_t {
    Initializing,
    Started,
    Resumed,
    Pausing,
    Paused,
    Stopping,
    Stopped,
    Finishing,
    Destroying,
    Destroyed,
};

std::string_view nameOf(ActivityState state);

/// One instance of an activity, in system_server. It outlives the instance's process.
struct ActivityRecord {
    const ActivityInfo* info = nullptr;
    Intent intent;
    /// Its data, without what may be private.
    std::string loggedData;
    /// What the event log knows it by.
    std::uint32_t identity = 0;
    trace::EntityId entity = trace::none;
    bool isHome = false;
    bool launchedFromHome = false;
    /// Null for the system and the shell.
    const AppInfo* launchedBy = nullptr;
    std::size_t display = 0;

    /// Higher is nearer the top.
    long long position = 0;
    /// Null before it is placed and after it is removed.
    Task* task = nullptr;
    /// Null until it is launched, and again once the process has died.
    ProcessRecord* process = nullptr;
    /// Where "Don't keep activities" has destroyed its instance. Code that holds on to that object can still act.
    ProcessRecord* formerProcess = nullptr;
    /// Once the app has added it.
    Door<IWindow> window;
    ActivityRecord* resultTo = nullptr;

    ActivityState state = ActivityState::Initializing;
    bool finishing = false;
    /// It is meant to be seen.
    bool visible = false;
    /// Its window is on the screen.
    bool drawn = false;
    bool idle = false;
    /// Its first frame ends a launch whose time is logged.
    bool isTimed = false;
    /// It could be created again as it is: it has never been resumed, or it has saved its state since.
    bool restorable = true;
    bool hasSavedState = false;
    bool launchFailed = false;
    StartingWindow startingWindow = StartingWindow::None;
    /// These wait for its next resume.
    std::vector<Intent> pendingIntents;
    std::vector<int> pendingResults;
    /// What it finishes with.
    int resultCode = resultCanceled;
    /// The configuration that its instance has.
    bool isLandscape = false;
    /// A relaunch waits for its pause.
    bool relaunchesWhenPaused = false;
    /// The number of its last launch, among all on the device.
    std::uint64_t launchNumber = 0;

    sim::JobId pauseTimeout;
    sim::JobId idleTimeout;

    [[nodiscard]] const scenario::Activity& attributes() const { return *info->attributes; }
    [[nodiscard]] const ComponentName& component() const { return info->target; }
    [[nodiscard]] std::string_view name() const { return info->target.simpleName(); }
    [[nodiscard]] bool is(ActivityState wanted) const { return state == wanted; }
    [[nodiscard]] bool hasMode(scenario::LaunchMode mode) const { return attributes().launchMode == mode; }
    /// The living process that has its instance, even a destroyed one; null if there is none.
    [[nodiscard]] ProcessRecord* host() const;
    [[nodiscard]] bool hasNoHistory() const { return attributes().noHistory || intent.has(flag::noHistory); }
    [[nodiscard]] ActivityToken token() const { return {identity, entity}; }
};

struct Task {
    int id = 0;
    trace::EntityId entity = trace::none;
    bool isHome = false;
    std::size_t display = 0;
    /// Higher is nearer the front.
    long long position = 0;
    /// Bottom first.
    std::vector<ActivityRecord*> activities;

    /// What it was started with.
    Intent baseIntent;
    const ActivityInfo* identity = nullptr;
    /// Who started that activity; null for the system and the shell.
    const AppInfo* caller = nullptr;
    std::string rootAffinity;
    bool keepsIdentity = true;
    bool rootWasReset = false;
    bool returnsToHome = false;
    /// A start is clearing it in order to use it, so it stays although it may be empty.
    bool isBeingReused = false;

    /// These leave out finishing activities, and give null if there is none.
    [[nodiscard]] ActivityRecord* top(const ActivityRecord* except = nullptr) const;
    [[nodiscard]] ActivityRecord* root() const;
    /// The lowest one that does not relinquish the task's identity, or else the top one.
    [[nodiscard]] ActivityRecord* effectiveRoot() const;
    [[nodiscard]] ActivityRecord* topmost(const ComponentName& component) const;
};

/// Writes one of the event-log lines that are about an activity. With `request`, all but the task is that record's.
void logActivity(sim::Machine& machine, sim::Op line, const ActivityRecord& activity, std::string_view reason = {},
                 const ActivityRecord* request = nullptr);

} // namespace launchscope::android
