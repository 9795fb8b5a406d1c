#pragma once

#include "core/scenario/scenario.h"

/// Each of these carries a new name into the steps, callbacks, faults and settings that use the old one.
namespace launchscope::ui {

void followPackage(scenario::Scenario& scenario, const std::string& old, const std::string& fresh);
void followComponent(scenario::Scenario& scenario, scenario::App& app, const std::string& old,
                     const std::string& fresh);
void followAuthority(scenario::Scenario& scenario, const std::string& old, const std::string& fresh);

} // namespace launchscope::ui
