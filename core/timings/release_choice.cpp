#include "core/timings/release_choice.h"

#include "core/android/engine.h"

#include <algorithm>
#include <ranges>

namespace launchscope::timings {

namespace {

bool allows(const logcat::ReleaseRange& range, int release) {
    return range.earliest.value_or(release) <= release && release <= range.latest.value_or(release);
}

} // namespace

bool ReleaseChoice::isStandIn() const {
    return !allows(inferred, modelled);
}

ReleaseChoice chooseRelease(const logcat::ReleaseRange& inferred, std::optional<int> requested) {
    const std::vector<int>& releases = android::releases();
    const auto newestFirst = std::views::reverse(releases);
    const auto allowed = std::ranges::find_if(newestFirst, [&](int release) { return allows(inferred, release); });
    const auto later = std::ranges::lower_bound(releases, inferred.earliest.value_or(0));
    const int nearest = later == releases.end() ? releases.back() : *later;
    return {inferred, requested.value_or(allowed == newestFirst.end() ? nearest : *allowed), requested.has_value()};
}

std::string describe(const ReleaseChoice& choice, const text::Catalog& catalog) {
    const auto& [earliest, latest] = choice.inferred;
    const bool exact = earliest && earliest == latest;
    const std::string shape = exact      ? "exact"
                              : earliest ? (latest ? "between" : "from")
                                         : (latest ? "until" : "unknown");
    std::string finding = catalog.text("log.release." + shape, {{"earliest", std::to_string(earliest.value_or(0))},
                                                                {"latest", std::to_string(latest.value_or(0))}});
    if (exact && !choice.isStandIn()) {
        return finding;
    }
    const std::string use = choice.overridden ? "overridden" : choice.isStandIn() ? "standIn" : "assumed";
    return catalog.text("log.release." + use, {{"finding", finding}, {"modelled", std::to_string(choice.modelled)}});
}

} // namespace launchscope::timings
