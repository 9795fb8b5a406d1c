#include "app/ui/playback.h"

#include <algorithm>

namespace launchscope::ui {

void Playback::load(SharedTrace trace, trace::StepId step) {
    pause();
    trace_ = std::move(trace);
    wanted_ = step;
    buildRows();
    emit traceChanged();
    emit rowsChanged();
    emit moved();
}

void Playback::buildRows() {
    rows_ = diagram::Rows(*trace_, detail_);
    phaseRows_.clear();
    for (const trace::Phase& phase : trace_->phases) {
        int first = static_cast<int>(rows_.rowOf(phase.first));
        first += stepAt(first) < phase.first ? 1 : 0;
        if (first < rowCount() && (phaseRows_.empty() || phaseRows_.back() != first)) {
            phaseRows_.push_back(first);
        }
    }
}

trace::StepId Playback::stepAt(int row) const {
    return rows_.empty() ? trace::none : rows_.stepAt(static_cast<std::size_t>(std::clamp(row, 0, rowCount() - 1)));
}

trace::StepId Playback::settledStep() const {
    return (atEnd() ? trace_->size() : stepAt(row() + 1)) - 1;
}

void Playback::setDetail(int detail) {
    const auto level = static_cast<trace::Detail>(std::clamp(detail, 0, static_cast<int>(trace::Detail::Calls)));
    if (level != detail_) {
        detail_ = level;
        buildRows();
        emit rowsChanged();
        emit moved();
    }
}

void Playback::moveTo(trace::StepId step) {
    const int before = row();
    wanted_ = step;
    if (row() != before) {
        emit moved();
    }
}

void Playback::seekStep(int step) {
    pause();
    moveTo(static_cast<trace::StepId>(std::max(step, 0)));
}

void Playback::revealStep(int step) {
    if (const auto id = static_cast<trace::StepId>(step); id < trace_->size()) {
        seekStep(step);
        setDetail(static_cast<int>(std::max(detail_, trace_->steps[id].detail)));
    }
}

void Playback::skipForward() {
    const auto next = std::ranges::upper_bound(phaseRows_, row());
    seekRow(next == phaseRows_.end() ? rowCount() - 1 : *next);
}

void Playback::skipBack() {
    const auto current = std::ranges::lower_bound(phaseRows_, row());
    seekRow(current == phaseRows_.begin() ? 0 : *std::prev(current));
}

} // namespace launchscope::ui
