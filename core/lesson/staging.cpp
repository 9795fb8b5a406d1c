#include "core/lesson/staging.h"

#include "core/diagram/diagram.h"
#include "core/diagram/flow_map.h"
#include "core/lesson/anchors.h"
#include "core/scenario/input_error.h"
#include "core/scenario/names.h"
#include "core/scenario/values.h"
#include "core/scene/screen.h"

#include <algorithm>
#include <array>
#include <set>

namespace launchscope::lesson {

namespace {

using NameSet = std::set<std::string, std::less<>>;

NameSet lanesIn(const trace::Trace& trace, trace::StepId here, const diagram::Selection& selection) {
    NameSet names;
    if (selection.lanes == diagram::LaneKind::Map) {
        for (const auto& process : diagram::FlowMap::of(trace, trace.actionOf(here), selection, {}).processes) {
            names.insert(process.name);
        }
        return names;
    }
    const diagram::Diagram shown(trace, selection, {});
    for (diagram::LaneId lane = 0; lane < shown.lanes().size(); ++lane) {
        names.insert({shown.nameOf(lane), shown.lanes().groupOf(lane).name});
    }
    names.erase("");
    return names;
}

NameSet activitiesIn(const trace::Trace& trace) {
    NameSet names;
    for (trace::EntityId id = 0; id < trace.history.size(); ++id) {
        if (const trace::Entity& entity = trace.history.entity(id); entity.kind == trace::EntityKind::Activity) {
            names.emplace(simpleClassName(trace.texts[entity.valueAt(trace::Field::Component, trace.size() - 1)]));
        }
    }
    return names;
}

Words adviceAmong(std::string_view wanted, const NameSet& names) {
    return scenario::adviceFor(wanted, std::vector<std::string_view>(names.begin(), names.end()));
}

/// The one that a step's target names, which may leave out the class or the package.
const scene::Tile* tileFor(std::span<const scene::Tile> tiles, std::string_view target) {
    const auto found = std::ranges::find_if(tiles, [&](const scene::Tile& tile) {
        return tile.target == target || scene::packageOf(tile.target) == target ||
               tile.target == scene::packageOf(target) ||
               (scene::classOf(tile.target) == scene::classOf(target) &&
                (target.starts_with('.') || scene::packageOf(tile.target) == scene::packageOf(target)));
    });
    return found == tiles.end() ? nullptr : &*found;
}

} // namespace

Pointing pointingOf(const Stop& stop, const trace::Trace& trace, trace::StepId here, const diagram::Selection& shown,
                    const std::string& origin) {
    const Pointer& pointer = stop.pointer;
    const auto fail = [&](const Words& cause) { throw scenario::InputError(origin, pointer.line, cause); };
    Pointing pointing{
        .lane = pointer.lane, .record = std::string(simpleClassName(pointer.record)), .field = pointer.field};
    if (!pointer.lane.empty()) {
        if (const NameSet lanes = lanesIn(trace, here, shown); !lanes.contains(pointer.lane)) {
            fail(text::words("error.lesson.noLane", {{"lane", scenario::quotedForMessage(pointer.lane)},
                                                     {"advice", adviceAmong(pointer.lane, lanes)}}));
        }
    }
    if (const std::optional<Anchor>& row = pointer.row) {
        pointing.step = locate(*row, trace, trace.actions[trace.actionOf(here)], origin);
        if (pointing.step > here || !shown.has(trace, pointing.step)) {
            fail(text::words("error.lesson.rowUnseen", {{"operation", scenario::quotedForMessage(row->operation)}}));
        }
    }
    if (pointing.record.empty()) {
        pointing.record = stop.question ? simpleClassName(stop.question->activity) : "";
    } else if (const NameSet activities = activitiesIn(trace); !activities.contains(pointing.record)) {
        fail(text::words("error.lesson.neverStarted", {{"activity", scenario::quotedForMessage(pointing.record)},
                                                       {"advice", adviceAmong(pointing.record, activities)}}));
    }
    return pointing;
}

Errand errandOf(const Stop& stop, const scenario::Scenario& scenario, const trace::Trace& trace, trace::StepId here,
                const std::string& origin) {
    using enum scenario::ActionKind;
    const scenario::Action& action = scenario.steps[trace.actionOf(here)];
    const scene::Apps apps(scenario);
    const scene::Screen screen = scene::screenAt(trace, here, apps, text::Catalog::of({}));
    const std::vector<scene::Tile> tiles = action.kind == Tap ? scene::iconsOf(trace, apps) : screen.choices;
    const scene::Tile* tile = action.kind == Tap || action.kind == Choose ? tileFor(tiles, action.target) : nullptr;
    constexpr std::array keys{Home, Back, Rotate, Sleep, Wake};
    const bool pressable = std::ranges::count(keys, action.kind) > 0 ||
                           (tile != nullptr && screen.kind == (action.kind == Tap ? "launcher" : "chooser")) ||
                           (action.kind == Unlock && screen.kind == "lockScreen") ||
                           ((action.kind == Start || action.kind == Finish) && screen.kind == "app");
    if (trace.steps[here].kind != trace::StepKind::Action || !pressable) {
        throw scenario::InputError(origin, stop.line, text::words("error.lesson.nothingToPress"));
    }
    return {.kind = action.kind,
            .target = tile == nullptr ? std::string() : tile->target,
            .prompt = text::words(std::string("lesson.act.").append(scenario::nameOf(action.kind)),
                                  {{"label", tile == nullptr ? std::string() : tile->label}})};
}

} // namespace launchscope::lesson
