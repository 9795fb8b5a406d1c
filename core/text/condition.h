#pragma once

#include "core/trace/trace.h"

#include <optional>
#include <string_view>

namespace launchscope::text {

/// What follows the @ in a key: a range of releases (`10`, `10-12`, `13+` or `-9`), a trait, or `!` and a trait.
bool holds(std::string_view condition, const trace::Trace& trace);

/// For `differs@N`, `differs@trait` and `differs@!trait`: the release that brought it about, if that lies after `older`
/// and no later than `newer`.
std::optional<int> arrivalBetween(std::string_view condition, const trace::Trace& older, const trace::Trace& newer);

} // namespace launchscope::text
