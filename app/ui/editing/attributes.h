#pragma once

#include "core/scenario/scenario.h"

#include <QStringList>

#include <functional>

namespace launchscope::ui {

/// One line of an editor form. It refers into a scenario, which must outlive it.
struct Attribute {
    /// As a scenario file spells it.
    QString name;
    /// "switch", "choice" or "text". A switch is "true" or "false".
    QString control;
    QString value;
    /// An empty one stands for "not set".
    QStringList choices;
    std::function<void(const QString&)> set;
};

using Attributes = std::vector<Attribute>;

/// A new name is carried into the steps, faults and settings that use the old one.
Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app);
Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Activity& activity);
Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Service& service);
Attributes attributesOf(const scenario::Scenario& scenario, scenario::Fault& fault);
/// The title and the device's settings.
Attributes attributesOf(scenario::Scenario& scenario);
/// Empty but for a `start` step.
Attributes attributesOf(const scenario::Scenario& scenario, scenario::Action& action);

} // namespace launchscope::ui
