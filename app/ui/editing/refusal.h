#pragma once

#include "app/ui/wording.h"
#include "core/scenario/input_error.h"
#include "core/scenario/scenario.h"

namespace launchscope::ui {

/// Throws scenario::InputError for a scenario that could be saved, but never opened again.
void checkThatItReopens(const scenario::Scenario& edited);

/// Why a change that was made in the window is refused. It names a step rather than a line, since no file has it yet.
QString refusalOf(const scenario::InputError& error, const scenario::Scenario& edited, const Wording& wording);

} // namespace launchscope::ui
