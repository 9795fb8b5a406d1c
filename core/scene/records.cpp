#include "core/scene/records.h"

#include "core/diagram/folding.h"
#include "core/scene/apps.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace launchscope::scene {

using trace::EntityId;
using trace::EntityKind;
using trace::StepId;

namespace {

constexpr std::size_t mostHistoryEntries = 24;

bool isState(const trace::Change& change) {
    return change.field == trace::Field::State || change.field == trace::Field::ClientState;
}

/// Those before the trace count as made at once.
std::span<const trace::Change> changesUpTo(const trace::Entity& record, StepId step) {
    const auto made = [&](const trace::Change& change) { return change.step == trace::none || change.step <= step; };
    return {record.changes.begin(), std::ranges::partition_point(record.changes, made)};
}

StepId causeOf(const trace::Trace& trace, StepId step) {
    for (const StepId link : diagram::chainTo(trace, step)) {
        const trace::Step& at = trace.steps[link];
        const bool crosses = at.kind == trace::StepKind::Binder || at.kind == trace::StepKind::Oneway;
        const bool standsOut =
            at.detail == trace::Detail::Overview && (at.isHop() || at.kind == trace::StepKind::Action);
        if ((crosses || standsOut) && at.layer == trace::Layer::None) {
            return link;
        }
    }
    return step;
}

} // namespace

std::vector<trace::Field> fieldsShownFor(EntityKind kind) {
    using enum trace::Field;
    switch (kind) {
    case EntityKind::Task:
        return {Type, Display, Affinity, Component, Intent, Flags};
    case EntityKind::Activity:
        return {Component,  State,    ClientState, Token,      Task,      Intent,     Flags,
                LaunchMode, Affinity, Process,     LaunchedBy, Finishing, SavedState, ResultTo};
    case EntityKind::Process:
        return {State, Pid, Uid, StartedFor};
    case EntityKind::Service:
        return {Component, State, ClientState, Process, Intent, StartCount, Clients};
    case EntityKind::Broadcast:
        return {Intent, Component, Sender, State, Receivers};
    case EntityKind::Connection:
        return {Component, State, Clients, Flags};
    case EntityKind::Provider:
        return {Component, Authority, State, Process, Clients};
    default:
        return {};
    }
}

diagram::Hue hueOfRecord(const trace::Trace& trace, const trace::Snapshot& now, EntityId record) {
    const bool isProcess = trace.history.entity(record).kind == EntityKind::Process;
    const std::string_view process = now.value(record, isProcess ? trace::Field::Name : trace::Field::Process);
    return diagram::hueOf(trace, process.empty() ? packageOf(now.value(record, trace::Field::Component)) : process);
}

std::string_view titleOfBroadcast(const trace::Snapshot& now, EntityId broadcast) {
    constexpr std::string_view mark = "act=";
    const std::string_view intent = now.value(broadcast, trace::Field::Intent);
    if (intent.starts_with(mark)) {
        return classOf(intent.substr(0, intent.find(' ')).substr(mark.size()));
    }
    const std::string_view receiver = now.value(broadcast, trace::Field::Component);
    return receiver.empty() ? intent : classOf(receiver);
}

std::optional<EntityId> recordThatMatters(const trace::Trace& trace, StepId step, std::string_view wanted) {
    const trace::Snapshot now(trace, step);
    const std::vector<EntityId> records = now.all(EntityKind::Activity);
    for (const EntityId record : std::views::reverse(records)) {
        if (!wanted.empty() && classOf(now.value(record, trace::Field::Component)) == wanted) {
            return record;
        }
    }
    std::set<std::string_view> homeTasks;
    for (const EntityId task : now.all(EntityKind::Task)) {
        if (now.value(task, trace::Field::Type) == "home") {
            homeTasks.insert(now.value(task, trace::Field::Id));
        }
    }
    const auto lastChange = [&](EntityId record) {
        const auto changes = std::views::reverse(changesUpTo(trace.history.entity(record), step));
        const auto last = std::ranges::find_if(changes, isState);
        return std::tuple(!homeTasks.contains(now.value(record, trace::Field::Task)),
                          last == changes.end() ? 0 : last->step + 1, record); // `none` wraps round to 0
    };
    return records.empty() ? std::nullopt : std::optional(std::ranges::max(records, {}, lastChange));
}

std::vector<StateChange> historyOf(const trace::Trace& trace, EntityId record, StepId step) {
    std::vector<StateChange> history;
    std::set<trace::Field> seen;
    std::set<trace::Field> seenBeforeTrace;
    for (const trace::Change& change : std::views::reverse(changesUpTo(trace.history.entity(record), step))) {
        if (history.size() == mostHistoryEntries) {
            break;
        }
        // Of what happened before the trace, only the outcome is of interest.
        if (isState(change) && (change.step != trace::none || seenBeforeTrace.insert(change.field).second)) {
            history.push_back({.state = trace.texts[change.value],
                               .client = change.field == trace::Field::ClientState,
                               .current = seen.insert(change.field).second,
                               .step = change.step,
                               .cause = causeOf(trace, change.step)});
        }
    }
    std::ranges::reverse(history);
    return history;
}

} // namespace launchscope::scene
