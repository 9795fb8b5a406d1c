#pragma once

#include "core/android/app/activity_thread.h"
#include "core/android/native/init.h"
#include "core/android/server/server.h"

#include <map>
#include <string>

namespace launchscope::android {

/// One simulated device for one run: all its processes, which only the user and the engine see together.
struct Device : Surroundings {
    /// Throws InputError for settings that name no installed package, or that the release lacks.
    Device(const scenario::Scenario& scenario, const Release& release, const Numbering& numbering);

    /// Likewise for the scenario's faults.
    void armFaults();
    /// A process that only makes a call, such as the shell.
    trace::ProcessId outsider(const std::string& name);
    /// The record must have one.
    ClientActivity& instanceOf(const ActivityRecord& record);

    void onExit(trace::ProcessId process) override;
    sim::JobId onBlocked(trace::ProcessId process, sim::Millis delay) override;

    World world;
    Zygote zygote;
    Init init{world, zygote};
    Server server{world};
    std::map<trace::ProcessId, ActivityThread> apps;
    std::map<std::string, trace::ProcessId> outsiders;
};

} // namespace launchscope::android
