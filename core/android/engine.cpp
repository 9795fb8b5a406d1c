#include "core/android/engine.h"

#include "core/android/content/stock_apps.h"
#include "core/android/user/actions.h"
#include "core/android/user/device.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace launchscope::android {

const std::vector<int>& releases() {
    return Release::numbers();
}

int apiLevelOf(int release) {
    return Release::of(release).apiLevel;
}

int releaseFor(const scenario::Scenario& scenario, std::optional<int> requested) {
    if (requested || scenario.android) {
        return requested.value_or(scenario.android.value_or(0));
    }
    try {
        return runOnDefault(scenario, std::nullopt).android;
    } catch (const scenario::InputError&) {
        return releases().back(); // running it will report why
    }
}

trace::Trace runOnDefault(const scenario::Scenario& scenario, std::optional<int> requested) {
    if (requested || scenario.android) {
        return run(scenario, requested.value_or(scenario.android.value_or(0)));
    }
    return onNewestPossible([&](int release) { return run(scenario, release); });
}

bool canRun(const scenario::Scenario& scenario, int release) {
    try {
        run(scenario, release);
    } catch (const MissingFeature&) {
        return false;
    } catch (const scenario::InputError&) {
        return true; // a mistake of another kind, which running it will report
    }
    return true;
}

trace::Trace run(const scenario::Scenario& scenario, int release, const Numbering& numbering) {
    if (std::ranges::find(releases(), release) == releases().end()) {
        throw MissingFeature(
            scenario.origin, 0,
            text::words("error.run.unknownRelease",
                        {{"release", release}, {"releases", fmt::to_string(fmt::join(releases(), ", "))}}));
    }
    if (scenario.steps.empty()) {
        throw scenario::InputError(scenario.origin, 0, text::words("error.run.noSteps"));
    }
    Device device(scenario, Release::of(release), numbering);
    if (scenario.steps.front().kind != scenario::ActionKind::Boot) {
        // The device boots all the same, unseen, so that it is in the state that a boot leaves it in.
        if (scenario.device.preferredHome.empty()) {
            device.server.packages.setHomeActivity(launcherPackage); // it is at the launcher, not at the chooser
        }
        device.world.machine.setRecording(false);
        device.init.boot();
        device.world.machine.runUntilIdle();
        device.world.machine.setRecording(true);
    }
    // Growing by doubling would copy a long trace several times over.
    constexpr std::size_t stepsPerAction = 760;
    device.world.trace.steps.reserve(stepsPerAction * scenario.steps.size());
    device.world.trace.arguments.reserve(stepsPerAction / 4 * scenario.steps.size());
    device.armFaults();
    for (const scenario::Action& action : scenario.steps) {
        Actions(device, action).perform();
    }
    if (device.world.trace.steps.size() < device.world.trace.steps.capacity() / 2) { // the actions were short ones
        device.world.trace.steps.shrink_to_fit();
        device.world.trace.arguments.shrink_to_fit();
    }
    return std::move(device.world.trace);
}

std::vector<scenario::App> installedApps(const scenario::Scenario& scenario) {
    return withStockApps(scenario);
}

} // namespace launchscope::android
