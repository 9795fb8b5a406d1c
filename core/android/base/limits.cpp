#include "core/android/base/limits.h"

#include "core/scenario/input_error.h"

#include <algorithm>
#include <fmt/ranges.h>

namespace launchscope::android {

void Limits::beginAction() {
    ++actions_;
    callbacks_.clear();
}

void Limits::noteCallback(const std::string& name, scenario::Line line) {
    // Each earlier action may have left an instance, whose callback has a right to run as well.
    constexpr std::size_t mostRounds = 20;
    if (static_cast<std::size_t>(std::ranges::count(callbacks_, name)) >= mostRounds + actions_) {
        std::vector<std::string> loop(std::prev(std::ranges::find(callbacks_.rbegin(), callbacks_.rend(), name).base()),
                                      callbacks_.end());
        loop.push_back(name);
        throw scenario::InputError(
            scenario_->origin, line.number,
            text::words("error.run.neverEnds", {{"loop", fmt::to_string(fmt::join(loop, " → "))}}));
    }
    callbacks_.push_back(name);
}

void Limits::checkTime(sim::Millis end, scenario::Line line) const {
    constexpr int mostDays = 20;
    constexpr sim::Millis day = 86'400'000;
    if (end > mostDays * day) {
        throw scenario::InputError(scenario_->origin, line.number,
                                   text::words("error.run.tooLate", {{"days", mostDays}}));
    }
}

} // namespace launchscope::android
