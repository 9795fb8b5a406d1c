#include "core/android/engine.h"
#include "core/logcat/event.h"
#include "core/timings/flow.h"

#include <fmt/format.h>

#include <utility>

namespace launchscope::timings {

namespace {

/// What the log proves may be beyond the release that the user has chosen.
scenario::Scenario fittedTo(scenario::Scenario flow, int release) {
    if (flow.device.waitForFinishAttach && !android::canRun(flow, release)) {
        flow.device.waitForFinishAttach.reset();
    }
    if (!flow.faults.empty() && !android::canRun(flow, release)) {
        flow.faults.clear();
    }
    return flow;
}

void substitute(android::Substitutes& numbers, std::optional<std::int64_t> modelled, std::optional<std::int64_t> real) {
    const auto isUsable = [](std::optional<std::int64_t> number) {
        return number > 0 && std::in_range<int>(number.value_or(0));
    };
    if (isUsable(modelled) && isUsable(real)) {
        numbers.add(static_cast<int>(modelled.value_or(0)), static_cast<int>(real.value_or(0)));
    }
}

/// Sets each of the model's lines beside the device's.
android::Numbering numberingOf(const logcat::Launch& launch, const trace::Trace& model,
                               const std::vector<trace::StepId>& steps) {
    android::Numbering numbering;
    for (std::size_t at = 0; at < steps.size(); ++at) {
        const trace::StepId step = steps[at];
        if (step == trace::none || model.steps[step].kind != trace::StepKind::Log) {
            continue;
        }
        const auto real = eventOf(launch, launch.milestones[at]);
        const auto modelled =
            logcat::parseEvent({.tag = model.labelOf(step), .message = model.argumentOf(step, "text").value_or("")}, 0);
        substitute(numbering.pids, model.processOf(step).pid, launch.milestones[at].writerPid);
        if (real && modelled) {
            substitute(numbering.pids, modelled->pid, real->pid);
            substitute(numbering.tasks, modelled->task, real->task);
            substitute(numbering.tokens, modelled->token, real->token);
        }
    }
    return numbering;
}

struct CapturedLine {
    /// The tag, or in the system buffer, where many lines share one, the words that it begins with.
    std::string_view name;
    std::string_view tag;
    std::string_view message;
    logcat::LineNumber line = 0;
    std::optional<logcat::Millis> ms;
};

void putOn(trace::StepId id, const CapturedLine& captured, trace::Trace& trace) {
    if (id == trace::none) {
        return;
    }
    trace::Step& step = trace.steps[id];
    step.detail = trace::Detail::Overview;
    // Of two lines for one step, the event buffer's is the one that the step explains.
    if (step.kind == trace::StepKind::Log && (logcat::isEventTag(captured.tag) || !trace.measured.contains(id))) {
        step.label = trace.texts.intern(captured.name);
        step.firstArgument = static_cast<std::uint32_t>(trace.arguments.size());
        step.argumentCount = 1;
        trace.arguments.push_back({.name = trace.texts.intern("text"), .value = trace.texts.intern(captured.message)});
    }
    trace.measured.insert({id, {captured.line, captured.ms, fmt::format("{}: {}", captured.tag, captured.message)}});
}

} // namespace

trace::Trace measuredRun(const logcat::Launch& launch, int release) {
    const scenario::Scenario flow = fittedTo(scenarioFor(launch), release);
    const trace::Trace model = android::run(flow, release);
    const std::vector<trace::StepId> steps = stepsOf(launch, model);
    trace::Trace trace = android::run(flow, release, numberingOf(launch, model, steps));
    for (std::size_t at = 0; at < steps.size(); ++at) {
        const logcat::Milestone& milestone = launch.milestones[at];
        putOn(steps[at], {milestone.tag, milestone.logTag(), launch.messageOf(milestone), milestone.line, milestone.ms},
              trace);
    }
    for (trace::StepId step = 0; flow.device.waitForFinishAttach && step < trace.size(); ++step) {
        if (trace.operationOf(step) == "attach.finish" && trace.steps[step].kind == trace::StepKind::Binder) {
            trace.steps[step].detail = trace::Detail::Overview; // it is what ends the wait
        }
    }
    markAsAssumed(trace);
    if (failureIsModelled(launch)) {
        trace.warnings.clear(); // the failure is what was meant
    }
    return trace;
}

trace::Trace measuredRun(const logcat::Boot& boot, int release) {
    trace::Trace trace = android::run(scenarioFor(boot), release);
    const std::vector<trace::StepId> steps = stepsOf(boot, trace);
    for (std::size_t at = 0; at < steps.size(); ++at) {
        const auto& [tag, ms, line] = boot.milestones[at];
        putOn(steps[at], {tag, tag, std::to_string(ms), line, ms}, trace);
    }
    return trace;
}

} // namespace launchscope::timings
