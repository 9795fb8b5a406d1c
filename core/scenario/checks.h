#pragma once

#include "core/scenario/app.h"

#include <string>
#include <string_view>

namespace launchscope::scenario {

/// The class that a component's name stands for: ".Inbox" and "Inbox" are in the package.
std::string classNamed(std::string_view name, std::string_view package);

/// Throws InputError for a name that is malformed or declared twice.
void checkNames(const App& app, const std::string& origin);

/// Throws InputError for an alias whose target is no activity of the app.
void checkAliases(const App& app, const std::string& origin);

/// Throws InputError for a step whose value is malformed, or whose options contradict each other.
void checkStep(const Action& step, const std::string& origin);

/// Likewise for each step in the app's callbacks, and for one that its component cannot take.
void checkScripts(const App& app, const std::string& origin);

/// Whether an action or category is one that a scenario writes without Android's prefix: capitals, digits and _.
bool isShortName(std::string_view name);

} // namespace launchscope::scenario
