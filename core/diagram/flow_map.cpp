#include "core/diagram/flow_map.h"

#include "core/diagram/rows.h"

#include <algorithm>
#include <set>

namespace launchscope::diagram {

using trace::none;
using trace::StepId;

namespace {

/// Reports and follow-ups, which would crowd out the shape of the flow.
bool isLeftOffTheMap(std::string_view operation) {
    static const std::set<std::string_view> minor{"idle.report", "report.destroyed", "report.stopped",
                                                  "service.sendArguments", "window.addToDisplay"};
    return minor.contains(operation);
}

/// init's daemons, which start nothing on the way to an app. The overview has them.
bool isBesideTheFlow(std::string_view process) {
    static const std::set<std::string_view> daemons{"bootanimation", "installd", "servicemanager", "surfaceflinger"};
    return daemons.contains(process);
}

std::size_t placeOnMap(FlowMap& map, const trace::Trace& trace, StepId step) {
    const std::string& name = trace.processOf(step).name;
    const auto found = std::ranges::find(map.processes, name, &MapProcess::name);
    if (found != map.processes.end()) {
        return static_cast<std::size_t>(found - map.processes.begin());
    }
    const bool forked = trace.processOf(step).born == step;
    map.processes.push_back({.name = name, .hue = hueOf(trace, name), .born = forked ? step : none});
    return map.processes.size() - 1;
}

void addHop(FlowMap& map, MapArrow hop, const trace::Trace& trace, const text::Narrator& narrator, StepId step) {
    constexpr std::size_t mostShared = 2;
    const auto joins = [&](const MapArrow& last) {
        return last.from == hop.from && last.to == hop.to && last.mark == hop.mark && last.steps.size() < mostShared;
    };
    if (map.arrows.empty() || !joins(map.arrows.back())) {
        hop.number = map.arrows.size() + 1;
        map.arrows.push_back(std::move(hop));
    }
    MapArrow& arrow = map.arrows.back();
    const text::Catalog& catalog = narrator.catalog();
    const auto brief = catalog.find("map.hop." + std::string(trace.operationOf(step)));
    const std::string words = oneLine(brief ? std::string(*brief) : narrator.caption(step));
    arrow.text = arrow.steps.empty() ? words : catalog.text("map.both", {{"first", arrow.text}, {"second", words}});
    arrow.steps.push_back(step);
    const std::string method = oneLine(trace.methodOf(step)->bareName());
    if (arrow.mark <= Mark::Oneway && std::ranges::find(arrow.methods, method) == arrow.methods.end()) {
        arrow.methods.push_back(method);
    }
}

} // namespace

FlowMap FlowMap::of(const trace::Trace& trace, std::size_t action, const Selection& selection,
                    text::Language language) {
    const text::Narrator narrator(trace, language);
    FlowMap map{.action = action, .title = oneLine(narrator.caption(trace.actions[action]))};
    const auto isShown = [&](trace::ThreadId thread) {
        if (thread == trace::outsideThread) {
            return false;
        }
        const std::string& process = trace.processes[trace.threads[thread].process].name;
        return !selection.hidden.contains(process) && !isBesideTheFlow(process);
    };
    const StepId last = std::min(selection.last, trace.lastStepOfAction(action));
    for (StepId step = std::max(selection.first, trace.actions[action]); step <= last; ++step) {
        const trace::Step& at = trace.steps[step];
        if (at.detail != trace::Detail::Overview || !isShown(at.thread)) {
            continue;
        }
        const Mark mark = markOf(at);
        const bool sent = mark <= Mark::Fork && isShown(senderOf(trace, step));
        const std::size_t from = sent ? placeOnMap(map, trace, at.cause) : 0;
        const std::size_t to = placeOnMap(map, trace, step);
        if (mark == Mark::Death || mark == Mark::Fork) {
            map.processes[to].died = mark == Mark::Death ? step : none;
        }
        if (sent && from != to && !isLeftOffTheMap(trace.operationOf(step))) {
            addHop(map, {.from = from, .to = to, .mark = mark}, trace, narrator, step);
        }
    }
    return map;
}

FlowMap FlowMap::part(RowRange range) const {
    FlowMap part{.action = action, .title = title};
    const auto keep = [&](std::size_t process) {
        const auto found = std::ranges::find(part.processes, processes[process].name, &MapProcess::name);
        const auto index = static_cast<std::size_t>(found - part.processes.begin());
        if (found == part.processes.end()) {
            part.processes.push_back(processes[process]);
        }
        return index;
    };
    for (MapArrow arrow : std::span(arrows).subspan(range.begin, range.size())) {
        arrow.from = keep(arrow.from);
        arrow.to = keep(arrow.to);
        part.arrows.push_back(std::move(arrow));
    }
    return part;
}

std::optional<std::size_t> FlowMap::arrowOf(StepId step) const {
    const auto found = std::ranges::find_if(
        arrows, [&](const MapArrow& arrow) { return std::ranges::find(arrow.steps, step) != arrow.steps.end(); });
    return found == arrows.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - arrows.begin()));
}

std::vector<Mark> FlowMap::marks() const {
    std::set<Mark> marks;
    for (const MapArrow& arrow : arrows) {
        marks.insert(arrow.mark);
    }
    if (std::ranges::any_of(processes, [](const MapProcess& process) { return process.died != none; })) {
        marks.insert(Mark::Death);
    }
    return {marks.begin(), marks.end()};
}

std::vector<FlowMap> mapsOf(const trace::Trace& trace, const Selection& selection, text::Language language) {
    std::vector<FlowMap> maps;
    for (std::size_t action = 0; action < trace.actions.size(); ++action) {
        if (FlowMap map = FlowMap::of(trace, action, selection, language); !map.processes.empty()) {
            maps.push_back(std::move(map));
        }
    }
    return maps;
}

std::vector<MapNote> notesOn(const FlowMap& map, const trace::Trace& trace, const Selection& selection,
                             text::Language language, bool explained) {
    const text::Narrator narrator(trace, language);
    std::map<StepId, MapNote> notes;
    const auto add = [&](StepId step, const std::string& text) {
        const auto arrow = map.arrowOf(step);
        MapNote& note = notes[arrow ? map.arrows[*arrow].steps.front() : step];
        note.number = arrow ? map.arrows[*arrow].number : 0;
        note.text += (note.text.empty() ? "" : " ") + oneLine(text);
    };
    for (const MapArrow& arrow : explained ? std::span(map.arrows) : std::span<const MapArrow>()) {
        for (const StepId step : arrow.steps) {
            add(step, narrator.explanation(step));
        }
    }
    const StepId last = std::min(selection.last, trace.lastStepOfAction(map.action));
    const StepId first = std::max(selection.first, trace.actions[map.action]);
    for (const auto& [step, measured] : narrator.measurements(explained)) {
        if (first <= step && step <= last) {
            add(step, measured);
        }
    }
    for (auto note = selection.notes.lower_bound(first); note != selection.notes.end() && note->first <= last; ++note) {
        if (!note->second.empty()) {
            add(note->first, narrator.catalog().text("diagram.note", {{"note", note->second}}));
        }
    }
    std::vector<MapNote> inOrder;
    inOrder.reserve(notes.size());
    for (auto& entry : notes) {
        inOrder.push_back(std::move(entry.second));
    }
    return inOrder;
}

} // namespace launchscope::diagram
