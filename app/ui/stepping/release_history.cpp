#include "app/ui/stepping/release_history.h"

#include "app/ui/conversions.h"

namespace launchscope::ui {

void ReleaseHistory::lookUp() {
    playback_->pause();
    const trace::Trace& trace = playback_->trace();
    const trace::StepId step = playback_->step();
    history_ = compare::Lineage(document_->scenario(), trace, trace.actionOf(step), wording_->language())
                   .historyOf(trace.android, step);
    title_ = qs(history_.title);
    hasChanged_ = history_.hasChanged();
    RowList rows;
    for (const compare::Era& era : history_.eras) {
        if (era.steps.contains(trace.android)) {
            current_ = static_cast<int>(rows.size());
        }
        rows.append({{"releases", qs(era.releases)},
                     {"what", breakable(era.what)},
                     {"code", era.isIdentifier},
                     {"where", qs(era.where)},
                     {"tag", qs(era.tag)},
                     {"sentence", qs(era.sentence)},
                     {"happens", era.state == compare::Era::State::Happens}});
    }
    eras_.assign(rows);
    emit changed();
}

void ReleaseHistory::visit(int index) {
    if (index < 0 || index >= eras_.count() || index == current_) {
        return;
    }
    const auto [release, step] = *history_.eras[static_cast<std::size_t>(index)].steps.begin();
    if (document_->setRelease(release) && step < playback_->trace().size()) {
        playback_->revealStep(static_cast<int>(step));
    }
}

} // namespace launchscope::ui
