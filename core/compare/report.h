#pragma once

#include "core/compare/comparison.h"
#include "core/compare/lineage.h"

#include <span>
#include <string>
#include <string_view>

namespace launchscope::compare {

/// For a terminal: a line for each row, with a sign and a sentence where the sides differ.
std::string writeText(const Comparison& comparison, std::string_view title);
/// Every row, as docs/compare.md describes it.
std::string writeJson(const Comparison& comparison);

/// A heading for each step, and a few lines for each of its eras.
std::string writeText(std::span<const StepHistory> histories, std::string_view title);
std::string writeJson(std::span<const StepHistory> histories);

} // namespace launchscope::compare
