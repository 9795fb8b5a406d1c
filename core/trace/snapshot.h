#pragma once

#include "core/trace/trace.h"

#include <string_view>
#include <vector>

namespace launchscope::trace {

/// An entry of Recents. Its task may have no activity left.
struct RecentTask {
    std::string_view id;
    std::string_view component;
};

/// The records of the device once a step has run. It reads from the trace, which must outlive it.
class Snapshot {
public:
    /// `none` gives the state before the first step.
    Snapshot(const Trace& trace, StepId step);

    [[nodiscard]] std::string_view value(EntityId entity, Field field) const;
    /// A field of the one Device entity.
    [[nodiscard]] std::string_view device(Field field) const;
    /// Oldest first.
    [[nodiscard]] std::vector<EntityId> all(EntityKind kind) const;
    /// Front first.
    [[nodiscard]] std::vector<EntityId> tasks() const;
    /// Top first.
    [[nodiscard]] std::vector<EntityId> activitiesOf(EntityId task) const;
    /// Records that exist but are in no task yet.
    [[nodiscard]] std::vector<EntityId> looseActivities() const;
    /// Newest first.
    [[nodiscard]] std::vector<RecentTask> recents() const;
    /// The parts of a field that is a list.
    [[nodiscard]] std::vector<std::string_view> list(EntityId entity, Field field) const;
    /// Likewise, of the one Device entity.
    [[nodiscard]] std::vector<std::string_view> deviceList(Field field) const;

private:
    [[nodiscard]] std::vector<EntityId> activitiesIn(TextId taskId) const;
    [[nodiscard]] std::vector<EntityId> frontFirst(std::vector<EntityId> entities) const;

    const Trace* trace_;
    StepId step_;
    std::vector<EntityId> alive_;
    /// Each live activity under the id of its task, sorted. Made when first asked for: most readers want one field.
    mutable std::vector<std::pair<TextId, EntityId>> activitiesByTask_;
};

} // namespace launchscope::trace
