#include "core/text/condition.h"

#include <charconv>
#include <limits>

namespace launchscope::text {

namespace {

bool namesTrait(std::string_view condition) {
    return condition.find_first_not_of("0123456789+-") != std::string_view::npos;
}

std::string_view traitIn(std::string_view condition) {
    return condition.substr(condition.starts_with('!') ? 1 : 0);
}

int releaseIn(std::string_view digits) {
    int release = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), release);
    return release;
}

} // namespace

bool holds(std::string_view condition, const trace::Trace& trace) {
    if (namesTrait(condition)) {
        const auto trait = trace.traits.find(traitIn(condition));
        return (trait != trace.traits.end() && trait->second.holds) != condition.starts_with('!');
    }
    const auto dash = condition.find('-');
    const int first = dash == 0 ? 0 : releaseIn(condition);
    const int last = condition.ends_with('+')         ? std::numeric_limits<int>::max()
                     : dash == std::string_view::npos ? first
                                                      : releaseIn(condition.substr(dash + 1));
    return first <= trace.android && trace.android <= last;
}

std::optional<int> arrivalBetween(std::string_view condition, const trace::Trace& older, const trace::Trace& newer) {
    if (!namesTrait(condition)) {
        const int release = releaseIn(condition);
        return older.android < release && release <= newer.android ? std::optional(release) : std::nullopt;
    }
    const auto trait = newer.traits.find(traitIn(condition));
    if (trait == newer.traits.end() || holds(condition, older) || !holds(condition, newer)) {
        return std::nullopt;
    }
    return trait->second.since;
}

} // namespace launchscope::text
