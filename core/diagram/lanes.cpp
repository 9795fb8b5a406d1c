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
    // An action has no lane of its own, so if it is the only row it stands over the thread that it sets going.
    if (shown.size() == 1 && trace.steps[shown.stepAt(0)].kind == trace::StepKind::Action &&
        shown.stepAt(0) + 1 < trace.size()) {
        takesPart[trace.steps[shown.stepAt(0) + 1].thread] = true;
    }
    return takesPart;
}

struct Members {
    Group group;
    std::vector<trace::ThreadId> threads;
};

/// Processes, and the threads of each, in the order of their first steps; a main thread leads all the same.
std::vector<Members> byFirstStep(const trace::Trace& trace) {
    std::vector<Members> all;
    std::map<std::string_view, std::size_t> named;
    std::vector<bool> seen(trace.threads.size());
    for (const trace::Step& step : trace.steps) {
        if (step.thread == trace::outsideThread || seen[step.thread]) {
            continue;
        }
        const trace::ProcessId id = trace.threads[step.thread].process;
        const trace::Process& process = trace.processes[id];
        const auto [entry, isNew] = named.emplace(process.name, all.size());
        if (isNew) {
            all.push_back({.group = {.name = process.name}});
        }
        Members& members = all[entry->second];
        if (!seen[process.threads.front()]) {
            members.group.lives.push_back(id);
        }
        for (const trace::ThreadId thread : {process.threads.front(), step.thread}) {
            if (!seen[thread]) {
                seen[thread] = true;
                members.threads.push_back(thread);
            }
        }
    }
    return all;
}

} // namespace

Lanes::Lanes(const trace::Trace& trace, const Selection& selection, const Rows& shown)
    : laneOfThread_(trace.threads.size(), noLane) {
    const std::vector<bool> takesPart = threadsTakingPart(trace, shown);
    std::vector<Members> all = byFirstStep(trace);
    std::ranges::stable_sort(all, {},
                             [&](const Members& each) { return std::ranges::find(selection.order, each.group.name); });
    for (auto& [group, threads] : all) {
        std::erase_if(threads, [&](trace::ThreadId thread) { return !takesPart[thread]; });
        if (!threads.empty() && !selection.hidden.contains(group.name)) {
            group.open = (selection.detail != trace::Detail::Overview) != selection.toggled.contains(group.name);
            add(trace, std::move(group), threads);
        }
    }
}

void Lanes::add(const trace::Trace& trace, Group group, const std::vector<trace::ThreadId>& threads) {
    group.firstLane = static_cast<LaneId>(lanes_.size());
    for (const trace::ThreadId thread : threads) {
        const std::string name = group.open ? trace.threads[thread].name : std::string();
        const auto same = std::ranges::find(lanes_.begin() + group.firstLane, lanes_.end(), name, &Lane::thread);
        laneOfThread_[thread] = static_cast<LaneId>(same - lanes_.begin());
        if (same == lanes_.end()) {
            lanes_.push_back({.group = groups_.size(), .thread = name});
        }
    }
    group.lastLane = static_cast<LaneId>(lanes_.size() - 1);
    group.hue = hueOf(trace, group.name);
    groups_.push_back(std::move(group));
}

} // namespace launchscope::diagram
