#pragma once

#include "app/ui/editing/new_steps.h"
#include "app/ui/editing/part.h"

namespace launchscope::ui {

/// Their bookmarks move and go with them.
void listScenarioSteps(PartList& list);

/// The steps of a callback, under keys that begin with `prefix`.
void listScript(PartList& list, const QString& prefix, int depth, const StepOwner& owner, scenario::Script& script);

} // namespace launchscope::ui
