#pragma once

#include "app/ui/editing/attribute.h"
#include "app/ui/editing/new_steps.h"

namespace launchscope::ui {

/// The step's kind, its target, and the options that its owner may give.
Attributes attributesOfStep(const scenario::Scenario& scenario, const StepOwner& owner, scenario::Action& step);

/// For one of the starts of a `startActivities`, whose caller is in the form of the whole step.
Attributes attributesOfListedStart(scenario::Action& start);

/// Makes the first of the starts name the caller that `caller` names, and the others none.
void putCallerFirst(std::vector<scenario::Action>& starts, const scenario::StartOptions& caller);

} // namespace launchscope::ui
