#pragma once

#include "core/android/numbering.h"
#include "core/scenario/input_error.h"
#include "core/scenario/scenario.h"
#include "core/trace/trace.h"

#include <exception>
#include <optional>
#include <ranges>
#include <vector>

/// The way into the model: everything else in this folder is its own business.
namespace launchscope::android {

/// The releases that are modelled, oldest first.
const std::vector<int>& releases();

/// The API level of a release that is modelled.
int apiLevelOf(int release);

/// The one to run on: `requested`, else the scenario's own, else the newest that can carry it out.
int releaseFor(const scenario::Scenario& scenario, std::optional<int> requested);

/// Whether the release has every feature that the scenario asks for.
bool canRun(const scenario::Scenario& scenario, int release);

/// Executes the scenario on a fresh device. A launch that fails is a result; a scenario that cannot be carried out,
/// on this release or at all, throws scenario::InputError.
trace::Trace run(const scenario::Scenario& scenario, int release, const Numbering& numbering = {});

/// What `attempt` gives for the newest release on which it throws no InputError. If there is none, the newest one's.
template <typename Attempt>
auto onNewestPossible(const Attempt& attempt) {
    std::exception_ptr first;
    for (const int release : std::views::reverse(releases())) {
        try {
            return attempt(release);
        } catch (const scenario::InputError&) {
            first = first ? first : std::current_exception();
        }
    }
    std::rethrow_exception(first);
}

/// On the release that `releaseFor` gives, without running it twice.
trace::Trace runOnDefault(const scenario::Scenario& scenario, std::optional<int> requested);

/// The scenario's apps, followed by the stock ones that it neither replaces nor leaves out.
std::vector<scenario::App> installedApps(const scenario::Scenario& scenario);

} // namespace launchscope::android
