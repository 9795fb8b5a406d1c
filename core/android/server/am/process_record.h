#pragma once

#include "core/android/ipc/i_application_thread.h"
#include "core/android/ipc/zygote_socket.h"
#include "core/android/server/wm/tasks/records.h"

#include <optional>
#include <string>
#include <vector>

namespace launchscope::android {

struct ProcessRequest {
    std::string name;
    const AppInfo* app = nullptr;
    /// Why it is started, as the event log says it.
    std::string hostingType;
    ComponentName startedFor;
    bool isForActivity = false;
    bool isIsolated = false;
    ZygoteKind zygote = ZygoteKind::Primary;
    /// A call to the process of that name has just failed.
    bool knownToBeDead = false;

    /// What the process is looked up by. Each isolated service has one to itself, whatever its name.
    [[nodiscard]] std::string key() const { return isIsolated ? name + ' ' + startedFor.flat() : app->keyOf(name); }
};

/// One life of an app's process, in system_server.
struct ProcessRecord {
    std::string name;
    const AppInfo* app = nullptr;
    ProcessRequest request;
    int uid = 0;
    /// Pairs a process that attaches with the request that it came from.
    int startSeq = 0;
    trace::EntityId entity = trace::none;

    /// These are set once zygote has forked it.
    int pid = 0;
    trace::ProcessId id = trace::none;
    /// And these once it has attached.
    Door<IApplicationThread> thread;
    Door<ITaskOrganizer> organizer;

    bool isAttached = false;
    /// It is dead or dying, so calls to it fail.
    bool isUnreachable = false;
    bool isInstrumented = false;
    /// It is being force-stopped, so that none of its activities is kept.
    bool isForceStopped = false;
    bool isCrashing = false;
    /// Its services and providers are brought up again after its death.
    bool mayRestart = true;
    /// When it last launched an activity, or finished one in a visible task.
    std::optional<sim::Millis> lastActive;
    /// system_server has forgotten it.
    bool isRemoved = false;
    sim::JobId startTimeout;
    std::vector<ActivityRecord*> activities;
};

} // namespace launchscope::android
