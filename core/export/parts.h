#pragma once

#include "core/diagram/diagram.h"

#include <functional>
#include <span>
#include <vector>

namespace launchscope::exporting {

enum class Breaks : std::uint8_t {
    AtPhases,   ///< Within a phase only if that alone does not fit.
    NearPhases, ///< At a phase if that leaves little room unused, as on paper.
    EveryPhase, ///< No part holds two phases.
};

/// Cuts the rows of the bands into consecutive parts that fit. A row that does not fit even alone is a part of its own.
/// Rows that do not fit must not fit with further rows either.
std::vector<diagram::RowRange> split(std::span<const diagram::Band> bands, Breaks breaks,
                                     const std::function<bool(diagram::RowRange)>& fits);

} // namespace launchscope::exporting
