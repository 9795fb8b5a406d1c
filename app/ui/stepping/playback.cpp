#include "app/ui/stepping/playback.h"

#include "core/diagram/folding.h"
#include "core/trace/names.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

QStringList listOf(const diagram::ProcessNames& names) {
    QStringList list;
    for (const std::string& name : names) {
        list.append(QString::fromStdString(name));
    }
    return list;
}

} // namespace

void Playback::load(SharedTrace trace, trace::StepId step) {
    pause();
    trace_ = std::move(trace);
    wanted_ = step;
    horizon_ = trace::none;
    // Folds are by step, and mean nothing in another trace.
    selection_.foldedCalls.clear();
    selection_.foldedPhases.clear();
    selection_.openedHops.clear();
    std::erase_if(selection_.hidden, [&](const std::string& name) {
        return std::ranges::find(trace_->processes, name, &trace::Process::name) == trace_->processes.end();
    });
    buildRows();
    emit traceChanged();
    emit rowsChanged();
    emit moved();
}

void Playback::buildRows() {
    rows_ = diagram::Rows(*trace_, selection_);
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
    return (row() + 1 >= rowCount() ? trace_->size() : stepAt(row() + 1)) - 1;
}

void Playback::setHorizon(trace::StepId step) {
    if (std::exchange(horizon_, step) != step) {
        wanted_ = std::min(wanted_, horizon_);
        emit moved();
    }
}

void Playback::setDetail(int detail) {
    setView(std::min(detail, static_cast<int>(trace::Detail::Calls)));
}

void Playback::setView(int view) {
    select(inView(selection_, view));
}

void Playback::setMinorFolded(bool folded) {
    diagram::Selection next = selection_;
    next.minorFolded = folded;
    select(std::move(next));
}

void Playback::foldClass(const QString& name) {
    diagram::Selection next = selection_;
    next.foldedClasses.insert(name.toStdString());
    select(std::move(next));
}

QStringList Playback::foldedClasses() const {
    return listOf(selection_.foldedClasses);
}

QStringList Playback::hiddenProcesses() const {
    return listOf(selection_.hidden);
}

void Playback::toggleCallFold(int step) {
    diagram::Selection next = selection_;
    diagram::toggleCallFold(next, *trace_, static_cast<trace::StepId>(step));
    select(std::move(next));
}

void Playback::togglePhaseFold(int step) {
    if (const auto id = static_cast<trace::StepId>(step); id < trace_->size()) {
        diagram::Selection next = selection_;
        if (next.foldedPhases.erase(trace_->phaseOf(id)) == 0) {
            next.foldedPhases.insert(trace_->phaseOf(id));
        }
        select(std::move(next));
    }
}

QList<bool> Playback::layers() const {
    QList<bool> on;
    for (const trace::Layer layer : trace::allLayers) {
        on.append(selection_.layers.has(layer));
    }
    return on;
}

void Playback::setLayers(trace::Layers layers) {
    diagram::Selection next = selection_;
    next.layers = layers;
    select(std::move(next));
}

void Playback::toggleLayer(int layer) {
    const trace::Layer which = trace::allLayers.at(static_cast<std::size_t>(layer));
    setLayers(selection_.layers.with(which, !selection_.layers.has(which)));
}

bool Playback::isBinderHop(int step) const {
    if (static_cast<trace::StepId>(step) >= trace_->size()) {
        return false;
    }
    const trace::StepKind kind = trace_->steps[trace_->hopOf(static_cast<trace::StepId>(step))].kind;
    return kind == trace::StepKind::Binder || kind == trace::StepKind::Oneway;
}

void Playback::toggleHop(int step) {
    if (isBinderHop(step)) {
        diagram::Selection next = selection_;
        const trace::StepId hop = trace_->hopOf(static_cast<trace::StepId>(step));
        if (next.openedHops.erase(hop) == 0) {
            next.openedHops.insert(hop);
        }
        wanted_ = hop;
        select(std::move(next));
    }
}

void Playback::hideProcess(const QString& name) {
    diagram::Selection next = selection_;
    next.hidden.insert(name.toStdString());
    select(std::move(next));
}

void Playback::showAll() {
    select(unfolded());
}

void Playback::select(diagram::Selection selection) {
    if (selection != selection_) {
        selection_ = std::move(selection);
        buildRows();
        emit rowsChanged();
        emit moved();
    }
}

void Playback::moveTo(trace::StepId step) {
    const int before = row();
    wanted_ = std::min(step, horizon_);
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
        const trace::Detail needed = std::max(trace_->steps[id].level(), trace_->steps[trace_->hopOf(id)].level());
        diagram::Selection next =
            needed > selection_.detail ? inView(selection_, static_cast<int>(needed)) : selection_;
        if (this->step() != id) {
            diagram::uncover(next, *trace_, id);
        }
        select(std::move(next));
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
