#pragma once

#include "app/ui/editing/attribute.h"
#include "core/scenario/scenario.h"

/// The form of each part of a scenario but its steps.
namespace launchscope::ui {

Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app);
Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Activity& activity);
Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Service& service);
Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Receiver& receiver);
Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Provider& provider);
Attributes attributesOf(scenario::IntentFilter& filter);
Attributes attributesOf(const scenario::Scenario& scenario, scenario::Fault& fault);
/// The title and the device's settings.
Attributes attributesOf(scenario::Scenario& scenario);

} // namespace launchscope::ui
