#include "app/ui/stepping/outline.h"

#include "app/ui/conversions.h"
#include "core/text/narrator.h"

#include <algorithm>
#include <utility>

namespace launchscope::ui {

Outline::Outline(const Playback& playback, const Wording& wording) : playback_(&playback), wording_(&wording) {
    connect(playback_, &Playback::rowsChanged, this, &Outline::refresh);
    connect(playback_, &Playback::rowsChanged, this, &Outline::notchesChanged);
    connect(playback_, &Playback::moved, this, [this] {
        if (const int phase = phaseAtRow(); std::exchange(current_, phase) != phase) {
            emit currentChanged();
        }
    });
    connect(wording_, &Wording::changed, this, &Outline::refresh);
}

QList<int> Outline::notches() const {
    constexpr std::size_t mostNotches = 60;
    const std::vector<int>& starts = playback_->phaseRows();
    return starts.empty() || starts.size() > mostNotches ? QList<int>() : QList<int>(starts.begin() + 1, starts.end());
}

int Outline::phaseAtRow() const {
    const std::vector<int>& starts = playback_->phaseRows();
    return static_cast<int>(std::ranges::upper_bound(starts, playback_->row()) - starts.begin()) - 1;
}

void Outline::refresh() {
    const trace::Trace& trace = playback_->trace();
    const text::Narrator narrator(trace, wording_->language());
    RowList rows;
    for (const int row : playback_->phaseRows()) {
        const trace::StepId step = playback_->stepAt(row);
        const bool opensAction = trace.steps[step].kind == trace::StepKind::Action;
        rows.append({{"title", qs(narrator.phaseTitle(trace.phaseOf(step)))},
                     {"heading", opensAction ? qs(narrator.caption(step)) : QString()},
                     {"firstRow", row}});
    }
    phases_.assign(rows);
    current_ = phaseAtRow();
    emit currentChanged(); // the same index may now be somewhere else in the list
}

} // namespace launchscope::ui
