#pragma once

#include "core/android/packages/installed.h"
#include "core/android/role.h"
#include "core/scenario/scenario.h"

#include <vector>

namespace launchscope::android {

/// The scenario's injected faults. The model asks at each place where one could strike.
class Faults : public Role {
public:
    using Role::Role;

    /// None strikes before this. Throws InputError for one that names no installed package, or that cannot happen.
    void arm();
    /// Counts an occasion, and records a step if the fault strikes.
    bool strikes(scenario::FaultKind kind, const AppInfo& app);

private:
    std::vector<scenario::Fault> remaining_;
};

} // namespace launchscope::android
