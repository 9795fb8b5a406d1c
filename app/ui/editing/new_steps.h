#pragma once

#include "core/scenario/names.h"

#include <QStringList>

namespace launchscope::ui {

/// Whose steps a list holds.
struct StepOwner {
    /// Unset for the scenario's own steps.
    std::optional<scenario::Actor> actor;
    QString package;
    /// The component's name; empty for an Application.
    QString name;
};

/// The names of the steps that it may take, related ones together.
QStringList stepKindsFor(const StepOwner& owner);

/// A step of that kind with a target that is likely to run, since the editor keeps no change that does not.
scenario::Action newStep(const scenario::Scenario& scenario, const StepOwner& owner, scenario::ActionKind kind);

} // namespace launchscope::ui
