#pragma once

#include "core/diagram/diagram.h"

#include <functional>
#include <span>
#include <vector>

namespace launchscope::exporting {

/// Cuts the rows of the bands into consecutive parts that fit, within a phase only if that alone does not. With
/// `everyPhase`, no part holds two. A row that does not fit even alone is a part of its own.
/// Rows that do not fit must not fit with further rows either.
std::vector<diagram::RowRange> split(std::span<const diagram::Band> bands, bool everyPhase,
                                     const std::function<bool(diagram::RowRange)>& fits);

} // namespace launchscope::exporting
