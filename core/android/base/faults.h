#pragma once

#include "core/android/content/installed.h"
#include "core/scenario/scenario.h"
#include "core/sim/machine.h"

#include <vector>

namespace launchscope::android {

/// The scenario's injected faults. The model asks at each place where one could strike.
class Faults {
public:
    explicit Faults(sim::Machine& machine) : machine_(&machine) {}

    /// None strikes before this.
    void arm(const std::vector<scenario::Fault>& faults) { remaining_ = faults; }
    /// Counts an occasion, and records a step if the fault strikes.
    bool strikes(scenario::FaultKind kind, const AppInfo& app);

private:
    sim::Machine* machine_;
    std::vector<scenario::Fault> remaining_;
};

} // namespace launchscope::android
