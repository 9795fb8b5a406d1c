#include "core/trace/history.h"

#include <algorithm>
#include <span>

namespace launchscope::trace {

namespace {

/// Unsigned wrap-around puts `none`, the time before the trace, ahead of step 0.
StepId moment(StepId step) {
    return step + 1U;
}

void addSummary(Entity& record) {
    static_assert(emptyText == TextId{});
    auto values = record.summaries.empty() ? std::array<TextId, fieldCount>{} : record.summaries.back();
    for (const Change& change : std::span(record.changes).last(Entity::changesPerSummary)) {
        values.at(static_cast<std::size_t>(change.field)) = change.value;
    }
    record.summaries.push_back(values);
}

} // namespace

bool Entity::aliveAt(StepId step) const {
    return moment(born) <= moment(step) && (died == none || moment(step) < moment(died));
}

TextId Entity::valueAt(Field field, StepId step) const {
    const auto made = static_cast<std::size_t>(
        std::ranges::upper_bound(changes, moment(step), {}, [](const Change& c) { return moment(c.step); }) -
        changes.begin());
    const std::size_t summed = made / changesPerSummary;
    for (std::size_t at = made; at > summed * changesPerSummary; --at) {
        if (changes[at - 1].field == field) {
            return changes[at - 1].value;
        }
    }
    return summed == 0 ? emptyText : summaries[summed - 1].at(static_cast<std::size_t>(field));
}

EntityId History::create(EntityKind kind, StepId step) {
    addCheckpointIfDue();
    entities_.push_back({.kind = kind, .born = step});
    return static_cast<EntityId>(entities_.size() - 1);
}

void History::set(EntityId entity, Field field, TextId value, StepId step) {
    Entity& record = entities_[entity];
    record.changes.push_back({.step = step, .value = value, .field = field});
    if (record.changes.size() % Entity::changesPerSummary == 0) {
        addSummary(record);
    }
}

void History::remove(EntityId entity, StepId step) {
    // What came and went before the trace is never seen: it counts as gone from the first step.
    entities_[entity].died = step == none ? 0 : step;
    if (step == none) {
        entities_[entity].changes.clear();
        entities_[entity].summaries.clear();
    }
}

std::vector<EntityId> History::aliveAt(StepId step) const {
    const auto unborn = static_cast<EntityId>(
        std::ranges::upper_bound(entities_, moment(step), {}, [](const Entity& e) { return moment(e.born); }) -
        entities_.begin());
    // The checkpoint must be strictly older than `unborn`: what it leaves out had died by then.
    const auto after = std::ranges::lower_bound(checkpoints_, unborn, {}, &Checkpoint::firstUnborn);
    const Checkpoint& from = after == checkpoints_.begin() ? *after : *std::prev(after);

    std::vector<EntityId> alive;
    const auto keepIfAlive = [&](EntityId id) {
        if (entities_[id].aliveAt(step) && !entities_[id].changes.empty()) {
            alive.push_back(id);
        }
    };
    std::ranges::for_each(from.alive, keepIfAlive);
    for (EntityId id = from.firstUnborn; id < unborn; ++id) {
        keepIfAlive(id);
    }
    return alive;
}

void History::addCheckpointIfDue() {
    // Spacing them by the number alive keeps their total size linear in the number of entities.
    constexpr std::size_t leastSpacing = 64;
    const Checkpoint& latest = checkpoints_.back();
    if (entities_.size() - latest.firstUnborn < std::max(leastSpacing, latest.alive.size())) {
        return;
    }
    Checkpoint next{.firstUnborn = static_cast<EntityId>(entities_.size()), .alive = latest.alive};
    for (EntityId id = latest.firstUnborn; id < next.firstUnborn; ++id) {
        next.alive.push_back(id);
    }
    std::erase_if(next.alive, [&](EntityId id) { return entities_[id].died != none; });
    checkpoints_.push_back(std::move(next));
}

} // namespace launchscope::trace
