#include "core/logcat/event.h"
#include "core/timings/flow.h"

#include <algorithm>

namespace launchscope::timings {

namespace {

using logcat::Stage;
using trace::StepId;

/// The first step of the last action that passes the test.
template <typename Test>
StepId firstStep(const trace::Trace& trace, Test test) {
    for (StepId step = trace.actions.back(); step < trace.size(); ++step) {
        if (test(step)) {
            return step;
        }
    }
    return trace::none;
}

/// A boot starts several processes and activities, which write the same tags.
bool belongsToLaunch(const logcat::Event& event, const logcat::Launch& launch) {
    if (event.stage == Stage::Pause || event.stage == Stage::Paused || event.stage == Stage::TaskToFront) {
        return true;
    }
    if (!event.process.empty()) {
        return event.process.substr(0, event.process.find(':')) == logcat::packageOf(launch.component);
    }
    return (event.component.empty() ? event.className : logcat::classOf(event.component)) ==
           logcat::classOf(launch.component);
}

/// The model's line is read as a device's is, so that am_ and wm_ tags and the system buffer's lines all match.
StepId stepThatLogs(Stage stage, const logcat::Launch& launch, const trace::Trace& trace) {
    return firstStep(trace, [&](StepId step) {
        if (trace.steps[step].kind != trace::StepKind::Log) {
            return false;
        }
        const auto event =
            logcat::parseEvent({.tag = trace.labelOf(step), .message = trace.argumentOf(step, "text").value_or("")}, 0);
        return event && event->stage == stage && belongsToLaunch(*event, launch);
    });
}

/// The model has no step for the system buffer's START. The starter writes it as it begins, or from Android 14 when it
/// has the result, which the caller's reply then stands for.
StepId stepOfStartLine(const logcat::Launch& launch, const trace::Trace& trace) {
    const StepId record = stepThatLogs(Stage::Record, launch, trace);
    const StepId starter = firstStep(trace, [&](StepId step) {
        const std::string_view operation = trace.operationOf(step);
        return (operation == "start.execute" || operation == "start.check") &&
               (record == trace::none || trace.steps[step].last >= record);
    });
    if (starter == trace::none || (launch.milestones.front().stage == Stage::Request && !launch.resultCode)) {
        return starter;
    }
    const trace::Step& caller = trace.steps[trace.stackAt(starter).back()];
    return caller.kind == trace::StepKind::Binder ? caller.peer : trace::none;
}

/// In a trace that has the log's lines already.
template <typename Milestones>
std::vector<StepId> measuredSteps(const Milestones& milestones, const trace::Trace& trace) {
    std::vector<StepId> steps(milestones.size());
    std::ranges::transform(milestones, steps.begin(), [&](const auto& milestone) {
        const auto found =
            std::ranges::find_if(trace.measured, [&](const auto& at) { return at.second.line == milestone.line; });
        return found == trace.measured.end() ? trace::none : found->first;
    });
    return steps;
}

} // namespace

std::vector<StepId> stepsOf(const logcat::Launch& launch, const trace::Trace& trace) {
    if (!trace.measured.empty()) {
        return measuredSteps(launch.milestones, trace);
    }
    std::vector<StepId> steps;
    steps.reserve(launch.milestones.size());
    for (const logcat::Milestone& milestone : launch.milestones) {
        steps.push_back(milestone.stage == Stage::Request ? stepOfStartLine(launch, trace)
                                                          : stepThatLogs(milestone.stage, launch, trace));
    }
    return steps;
}

std::vector<StepId> stepsOf(const logcat::Boot& boot, const trace::Trace& trace) {
    std::vector<StepId> steps;
    steps.reserve(boot.milestones.size());
    for (const logcat::BootMilestone& milestone : boot.milestones) {
        steps.push_back(firstStep(trace, [&](StepId step) {
            return trace.steps[step].kind == trace::StepKind::Log && trace.labelOf(step) == milestone.tag;
        }));
    }
    return steps;
}

} // namespace launchscope::timings
