#pragma once

#include "app/ui/editing/attributes.h"
#include "app/ui/wording.h"

namespace launchscope::ui {

/// One line of the editor's list. It refers into a scenario, which must outlive it.
struct ScenarioPart {
    /// Such as "app/0/activity/1".
    QString key;
    /// "heading", "item" or "add".
    QString role = "item";
    int depth = 0;
    QString title;
    QString note;
    /// Null if it has no form.
    std::function<Attributes()> attributes;
    /// Null if it cannot be removed.
    std::function<void()> remove;
    /// Each swaps it with its neighbour and returns its new key. Null where it cannot go that way.
    std::function<QString()> moveUp;
    std::function<QString()> moveDown;
    /// For "add": appends a new part, and returns its key.
    std::function<QString()> add;
};

/// The device, each app with its components, the faults and the steps.
std::vector<ScenarioPart> partsOf(scenario::Scenario& scenario, const Wording& wording);

} // namespace launchscope::ui
