#include "core/trace/snapshot.h"

#include <algorithm>
#include <charconv>
#include <iterator>
#include <ranges>

namespace launchscope::trace {

namespace {

std::vector<std::string_view> entriesOfList(std::string_view list) {
    std::vector<std::string_view> entries;
    for (const auto part : std::views::split(list, std::string_view(" | "))) {
        entries.emplace_back(part.begin(), part.end());
    }
    return entries;
}

} // namespace

Snapshot::Snapshot(const Trace& trace, StepId step)
    : trace_(&trace), step_(step), alive_(trace.history.aliveAt(step)) {}

std::string_view Snapshot::value(EntityId entity, Field field) const {
    return trace_->texts[trace_->history.entity(entity).valueAt(field, step_)];
}

std::string_view Snapshot::device(Field field) const {
    const auto device =
        std::ranges::find(alive_, EntityKind::Device, [&](EntityId id) { return trace_->history.entity(id).kind; });
    return device == alive_.end() ? std::string_view() : value(*device, field);
}

std::vector<std::string_view> Snapshot::list(EntityId entity, Field field) const {
    return entriesOfList(value(entity, field));
}

std::vector<std::string_view> Snapshot::deviceList(Field field) const {
    return entriesOfList(device(field));
}

std::vector<RecentTask> Snapshot::recents() const {
    std::vector<RecentTask> listed;
    for (const std::string_view entry : deviceList(Field::Recents)) {
        const auto space = entry.find(' ');
        listed.push_back({.id = entry.substr(0, space), .component = entry.substr(space + 1)});
    }
    return listed;
}

std::vector<EntityId> Snapshot::all(EntityKind kind) const {
    std::vector<EntityId> found;
    std::ranges::copy_if(alive_, std::back_inserter(found),
                         [&](EntityId id) { return trace_->history.entity(id).kind == kind; });
    return found;
}

std::vector<EntityId> Snapshot::tasks() const {
    return frontFirst(all(EntityKind::Task));
}

std::vector<EntityId> Snapshot::activitiesOf(EntityId task) const {
    return frontFirst(activitiesIn(trace_->history.entity(task).valueAt(Field::Id, step_)));
}

std::vector<EntityId> Snapshot::looseActivities() const {
    return activitiesIn(emptyText);
}

std::vector<EntityId> Snapshot::activitiesIn(TextId taskId) const {
    if (activitiesByTask_.empty()) {
        for (const EntityId activity : all(EntityKind::Activity)) {
            activitiesByTask_.emplace_back(trace_->history.entity(activity).valueAt(Field::Task, step_), activity);
        }
        std::ranges::sort(activitiesByTask_);
    }
    std::vector<EntityId> found;
    for (auto at = std::ranges::lower_bound(activitiesByTask_, std::pair<TextId, EntityId>(taskId, 0));
         at != activitiesByTask_.end() && at->first == taskId; ++at) {
        found.push_back(at->second);
    }
    return found;
}

std::vector<EntityId> Snapshot::frontFirst(std::vector<EntityId> entities) const {
    std::vector<std::pair<long long, EntityId>> ranked;
    for (const EntityId entity : entities) {
        const std::string_view text = value(entity, Field::Position);
        long long position = 0;
        std::from_chars(text.data(), text.data() + text.size(), position);
        ranked.emplace_back(position, entity);
    }
    std::ranges::sort(ranked, std::greater());
    std::ranges::transform(ranked, entities.begin(), &std::pair<long long, EntityId>::second);
    return entities;
}

} // namespace launchscope::trace
