#include "core/report/json_report.h"

#include "core/text/narrator.h"
#include "core/trace/names.h"
#include "core/trace/snapshot.h"

#include <nlohmann/json.hpp>

#include <ostream>

namespace launchscope::report {

namespace {

using Json = nlohmann::ordered_json;
using trace::Field;
using trace::StepId;
using trace::StepKind;

void setUnlessEmpty(Json& object, const char* key, std::string_view value) {
    if (!value.empty()) {
        object[key] = value;
    }
}

void addFrame(Json& object, const trace::Method& method, const trace::Step& step) {
    object["method"] = method.name;
    if (!method.file.empty() && method.line > 0) {
        object["source"] = {{"file", method.file}, {"line", method.line}};
    }
    if (step.indirect) {
        object["indirect"] = true;
    }
}

Json stepAsJson(const trace::Trace& trace, const text::Narrator& narrator, StepId id) {
    const trace::Step& step = trace.steps[id];
    Json object = Json::object();
    object["kind"] = trace::nameOf(step.kind);
    object["action"] = trace.actionOf(id);
    object["process"] = trace.processOf(id).name;
    object["thread"] = trace.threadOf(id).name;
    object["parent"] = step.parent == trace::none ? Json() : Json(step.parent);
    if (step.cause != trace::none) {
        object["cause"] = step.cause;
    }
    if (const trace::Method* method = trace.methodOf(id)) {
        addFrame(object, *method, step);
    }
    setUnlessEmpty(object, "interface", trace.interfaceOf(id));
    object["phase"] = trace.phases[trace.phaseOf(id)].key;
    object["detail"] = trace::nameOf(step.detail);
    if (step.layer != trace::Layer::None) {
        object["layer"] = trace::nameOf(step.layer);
        object["detailInLayer"] = trace::nameOf(step.detailInLayer);
    }
    setUnlessEmpty(object, "operation", trace.operationOf(id));
    if (step.kind == StepKind::Log) {
        object["tag"] = trace.labelOf(id);
        object["text"] = trace.argumentOf(id, "text").value_or("");
        return object;
    }
    if (step.kind == StepKind::Branch) {
        object["condition"] = narrator.condition(id);
        object["value"] = trace.labelOf(id);
    } else {
        setUnlessEmpty(object, "label", trace.labelOf(id));
    }
    for (const trace::Argument& argument : trace.argumentsOf(id)) {
        object["arguments"][std::string(trace.texts[argument.name])] = trace.texts[argument.value];
    }
    return object;
}

Json recordsAsJson(const trace::Snapshot& state, const std::vector<trace::EntityId>& records) {
    Json listed = Json::array();
    for (const trace::EntityId record : records) {
        listed.push_back(
            {{"component", state.value(record, Field::Component)}, {"state", state.value(record, Field::State)}});
    }
    return listed;
}

Json broadcastsAsJson(const trace::Snapshot& state) {
    Json listed = Json::array();
    for (const trace::EntityId record : state.all(trace::EntityKind::Broadcast)) {
        Json object = {{"intent", state.value(record, Field::Intent)}};
        setUnlessEmpty(object, "component", state.value(record, Field::Component));
        object["sender"] = state.value(record, Field::Sender);
        object["state"] = state.value(record, Field::State);
        object["receivers"] = Json::array();
        for (const std::string_view entry : state.list(record, Field::Receivers)) {
            const std::size_t space = entry.rfind(' ');
            object["receivers"].push_back({{"name", entry.substr(0, space)}, {"state", entry.substr(space + 1)}});
        }
        listed.push_back(std::move(object));
    }
    return listed;
}

/// The connections or the providers.
Json usedRecordsAsJson(const trace::Snapshot& state, trace::EntityKind kind) {
    Json listed = Json::array();
    for (const trace::EntityId record : state.all(kind)) {
        Json object = {{"component", state.value(record, Field::Component)},
                       {"state", state.value(record, Field::State)}};
        setUnlessEmpty(object, "authority", state.value(record, Field::Authority));
        setUnlessEmpty(object, "process", state.value(record, Field::Process));
        object["clients"] = state.list(record, Field::Clients);
        listed.push_back(std::move(object));
    }
    return listed;
}

Json stateAsJson(const trace::Snapshot& state) {
    const auto number = [](std::string_view digits) { return std::stoi(std::string(digits)); };
    Json tasks = Json::array();
    for (const trace::EntityId task : state.tasks()) {
        Json object = {{"id", number(state.value(task, Field::Id))}, {"type", state.value(task, Field::Type)}};
        if (const std::string_view display = state.value(task, Field::Display); !display.empty()) {
            object["display"] = number(display);
        }
        object["activities"] = recordsAsJson(state, state.activitiesOf(task));
        tasks.push_back(std::move(object));
    }
    Json object = Json::object();
    object["tasks"] = std::move(tasks);
    if (const std::vector<trace::EntityId> loose = state.looseActivities(); !loose.empty()) {
        object["loose"] = recordsAsJson(state, loose);
    }
    object["recents"] = Json::array();
    for (const trace::RecentTask& task : state.recents()) {
        object["recents"].push_back({{"id", number(task.id)}, {"component", task.component}});
    }
    object["broadcasts"] = broadcastsAsJson(state);
    object["connections"] = usedRecordsAsJson(state, trace::EntityKind::Connection);
    object["providers"] = usedRecordsAsJson(state, trace::EntityKind::Provider);
    setUnlessEmpty(object, "screen", state.device(Field::Screen));
    object["orientation"] = state.device(Field::Orientation).empty() ? "portrait" : state.device(Field::Orientation);
    if (const std::string_view dialog = state.device(Field::Dialog); !dialog.empty()) {
        object["dialog"] = {{"kind", dialog}, {"package", state.device(Field::DialogFor)}};
    }
    setUnlessEmpty(object, "start", state.device(Field::StartKind));
    setUnlessEmpty(object, "exception", state.device(Field::Toast));
    return object;
}

/// Item by item, so that a long trace is never held twice.
template <class MakeItem>
void writeArray(std::ostream& out, std::string_view name, std::size_t count, const MakeItem& makeItem) {
    out << ",\n \"" << name << "\": [";
    for (std::size_t i = 0; i < count; ++i) {
        out << (i == 0 ? "\n  " : ",\n  ") << makeItem(i).dump(-1, ' ', false, Json::error_handler_t::replace);
    }
    out << ']';
}

} // namespace

void writeJson(std::ostream& out, const trace::Trace& trace, bool everyState) {
    const text::Narrator narrator(trace, text::Language::English);
    out << R"({"format": 1, "android": )" << trace.android;
    writeArray(out, "steps", trace.size(),
               [&](std::size_t step) { return stepAsJson(trace, narrator, static_cast<StepId>(step)); });
    writeArray(out, "states", everyState ? trace.size() : trace.actions.size(), [&](std::size_t at) {
        return stateAsJson(trace::Snapshot(trace, everyState ? static_cast<StepId>(at) : trace.lastStepOfAction(at)));
    });
    writeArray(out, "warnings", trace.warnings.size(), [&](std::size_t i) {
        return Json{{"action", trace.warnings[i].action}, {"message", trace.warnings[i].message}};
    });
    out << "}\n";
}

} // namespace launchscope::report
