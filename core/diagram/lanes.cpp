#include "core/diagram/lanes.h"

#include <algorithm>
#include <map>
#include <utility>

namespace launchscope::diagram {

namespace {

std::vector<bool> threadsTakingPart(const trace::Trace& trace, const Rows& shown) {
    std::vector<bool> takesPart(trace.threads.size());
    for (std::size_t row = 0; row < shown.size(); ++row) {
        takesPart[trace.steps[shown.stepAt(row)].thread] = true;
        takesPart[senderOf(trace, shown.stepAt(row))] = true;
    }
    return takesPart;
}

std::vector<Group> groupsByFirstStep(const trace::Trace& trace) {
    std::vector<Group> groups;
    std::map<std::string_view, std::size_t> named;
    std::vector<bool> seen(trace.processes.size());
    for (const trace::Step& step : trace.steps) {
        const trace::ProcessId process = trace.threads[step.thread].process;
        if (process == trace::outsideProcess || seen[process]) {
            continue;
        }
        seen[process] = true;
        const std::string& name = trace.processes[process].name;
        const auto [entry, isNew] = named.emplace(name, groups.size());
        if (isNew) {
            groups.push_back({.name = name});
        }
        groups[entry->second].lives.push_back(process);
    }
    return groups;
}

} // namespace

trace::ThreadId senderOf(const trace::Trace& trace, trace::StepId step) {
    const trace::Step& hop = trace.steps[step];
    return hop.isHop() && hop.cause != trace::none ? trace.steps[hop.cause].thread : trace::outsideThread;
}

Lanes::Lanes(const trace::Trace& trace, const Selection& selection, const Rows& shown)
    : laneOfThread_(trace.threads.size(), noLane) {
    const std::vector<bool> takesPart = threadsTakingPart(trace, shown);
    for (Group& group : groupsByFirstStep(trace)) {
        if (!selection.hidden.contains(group.name)) {
            group.open = (selection.detail != trace::Detail::Overview) != selection.toggled.contains(group.name);
            add(trace, std::move(group), takesPart);
        }
    }
}

void Lanes::add(const trace::Trace& trace, Group group, const std::vector<bool>& takesPart) {
    group.firstLane = static_cast<LaneId>(lanes_.size());
    for (const trace::ProcessId life : group.lives) {
        for (const trace::ThreadId thread : trace.processes[life].threads) {
            if (!takesPart[thread]) {
                continue;
            }
            const std::string name = group.open ? trace.threads[thread].name : std::string();
            const auto same = std::ranges::find(lanes_.begin() + group.firstLane, lanes_.end(), name, &Lane::thread);
            laneOfThread_[thread] = static_cast<LaneId>(same - lanes_.begin());
            if (same == lanes_.end()) {
                lanes_.push_back({.group = groups_.size(), .thread = name});
            }
        }
    }
    if (lanes_.size() > group.firstLane) {
        group.lastLane = static_cast<LaneId>(lanes_.size() - 1);
        group.hue = hueOf(trace, group.name);
        groups_.push_back(std::move(group));
    }
}

} // namespace launchscope::diagram
