#include "app/ui/stepping/narration.h"

#include "app/ui/conversions.h"
#include "core/diagram/classes.h"
#include "core/text/narrator.h"
#include "core/trace/names.h"

namespace launchscope::ui {

namespace {

QString whereItRuns(const trace::Trace& trace, trace::StepId step) {
    if (step == trace::none || trace.steps[step].thread == trace::outsideThread) {
        return {};
    }
    return qs(trace.processOf(step).name + " · " + trace.threadOf(step).name);
}

QString routeOf(const trace::Trace& trace, trace::StepId step) {
    const trace::Step& at = trace.steps[step];
    const QString here = whereItRuns(trace, step);
    const QString sender = at.isHop() ? whereItRuns(trace, at.cause) : QString();
    return sender.isEmpty() || sender == here ? here : sender + "  →  " + here;
}

std::string_view kindOf(const trace::Trace& trace, trace::StepId step) {
    if (step == trace.lastStepOfAction(trace.actionOf(step))) {
        return "idle";
    }
    return trace.steps[step].callback ? "callback" : trace::nameOf(trace.steps[step].kind);
}

} // namespace

Narration::Narration(const Playback& playback, const Wording& wording) : playback_(&playback), wording_(&wording) {
    connect(playback_, &Playback::moved, this, &Narration::refresh);
    connect(wording_, &Wording::changed, this, &Narration::refresh);
}

void Narration::refresh() {
    const trace::StepId step = playback_->step();
    const trace::Trace& trace = playback_->trace();
    const trace::Step& at = trace.steps[step];
    const text::Narrator narrator(trace, wording_->language());
    const bool decision = at.kind == trace::StepKind::Branch;
    kind_ = wording_->text("window.kind." + std::string(kindOf(trace, step)));
    caption_ = qs(decision ? narrator.condition(step) : narrator.caption(step));
    code_ = at.kind == trace::StepKind::Log || (at.entersFrame() && !caption_.section(u'(', 0, 0).contains(u' '));
    outcome_ = decision ? qs(narrator.outcome(step)) : QString();
    route_ = routeOf(trace, step);
    explanation_ = qs(narrator.explanation(step));
    misconception_ = qs(narrator.misconception(step));
    const trace::StepId frame = at.entersFrame() ? step : at.parent;
    describeClass(playback_->showsClasses() && frame != trace::none ? qs(diagram::classOf(*trace.methodOf(frame)))
                                                                    : QString());
}

void Narration::describeClass(const QString& type) {
    const text::Narrator narrator(playback_->trace(), wording_->language());
    className_ = qs(diagram::simpleNameOf(type.toStdString()));
    classPurpose_ = type.isEmpty() ? QString() : qs(diagram::purposeOf(type.toStdString(), narrator));
    emit changed();
}

} // namespace launchscope::ui
