#include "app/ui/stepping/debugger.h"

namespace launchscope::ui {

Debugger::Debugger(Playback& playback) : playback_(&playback) {
    connect(playback_, &Playback::moved, this, &Debugger::changed);
}

bool Debugger::hasRow(trace::StepId step) const {
    return playback_->rows().stepAt(playback_->rows().rowOf(step)) == step;
}

trace::StepId Debugger::callerOf(trace::StepId step) const {
    const bool sent = at(step).isHop() && at(step).kind != trace::StepKind::Reply;
    const trace::StepId caller = sent ? at(step).cause : at(step).parent;
    return caller != trace::none && at(caller).last >= step ? caller : trace::none;
}

trace::StepId Debugger::shownCause() const {
    trace::StepId step = playback_->step();
    do {
        step = at(step).isHop() ? at(step).cause : at(step).parent;
    } while (step != trace::none && !hasRow(step));
    return step;
}

void Debugger::goPast(trace::StepId frame) {
    playback_->seekRow(static_cast<int>(playback_->rows().rowOf(std::max(at(frame).last, playback_->step()))) + 1);
}

void Debugger::stepInto() {
    trace::StepId next = playback_->step() + 1;
    while (next < playback_->trace().size() && !playback_->selection().layers.has(at(next).layer) && !hasRow(next)) {
        ++next;
    }
    playback_->revealStep(static_cast<int>(next));
}

void Debugger::stepOver() {
    goPast(playback_->step());
}

void Debugger::stepOut() {
    const trace::StepId caller = callerOf(playback_->step());
    goPast(caller == trace::none ? playback_->step() : caller);
}

void Debugger::stepBackOver() {
    trace::StepId target = playback_->stepAt(playback_->row() - 1);
    for (trace::StepId frame = callerOf(target); frame != trace::none && at(frame).last < playback_->step();
         frame = callerOf(frame)) {
        target = hasRow(frame) ? frame : target;
    }
    playback_->seekStep(static_cast<int>(target));
}

void Debugger::goToCause() {
    if (hasCause()) {
        playback_->seekStep(static_cast<int>(shownCause()));
    }
}

void Debugger::goToPeer() {
    playback_->revealStep(static_cast<int>(at(playback_->step()).peer));
}

} // namespace launchscope::ui
