#pragma once

#include "core/diagram/flow_map.h"
#include "core/diagram/layout/label_type.h"

namespace launchscope::diagram {

struct MapBox {
    Box box;
    std::vector<Run> heading;
    /// Beneath the heading: where the window names a callback, and where a cross marks the process's death.
    Point status;
};

struct MapArrowShape {
    /// The head is at the last point.
    std::vector<Point> path;
    Box badge;
    /// Around the words beside the badge.
    Box label;
    /// The words, and beneath the arrow the methods as asides.
    std::vector<Run> runs;
};

/// Where the parts of a map lie. The process that most arrows touch, which is system_server, is a tall box in the
/// middle. The others stand in a column on either side, each as tall as its arrows to the middle need, so those are
/// level and never cross. The few arrows between the others, which are forks, go round the outside.
struct MapLayout {
    double width = 0;
    double height = 0;
    /// In the order of the map's processes and arrows.
    std::vector<MapBox> boxes;
    std::vector<MapArrowShape> arrows;

    /// It is wider than `width` only if its words need that. To stay within `height`, it leaves out the methods.
    static MapLayout of(const FlowMap& map, const Measure& measure, double width, double height);
};

} // namespace launchscope::diagram
