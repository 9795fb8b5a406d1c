#pragma once

#include "core/diagram/hues.h"
#include "core/diagram/rows.h"
#include "core/diagram/selection.h"
#include "core/trace/trace.h"

#include <string>
#include <vector>

namespace launchscope::diagram {

using LaneId = std::uint32_t;
inline constexpr LaneId noLane = trace::none;

/// All lives of the processes of one name. They share their lanes, so a restart adds no width.
struct Group {
    std::string name;
    Hue hue = Hue::Slate;
    /// It has a lane for each thread that takes part, and not one for all.
    bool open = false;
    LaneId firstLane = 0;
    LaneId lastLane = 0;
    /// Oldest first.
    std::vector<trace::ProcessId> lives;
};

struct Lane {
    std::size_t group = 0;
    /// Empty in a group that is not open.
    std::string thread;
};

/// The lanes that a selection needs. Unless it says otherwise, processes stand in the order in which they first act in
/// the whole trace, so they keep their places at every level of detail and in every range.
class Lanes {
public:
    Lanes(const trace::Trace& trace, const Selection& selection, const Rows& shown);

    [[nodiscard]] std::size_t size() const { return lanes_.size(); }
    [[nodiscard]] const Lane& operator[](LaneId lane) const { return lanes_[lane]; }
    [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
    [[nodiscard]] const Group& groupOf(LaneId lane) const { return groups_[lanes_[lane].group]; }
    /// `noLane` for the outside, a hidden process, and a thread that takes no part.
    [[nodiscard]] LaneId laneOf(trace::ThreadId thread) const { return laneOfThread_[thread]; }

private:
    void add(const trace::Trace& trace, Group group, const std::vector<trace::ThreadId>& threads);

    std::vector<Group> groups_;
    std::vector<Lane> lanes_;
    std::vector<LaneId> laneOfThread_;
};

} // namespace launchscope::diagram
