#pragma once

#include "core/diagram/layout/map_layout.h"
#include "core/drawing/canvas.h"

namespace launchscope::drawing {

/// Where the window is in a map.
struct MapMoment {
    const trace::Trace* trace = nullptr;
    trace::StepId step = 0;
    /// What has yet to happen is left out, and not just faint.
    bool futureHidden = false;
    Pointed pointed;
};

/// Without a moment, all of it has happened and nothing is lit.
void drawMap(Canvas& canvas, const diagram::FlowMap& map, const diagram::MapLayout& layout,
             const diagram::Measure& measure, const std::optional<MapMoment>& moment = {});

} // namespace launchscope::drawing
