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
    if (shown.size() == 1 && trace.steps[shown.stepAt(0)].kind == trace::StepKind::Action) {
        const auto after = std::span(trace.steps).subspan(shown.stepAt(0) + 1);
        if (const auto next = std::ranges::find(after, trace::Layer::None, &trace::Step::layer); next != after.end()) {
            takesPart[next->thread] = true;
        }
    }
    return takesPart;
}

struct Members {
    Group group;
    std::vector<trace::ThreadId> threads;
    /// In the order of their first use.
    std::vector<std::uint32_t> classes;
};

/// Processes, and the threads of each, in the order of their first steps; a main thread leads all the same.
/// What runs only in a layer comes last, so that switching one on moves no lane.
std::vector<Members> byFirstStep(const trace::Trace& trace) {
    std::vector<Members> all;
    std::map<std::string_view, std::size_t> named;
    std::vector<bool> seen(trace.threads.size());
    const auto meet = [&](const trace::Step& step) {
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
    };
    for (const bool layered : {false, true}) {
        for (const trace::Step& step : trace.steps) {
            if (step.thread != trace::outsideThread && !seen[step.thread] &&
                (step.layer != trace::Layer::None) == layered) {
                meet(step);
            }
        }
    }
    return all;
}

/// By thread; null for one that never runs.
std::vector<Members*> membersByThread(std::vector<Members>& all, const trace::Trace& trace) {
    std::vector<Members*> byThread(trace.threads.size());
    for (Members& members : all) {
        for (const trace::ThreadId thread : members.threads) {
            byThread[thread] = &members;
        }
    }
    return byThread;
}

} // namespace

Lanes::Lanes(const trace::Trace& trace, const Selection& selection, const Rows& shown)
    : trace_(&trace), folds_(trace, selection), laneOfThread_(trace.threads.size(), noLane) {
    const std::vector<bool> takesPart = threadsTakingPart(trace, shown);
    std::vector<Members> all = byFirstStep(trace);
    std::ranges::stable_sort(all, {},
                             [&](const Members& each) { return std::ranges::find(selection.order, each.group.name); });
    if (selection.lanes == LaneKind::Classes) {
        numberClasses();
        const std::vector<Members*> byThread = membersByThread(all, trace);
        const auto use = [&](trace::StepId step) {
            Members* members = step == trace::none ? nullptr : byThread[trace.steps[step].thread];
            if (members != nullptr && std::ranges::find(members->classes, classAt(step)) == members->classes.end()) {
                members->classes.push_back(classAt(step));
            }
        };
        for (std::size_t row = 0; row < shown.size(); ++row) {
            use(sourceOf(shown.stepAt(row)));
            use(shown.stepAt(row));
        }
    }
    for (auto& [group, threads, classes] : all) {
        std::erase_if(threads, [&](trace::ThreadId thread) { return !takesPart[thread]; });
        if (threads.empty() || selection.hidden.contains(group.name)) {
            continue;
        }
        group.open = selection.opensProcesses() != selection.toggled.contains(group.name);
        group.firstLane = static_cast<LaneId>(lanes_.size());
        group.hue = hueOf(trace, group.name);
        laneOfClass_.emplace_back();
        if (group.open && !classes.empty()) {
            addClasses(classes);
            for (const trace::ThreadId thread : threads) {
                laneOfThread_[thread] = group.firstLane;
            }
        } else {
            group.open = group.open && !areClasses();
            addThreads(group, threads);
        }
        group.lastLane = static_cast<LaneId>(lanes_.size() - 1);
        groups_.push_back(std::move(group));
    }
}

void Lanes::numberClasses() {
    classes_ = {""};
    std::map<std::string_view, std::uint32_t> numbers{{"", 0}};
    for (const trace::Method& method : trace_->methods) {
        const auto [entry, isNew] = numbers.emplace(classOf(method), classes_.size());
        if (isNew) {
            classes_.push_back(entry->first);
        }
        classOfMethod_.push_back(entry->second);
    }
}

std::uint32_t Lanes::classAt(trace::StepId step) const {
    const trace::StepId frame = folds_.ownerOf(step);
    return frame == trace::none ? 0 : classOfMethod_[trace_->steps[frame].method];
}

void Lanes::addThreads(const Group& group, const std::vector<trace::ThreadId>& threads) {
    for (const trace::ThreadId thread : threads) {
        const std::string name = group.open ? trace_->threads[thread].name : std::string();
        const auto same = std::ranges::find(lanes_.begin() + group.firstLane, lanes_.end(), name, &Lane::name);
        laneOfThread_[thread] = static_cast<LaneId>(same - lanes_.begin());
        if (same == lanes_.end()) {
            lanes_.push_back({.group = groups_.size(), .name = name});
        }
    }
}

void Lanes::addClasses(const std::vector<std::uint32_t>& classes) {
    laneOfClass_.back().resize(classes_.size(), noLane);
    for (const std::uint32_t type : classes) {
        laneOfClass_.back()[type] = static_cast<LaneId>(lanes_.size());
        lanes_.push_back({.group = groups_.size(), .name = std::string(classes_[type])});
    }
}

LaneId Lanes::laneOf(trace::StepId step) const {
    const LaneId lane = step == trace::none ? noLane : laneOfThread_[trace_->steps[step].thread];
    if (lane == noLane || laneOfClass_[lanes_[lane].group].empty()) {
        return lane;
    }
    return laneOfClass_[lanes_[lane].group][classAt(step)];
}

trace::StepId Lanes::sourceOf(trace::StepId step) const {
    const trace::Step& at = trace_->steps[step];
    if (at.isHop()) {
        return at.cause;
    }
    return areClasses() && at.kind == trace::StepKind::Call ? at.parent : trace::none;
}

} // namespace launchscope::diagram
