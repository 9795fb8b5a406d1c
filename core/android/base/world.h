#pragma once

#include "core/android/base/cards.h"
#include "core/android/base/faults.h"
#include "core/android/base/limits.h"
#include "core/android/ipc/daemons.h"
#include "core/android/ipc/service_manager.h"
#include "core/android/ipc/zygote_socket.h"
#include "core/android/numbering.h"
#include "core/android/release/release.h"

#include <set>

namespace launchscope::android {

/// What acts on a process from outside: the kernel, and a user who is kept waiting.
class Surroundings : public Stub {
public:
    /// The process has sent itself SIGKILL.
    virtual void onExit(trace::ProcessId process) = 0;
    /// Its main thread will have been blocked for too long after `delay`, unless the job is cancelled.
    virtual sim::JobId onBlocked(trace::ProcessId process, sim::Millis delay) = 0;
};

/// What every process of one run can reach. Its parts point at each other, so it stays put.
struct World {
    World(const scenario::Scenario& toRun, const Release& runOn, const Numbering& numbers)
        : scenario(toRun), release(runOn), numbering(numbers),
          trace{.android = runOn.number, .traits = runOn.traits, .containers = runOn.containers} {}
    World(const World&) = delete;
    World& operator=(const World&) = delete;
    World(World&&) = delete;
    World& operator=(World&&) = delete;
    ~World() = default;

    /// Throws MissingFeature unless the release has the trait. `feature` is a catalogue key.
    void require(Trait trait, std::string_view feature, scenario::Line line) const {
        android::require(release, trait, feature, scenario.origin, line.number);
    }

    const scenario::Scenario& scenario;
    const Release& release;
    const Numbering& numbering;
    trace::Trace trace;
    sim::Machine machine{release.vocabulary, trace};
    Cards cards{machine};
    Faults faults{machine};
    Limits limits{scenario};
    ServiceManager services;
    Daemons daemons;
    /// The services for which each process holds a proxy.
    std::set<std::pair<trace::ProcessId, std::string_view>> proxies;
    ZygoteSockets* sockets = nullptr;
    Surroundings* surroundings = nullptr;
};

} // namespace launchscope::android
