#include "app/ui/stepping/narration.h"

#include "app/ui/conversions.h"
#include "core/diagram/classes.h"
#include "core/scene/telling.h"

namespace launchscope::ui {

Narration::Narration(const Playback& playback, const Wording& wording) : playback_(&playback), wording_(&wording) {
    connect(playback_, &Playback::moved, this, &Narration::refresh);
    connect(wording_, &Wording::changed, this, &Narration::refresh);
}

void Narration::refresh() {
    const trace::StepId step = playback_->step();
    const trace::Trace& trace = playback_->trace();
    const trace::Step& at = trace.steps[step];
    const scene::Telling told = scene::tellingOf(trace, step, wording_->language());
    kind_ = qs(told.kind);
    caption_ = qs(told.caption);
    heading_ = breakable(told.caption);
    code_ = told.code;
    outcome_ = qs(told.outcome);
    route_ = qs(told.route);
    explanation_ = qs(told.explanation);
    misconception_ = qs(told.misconception);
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
