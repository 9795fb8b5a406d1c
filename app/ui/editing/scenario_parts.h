#pragma once

#include "app/ui/editing/part.h"

namespace launchscope::ui {

/// The device, each app with its components, the faults and the steps; and what is inside the part `open`, and inside
/// those around it.
std::vector<ScenarioPart> partsOf(scenario::Scenario& scenario, const QString& open, const Wording& wording);

} // namespace launchscope::ui
