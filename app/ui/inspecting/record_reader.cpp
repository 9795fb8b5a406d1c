#include "app/ui/inspecting/record_reader.h"

#include "app/ui/conversions.h"
#include "core/diagram/hues.h"
#include "core/trace/names.h"

namespace launchscope::ui {

using trace::EntityId;
using trace::EntityKind;
using trace::Field;

namespace {

std::vector<Field> fieldsShownFor(EntityKind kind) {
    using enum Field;
    switch (kind) {
    case EntityKind::Task:
        return {Type, Display, Affinity, Component, Intent, Flags};
    case EntityKind::Activity:
        return {Component,  State,    ClientState, Token,      Task,      Intent,     Flags,
                LaunchMode, Affinity, Process,     LaunchedBy, Finishing, SavedState, ResultTo};
    case EntityKind::Process:
        return {State, Pid, Uid, StartedFor};
    case EntityKind::Service:
        return {Component, State, ClientState, Process, Intent, StartCount};
    default:
        return {};
    }
}

constexpr qsizetype mostHistoryEntries = 24;

} // namespace

RecordReader::RecordReader(const trace::Trace& trace, trace::StepId first, trace::StepId last, const Wording& wording,
                           const std::set<EntityId>& expanded, std::size_t mostCards)
    : trace_(&trace), before_(first - 1), last_(last), now_(trace, last), wording_(&wording), expanded_(&expanded),
      mostCards_(mostCards) {}

QString RecordReader::value(EntityId entity, Field field) const {
    return qs(now_.value(entity, field));
}

bool RecordReader::isFresh(EntityId entity) const {
    return !trace_->history.entity(entity).aliveAt(before_);
}

RowList RecordReader::tasks() const {
    const std::vector<EntityId> tasks = now_.tasks();
    RowList rows = cards(tasks);
    for (std::size_t at = 0; Row & row : rows) {
        const std::vector<EntityId> activities = now_.activitiesOf(tasks[at++]);
        row.insert("activities", nested(cards(activities)));
        row.insert("more", static_cast<int>(activities.size() - std::min(activities.size(), mostCards_)));
    }
    return rows;
}

RowList RecordReader::cards(const std::vector<EntityId>& entities) const {
    RowList rows;
    for (const EntityId entity : std::span(entities).first(std::min(entities.size(), mostCards_))) {
        rows.append(card(entity));
    }
    return rows;
}

Row RecordReader::card(EntityId entity) const {
    const bool expanded = expanded_->contains(entity);
    const bool fresh = isFresh(entity);
    const RowList changes = fresh ? RowList() : fields(entity, false);
    Row row = heading(entity);
    row.insert({{"key", entity},
                {"entity", entity},
                {"serverState", value(entity, Field::State)},
                {"clientState", value(entity, Field::ClientState)},
                {"fresh", fresh},
                {"changed", fresh || !changes.isEmpty()},
                {"expanded", expanded},
                {"fields", nested(expanded ? fields(entity, true) : changes)},
                {"history", nested(expanded ? history(entity) : RowList())}});
    return row;
}

Row RecordReader::heading(EntityId entity) const {
    const QString component = value(entity, Field::Component);
    QString title = classOf(component);
    QString subtitle;
    QString process = value(entity, Field::Process).isEmpty() ? packageOf(component) : value(entity, Field::Process);
    QString killable;
    switch (trace_->history.entity(entity).kind) {
    case EntityKind::Task:
        title = wording_->text("window.inspector.task", {{"id", now_.value(entity, Field::Id)}});
        subtitle = value(entity, now_.value(entity, Field::Type) == "home" ? Field::Type : Field::Affinity);
        break;
    case EntityKind::Process:
        title = process = value(entity, Field::Name);
        subtitle = value(entity, Field::Pid);
        killable = isAppProcess(process) ? process : QString();
        break;
    default:
        subtitle = now_.value(entity, Field::LaunchMode) == "standard" ? QString() : value(entity, Field::LaunchMode);
    }
    return {{"title", title},
            {"subtitle", subtitle},
            {"killable", killable},
            {"hue", static_cast<int>(diagram::hueOf(*trace_, process.toStdString()))}};
}

RowList RecordReader::fields(EntityId entity, bool all) const {
    const trace::Entity& record = trace_->history.entity(entity);
    RowList rows;
    for (const Field field : fieldsShownFor(record.kind)) {
        const trace::TextId now = record.valueAt(field, last_);
        const trace::TextId before = record.valueAt(field, before_);
        if (now != before || (all && now != trace::emptyText)) {
            const std::string name(trace::nameOf(field));
            rows.append({{"key", qs(name)},
                         {"name", wording_->text("window.field." + name)},
                         {"value", breakable(trace_->texts[now])},
                         {"oldValue", now == before ? QString() : breakable(trace_->texts[before])},
                         {"changed", now != before}});
        }
    }
    return rows;
}

RowList RecordReader::history(EntityId entity) const {
    RowList rows;
    const std::vector<trace::Change>& changes = trace_->history.entity(entity).changes;
    std::set<Field> seen;
    std::set<Field> seenBeforeTrace;
    for (auto change = changes.rbegin(); change != changes.rend() && rows.size() < mostHistoryEntries; ++change) {
        const bool past = change->step == trace::none || change->step <= last_;
        const bool state = change->field == Field::State || change->field == Field::ClientState;
        // Of what happened before the trace, only the outcome is of interest.
        if (!past || !state || (change->step == trace::none && !seenBeforeTrace.insert(change->field).second)) {
            continue;
        }
        const bool current = seen.insert(change->field).second;
        rows.prepend({{"value", qs(trace_->texts[change->value])},
                      {"step", static_cast<int>(change->step)},
                      {"client", change->field == Field::ClientState},
                      {"current", current}});
    }
    return rows;
}

} // namespace launchscope::ui
