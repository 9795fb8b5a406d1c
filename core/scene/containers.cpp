#include "core/scene/containers.h"

#include "core/scene/apps.h"
#include "core/scene/records.h"

#include <algorithm>

namespace launchscope::scene {

namespace {

using trace::EntityId;
using trace::Field;

/// The tasks of one stack or root task, front first.
using TaskGroup = std::vector<EntityId>;

std::map<std::string_view, std::vector<TaskGroup>> groupsByDisplay(const trace::Trace& trace,
                                                                   const trace::Snapshot& now) {
    const auto shared = trace.traits.find("sharedAppStack");
    const bool appsShare = shared != trace.traits.end() && shared->second.holds;
    std::map<std::string_view, std::vector<TaskGroup>> displays;
    for (const EntityId task : now.tasks()) {
        std::vector<TaskGroup>& groups = displays[now.value(task, Field::Display)];
        const std::string_view type = now.value(task, Field::Type);
        const auto own = std::ranges::find_if(groups, [&](const TaskGroup& group) {
            return (type == "home" || appsShare) && now.value(group.front(), Field::Type) == type;
        });
        (own == groups.end() ? groups.emplace_back() : *own).push_back(task);
    }
    return displays;
}

} // namespace

std::vector<Container> containersAt(const trace::Trace& trace, trace::StepId step, const text::Catalog& catalog,
                                    std::size_t most) {
    const trace::Snapshot now(trace, step);
    std::vector<Container> tree;
    const auto add = [&](int depth, const std::string& part, std::string_view label, diagram::Hue hue = {}) {
        const auto type = trace.containers.find(part);
        if (tree.size() < most) {
            tree.push_back({depth, type == trace.containers.end() ? part : type->second, std::string(label), hue});
        }
    };
    // With display areas came one class for stacks and tasks, and an app's task is its own root.
    const bool hasAreas = trace.containers.contains("area") && trace.containers.at("area") != "none";
    add(0, "root", {});
    for (const auto& [display, groups] : groupsByDisplay(trace, now)) {
        add(1, "display", display);
        if (hasAreas) {
            add(2, "area", {});
        }
        for (const TaskGroup& group : groups) {
            const bool isHome = now.value(group.front(), Field::Type) == "home";
            const bool isOwnRoot = hasAreas && !isHome;
            int depth = hasAreas ? 3 : 2;
            if (!isOwnRoot) {
                add(depth++, "stack", isHome ? catalog.text("window.inspector.homeStack") : "");
            }
            for (const EntityId task : group) {
                const diagram::Hue hue = hueOfRecord(trace, now, task);
                const std::string id(now.value(task, Field::Id));
                add(depth, "task", isOwnRoot ? id + " · " + catalog.text("window.inspector.rootTask") : id, hue);
                for (const EntityId activity : now.activitiesOf(task)) {
                    add(depth + 1, "ActivityRecord", classOf(now.value(activity, Field::Component)), hue);
                }
            }
        }
    }
    return tree;
}

} // namespace launchscope::scene
