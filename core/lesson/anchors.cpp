#include "core/lesson/anchors.h"

#include "core/scenario/input_error.h"
#include "core/scenario/values.h"

#include <set>

namespace launchscope::lesson {

namespace {

/// An operation may take several steps: frames that lead to it, a post before it and a reply after it.
bool standsForItsOperation(const trace::Step& step) {
    return step.key && step.kind != trace::StepKind::Reply && step.kind != trace::StepKind::Post;
}

std::string_view anchorLabelOf(const trace::Trace& trace, trace::StepId step) {
    if (!trace.steps[step].callback) {
        return trace.labelOf(step);
    }
    const std::string_view method = trace.methodOf(step)->shortName();
    return method.substr(0, method.rfind('.'));
}

/// Why the anchor matches nothing. `matches` is how often it did, if less often than it asks for.
Words causeOfMiss(const Anchor& anchor, const trace::Trace& trace, int matches) {
    std::set<std::string_view> operations;
    std::set<std::string_view> labels;
    for (trace::StepId step = 0; step < trace.size(); ++step) {
        if (standsForItsOperation(trace.steps[step])) {
            operations.insert(trace.operationOf(step));
            if (trace.operationOf(step) == anchor.operation && !anchorLabelOf(trace, step).empty()) {
                labels.insert(anchorLabelOf(trace, step));
            }
        }
    }
    const std::string operation = scenario::quotedForMessage(anchor.operation);
    if (!operations.contains(anchor.operation)) {
        return text::words(
            "error.lesson.noOperation",
            {{"operation", operation},
             {"release", trace.android},
             {"advice", scenario::suggestionFor(anchor.operation,
                                                std::vector<std::string>(operations.begin(), operations.end()))}});
    }
    if (!anchor.label.empty() && !labels.contains(anchor.label)) {
        return text::words("error.lesson.noLabel",
                           {{"operation", operation},
                            {"label", scenario::quotedForMessage(anchor.label)},
                            {"release", trace.android},
                            {"advice", labels.empty() ? text::words("error.lesson.hasNoLabels")
                                                      : scenario::adviceFor(
                                                            anchor.label, std::vector(labels.begin(), labels.end()))}});
    }
    const Words where = anchor.step ? text::words("error.lesson.inStep", {{"step", *anchor.step}})
                                    : text::words("error.lesson.fromHere");
    return matches == 0
               ? text::words("error.lesson.neverOccurs", {{"operation", operation}, {"where", where}})
               : text::words(
                     "error.lesson.occursTooRarely",
                     {{"operation", operation}, {"found", matches}, {"needed", anchor.occurrence}, {"where", where}});
}

} // namespace

trace::StepId locate(const Anchor& anchor, const trace::Trace& trace, trace::StepId from, const std::string& origin) {
    trace::StepId last = trace.size() - 1;
    if (anchor.step) {
        const auto action = static_cast<std::size_t>(*anchor.step) - 1;
        if (action >= trace.actions.size()) {
            throw scenario::InputError(
                origin, anchor.line,
                text::words("error.lesson.noStep", {{"step", *anchor.step}, {"last", trace.actions.size()}}));
        }
        from = trace.actions[action];
        last = trace.lastStepOfAction(action);
    }
    int matches = 0;
    for (trace::StepId step = from; step <= last; ++step) {
        if (standsForItsOperation(trace.steps[step]) && trace.operationOf(step) == anchor.operation &&
            (anchor.label.empty() || anchorLabelOf(trace, step) == anchor.label)) {
            ++matches;
            if (matches == anchor.occurrence) {
                return step;
            }
        }
    }
    throw scenario::InputError(origin, anchor.line, causeOfMiss(anchor, trace, matches));
}

std::string_view simpleClassName(std::string_view name) {
    return name.substr(name.find_last_of("./") + 1);
}

} // namespace launchscope::lesson
