#include "core/scene/telling.h"

#include "core/trace/names.h"

namespace launchscope::scene {

namespace {

std::string whereItRuns(const trace::Trace& trace, trace::StepId step) {
    if (step == trace::none || trace.steps[step].thread == trace::outsideThread) {
        return {};
    }
    return trace.processOf(step).name + " · " + trace.threadOf(step).name;
}

std::string routeOf(const trace::Trace& trace, trace::StepId step) {
    const trace::Step& at = trace.steps[step];
    const std::string here = whereItRuns(trace, step);
    const std::string sender = at.isHop() ? whereItRuns(trace, at.cause) : std::string();
    return sender.empty() || sender == here ? here : sender + "  →  " + here;
}

std::string_view kindOf(const trace::Trace& trace, trace::StepId step) {
    if (step == trace.lastStepOfAction(trace.actionOf(step))) {
        return "idle";
    }
    return trace.steps[step].callback ? "callback" : trace::nameOf(trace.steps[step].kind);
}

} // namespace

Telling tellingOf(const trace::Trace& trace, trace::StepId step, text::Language language) {
    const trace::Step& at = trace.steps[step];
    const text::Narrator narrator(trace, language);
    const bool decision = at.kind == trace::StepKind::Branch;
    const std::string caption = decision ? narrator.condition(step) : narrator.caption(step);
    return {.kind = narrator.catalog().text(std::string("window.kind.").append(kindOf(trace, step))),
            .caption = caption,
            .code = at.kind == trace::StepKind::Log || (at.entersFrame() && caption.find(' ') >= caption.find('(')),
            .outcome = decision ? narrator.outcome(step) : std::string(),
            .route = routeOf(trace, step),
            .explanation = narrator.explanation(step),
            .misconception = narrator.misconception(step)};
}

} // namespace launchscope::scene
