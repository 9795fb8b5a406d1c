#pragma once

#include "core/diagram/layout/layout.h"

namespace launchscope::diagram {

/// A process's header. Those of its lanes lie within it.
struct Card {
    std::size_t side = 0;
    std::size_t group = 0;
    Box box;
    std::vector<Run> runs;
};

struct LaneHeader {
    std::size_t side = 0;
    LaneId lane = noLane;
    Box box;
    std::vector<Run> runs;
    /// From the card down to the head's foot, where the lifeline begins. In a call tree it turns left on the way.
    std::vector<Point> lead;
};

/// What is left of a process that is alive but does nothing in the section.
struct IdleChip {
    std::size_t group = 0;
    Box box;
    Run run;
};

/// What stands above a section's rows, measured from the section's top.
struct Head {
    /// The phase's title, unless that has a column; and the names of the sides.
    std::vector<Run> titles;
    /// Around the phase's title, if that is here.
    Box phase;
    std::vector<Card> cards;
    std::vector<LaneHeader> lanes;
    std::vector<IdleChip> idle;
};

double headHeightOf(const Layout& layout, const Section& section);
/// `repeated` marks a head that stands again at the top of a page.
Head headOf(const Layout& layout, const Section& section, bool repeated = false);

} // namespace launchscope::diagram
