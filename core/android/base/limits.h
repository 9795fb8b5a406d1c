#pragma once

#include "core/scenario/scenario.h"
#include "core/sim/scheduler.h"

#include <string>
#include <vector>

namespace launchscope::android {

/// Stops a scenario that would never end. Both checks throw InputError.
class Limits {
public:
    explicit Limits(const scenario::Scenario& scenario) : scenario_(&scenario) {}

    void beginAction();
    /// A callback in which the app acts is about to run. `line` is that of its first step.
    void noteCallback(const std::string& name, scenario::Line line);
    /// The clock is about to be moved on to `end`.
    void checkTime(sim::Millis end, scenario::Line line) const;

private:
    const scenario::Scenario* scenario_;
    std::size_t actions_ = 0;
    /// Those of the current action, in order.
    std::vector<std::string> callbacks_;
};

} // namespace launchscope::android
