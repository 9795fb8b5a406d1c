#pragma once

#include "core/diagram/classes.h"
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
    /// It has a lane for each thread or class that takes part, and not one for all.
    bool open = false;
    LaneId firstLane = 0;
    LaneId lastLane = 0;
    /// Oldest first.
    std::vector<trace::ProcessId> lives;
};

struct Lane {
    std::size_t group = 0;
    /// Of its thread, or of its class with the package. Empty in a group that is not open, and for what has no class.
    std::string name;
};

/// The lanes that a selection needs. Unless it says otherwise, processes stand in the order in which they first act in
/// the whole trace, so they keep their places at every level of detail and in every range. The trace must outlive it.
class Lanes {
public:
    Lanes(const trace::Trace& trace, const Selection& selection, const Rows& shown);

    [[nodiscard]] std::size_t size() const { return lanes_.size(); }
    [[nodiscard]] const Lane& operator[](LaneId lane) const { return lanes_[lane]; }
    [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
    [[nodiscard]] const Group& groupOf(LaneId lane) const { return groups_[lanes_[lane].group]; }
    [[nodiscard]] bool areClasses() const { return !classes_.empty(); }
    [[nodiscard]] const ClassFolds& folds() const { return folds_; }

    /// Where the step runs; `noLane` for `none`, the outside and a hidden process.
    [[nodiscard]] LaneId laneOf(trace::StepId step) const;
    /// The step that this one's arrow comes from: a hop's cause and, between classes, a call's caller. Else `none`.
    [[nodiscard]] trace::StepId sourceOf(trace::StepId step) const;

private:
    void numberClasses();
    [[nodiscard]] std::uint32_t classAt(trace::StepId step) const;
    void addThreads(const Group& group, const std::vector<trace::ThreadId>& threads);
    void addClasses(const std::vector<std::uint32_t>& classes);

    const trace::Trace* trace_;
    ClassFolds folds_;
    std::vector<Group> groups_;
    std::vector<Lane> lanes_;
    /// Between classes, the first lane of the thread's group.
    std::vector<LaneId> laneOfThread_;
    /// The first stands for what has no class.
    std::vector<std::string_view> classes_;
    std::vector<std::uint32_t> classOfMethod_;
    /// By group and class.
    std::vector<std::vector<LaneId>> laneOfClass_;
};

} // namespace launchscope::diagram
