#include "app/ui/inspecting/record_reader.h"

#include "app/ui/conversions.h"
#include "core/scene/records.h"
#include "core/text/narrator.h"
#include "core/trace/names.h"

#include <ranges>

namespace launchscope::ui {

using trace::EntityId;
using trace::EntityKind;
using trace::Field;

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
    QString type;
    QString killable;
    switch (trace_->history.entity(entity).kind) {
    case EntityKind::Task:
        title = wording_->text("window.inspector.task", {{"id", now_.value(entity, Field::Id)}});
        subtitle = value(entity, now_.value(entity, Field::Type) == "home" ? Field::Type : Field::Affinity);
        break;
    case EntityKind::Process:
        title = value(entity, Field::Name);
        subtitle = value(entity, Field::Pid);
        killable = isAppProcess(title) && !subtitle.isEmpty() ? title : QString();
        subtitle = subtitle.isEmpty() ? wording_->text("window.inspector.unforked") : subtitle;
        break;
    case EntityKind::Broadcast:
        title = qs(scene::titleOfBroadcast(now_, entity));
        type = "BroadcastRecord";
        break;
    case EntityKind::Connection:
        type = "ConnectionRecord";
        break;
    case EntityKind::Provider:
        type = "ContentProviderRecord";
        break;
    default:
        type = trace_->history.entity(entity).kind == EntityKind::Activity ? "ActivityRecord" : "ServiceRecord";
        subtitle = now_.value(entity, Field::LaunchMode) == "standard" ? QString() : value(entity, Field::LaunchMode);
    }
    return {{"title", title},
            {"subtitle", subtitle},
            {"type", type},
            {"killable", killable},
            {"hue", static_cast<int>(scene::hueOfRecord(*trace_, now_, entity))}};
}

RowList RecordReader::fields(EntityId entity, bool all) const {
    const trace::Entity& record = trace_->history.entity(entity);
    RowList rows;
    for (const Field field : scene::fieldsShownFor(record.kind)) {
        const trace::TextId now = record.valueAt(field, last_);
        const trace::TextId before = record.valueAt(field, before_);
        if (now != before || (all && now != trace::emptyText)) {
            const std::string name(trace::nameOf(field));
            const auto shown = [&](trace::TextId value) {
                QString text = breakable(trace_->texts[value]);
                return field == Field::Receivers ? text.replace(" | ", "\n") : text;
            };
            rows.append({{"key", qs(name)},
                         {"name", wording_->text("window.field." + name)},
                         {"value", shown(now)},
                         {"oldValue", now == before ? QString() : shown(before)},
                         {"changed", now != before}});
        }
    }
    return rows;
}

RowList RecordReader::history(EntityId entity) const {
    const text::Narrator narrator(*trace_, wording_->language());
    RowList rows;
    std::optional<trace::StepId> lastCause;
    for (const scene::StateChange& change : scene::historyOf(*trace_, entity, last_)) {
        QString cause;
        if (std::exchange(lastCause, change.cause) != change.cause) {
            cause = change.cause == trace::none ? wording_->text("window.inspector.earlier")
                                                : qs(narrator.caption(change.cause));
        }
        rows.append({{"value", qs(change.state)},
                     {"step", static_cast<int>(change.step)},
                     {"client", change.client},
                     {"current", change.current},
                     {"cause", cause},
                     {"causeStep", static_cast<int>(change.cause)}});
    }
    return rows;
}

RowList RecordReader::systemProcesses() const {
    RowList rows;
    for (const trace::Process& process : trace_->processes | std::views::drop(1) | std::views::reverse) {
        const bool alive = (process.born == trace::none || process.born <= last_) && process.died > last_;
        if (alive && !isAppProcess(qs(process.name))) {
            rows.append({{"name", qs(process.name)},
                         {"pid", process.pid},
                         {"hue", static_cast<int>(diagram::hueOf(*trace_, process.name))}});
        }
    }
    return rows;
}

} // namespace launchscope::ui
