#pragma once

#include "core/android/numbering.h"
#include "core/scenario/scenario.h"
#include "core/trace/trace.h"

#include <optional>
#include <vector>

/// The way into the model: everything else in this folder is its own business.
namespace launchscope::android {

/// The releases that are modelled, oldest first.
const std::vector<int>& releases();

/// The API level of a release that is modelled.
int apiLevelOf(int release);

/// The one to run on: `requested`, else the scenario's own, else the newest.
int releaseFor(const scenario::Scenario& scenario, std::optional<int> requested);

/// Whether the release has every feature that the scenario asks for.
bool canRun(const scenario::Scenario& scenario, int release);

/// Executes the scenario on a fresh device. A launch that fails is a result; a scenario that cannot be carried out,
/// on this release or at all, throws scenario::InputError.
trace::Trace run(const scenario::Scenario& scenario, int release, const Numbering& numbering = {});

/// The scenario's apps, followed by the stock ones that it neither replaces nor leaves out.
std::vector<scenario::App> installedApps(const scenario::Scenario& scenario);

} // namespace launchscope::android
