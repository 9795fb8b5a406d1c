#pragma once

#include "core/compare/comparison.h"

#include <string>
#include <string_view>

namespace launchscope::compare {

/// For a terminal: a line for each row, with a sign and a sentence where the sides differ.
std::string writeText(const Comparison& comparison, std::string_view title);
/// Every row, as docs/compare.md describes it.
std::string writeJson(const Comparison& comparison);

} // namespace launchscope::compare
