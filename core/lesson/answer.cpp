#include "core/lesson/answer.h"

#include "core/lesson/anchors.h"
#include "core/lesson/reader.h"
#include "core/scenario/input_error.h"
#include "core/scenario/values.h"

#include <algorithm>
#include <ranges>

namespace launchscope::lesson {

using trace::StepId;
using trace::StepKind;

namespace {

bool crossesProcesses(StepKind kind) {
    return kind == StepKind::Binder || kind == StepKind::Oneway || kind == StepKind::Socket || kind == StepKind::Fork;
}

bool suitsTopic(const Question& question, const trace::Trace& trace, StepId id) {
    const trace::Step& step = trace.steps[id];
    if (!question.process.empty() && trace.processOf(id).name != question.process) {
        return false;
    }
    switch (question.topic) {
    case Topic::Callback:
        return step.callback;
    case Topic::Hop:
        return crossesProcesses(step.kind);
    case Topic::Mechanism:
        return crossesProcesses(step.kind) || step.kind == StepKind::Message;
    case Topic::Thread:
        return step.entersFrame();
    case Topic::Decision:
        return step.kind == StepKind::Branch;
    default:
        return true;
    }
}

Words adviceOnProcess(const std::string& wanted, const trace::Trace& trace) {
    std::vector<std::string_view> names;
    for (const trace::Process& process : trace.processes | std::views::drop(1)) {
        names.emplace_back(process.name);
    }
    return wanted.empty() || std::ranges::find(names, wanted) != names.end()
               ? Words()
               : text::words("error.lesson.noProcess", {{"process", scenario::quotedForMessage(wanted)},
                                                        {"advice", scenario::adviceFor(wanted, names)}});
}

} // namespace

bool couldAnswer(const Question& question, const trace::Trace& trace, StepId step, trace::Detail detail) {
    return trace.steps[step].isShownAt(detail, {}) && suitsTopic(question, trace, step);
}

StepId answerAfter(const Question& question, const trace::Trace& trace, StepId here, trace::Detail detail,
                   const std::string& origin) {
    const std::string_view topic = nameOf(question.topic);
    StepId step = here + 1;
    if (const std::optional<Anchor>& at = question.at) {
        step = locate(*at, trace, step, origin);
        if (!suitsTopic(question, trace, step)) {
            throw scenario::InputError(
                origin, question.line,
                text::words("error.lesson.wrongTopic",
                            {{"operation", scenario::quotedForMessage(at->operation)}, {"topic", topic}}));
        }
    } else if (question.topic == Topic::State || question.topic == Topic::Stack) {
        step = trace.lastStepOfAction(trace.actionOf(std::min(step, trace.size() - 1)));
    } else {
        while (step < trace.size() && !couldAnswer(question, trace, step, detail)) {
            ++step;
        }
    }
    if (step <= here || step >= trace.size()) {
        throw scenario::InputError(
            origin, question.line,
            text::words("error.lesson.noAnswer",
                        {{"topic", topic}, {"advice", adviceOnProcess(question.process, trace)}}));
    }
    return step;
}

} // namespace launchscope::lesson
