#include "app/ui/stepping/breakpoints.h"

#include "app/lanes/lane_view.h"
#include "app/ui/conversions.h"
#include "core/trace/names.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

QString methodKey(const trace::Method& method) {
    return "method " + qs(method.shortName());
}

QString kindKey(trace::StepKind kind) {
    return "kind " + qs(trace::nameOf(kind));
}

/// A change of state shows on whichever row stands for it; any other hit needs its own row.
bool needsOwnRow(const QString& key) {
    return !key.isEmpty() && !key.startsWith(u"state ");
}

/// Calls `visit` with the key and the record of each activity and service.
template <typename Visit>
void forEachRecord(const trace::Trace& trace, Visit visit) {
    for (trace::EntityId id = 0; id < trace.history.size(); ++id) {
        const trace::Entity& record = trace.history.entity(id);
        const auto named = std::ranges::find(record.changes, trace::Field::Component, &trace::Change::field);
        if (record.kind != trace::EntityKind::Task && named != record.changes.end()) {
            visit("state " + qs(trace.texts[named->value]), record);
        }
    }
}

} // namespace

Breakpoints::Breakpoints(Playback& playback, const Wording& wording) : playback_(&playback), wording_(&wording) {
    connect(playback_, &Playback::traceChanged, this, &Breakpoints::refreshStops);
    connect(playback_, &Playback::rowsChanged, this, &Breakpoints::stopsChanged);
    connect(playback_, &Playback::moved, this, &Breakpoints::watchPlayback);
    connect(playback_, &Playback::moved, this, &Breakpoints::reasonChanged);
    connect(wording_, &Wording::changed, this, &Breakpoints::reasonChanged);
    connect(this, &Breakpoints::changed, this, &Breakpoints::reasonChanged);
}

QString Breakpoints::labelOf(const QString& key) const {
    const QString name = key.section(u' ', 1);
    return key.startsWith(u"kind ") ? wording_->text("window.kind." + name.toStdString()) : name;
}

QString Breakpoints::reason() const {
    const trace::StepId step = playback_->step();
    const auto hit = std::find_if(hits_.lower_bound(step), hits_.upper_bound(playback_->settledStep()),
                                  [&](const auto& each) { return each.first == step || !needsOwnRow(each.second); });
    if (hit == hits_.upper_bound(playback_->settledStep())) {
        return {};
    }
    return needsOwnRow(hit->second)
               ? wording_->text("window.breakpoints.at", {{"what", labelOf(hit->second).toStdString()}})
               : wording_->text("window.breakpoints.changed", {{"what", classOf(hit->second).toStdString()}});
}

QString Breakpoints::currentMethodKey() const {
    const std::vector<trace::StepId> stack = playback_->trace().stackAt(playback_->step());
    return stack.empty() ? QString() : methodKey(*playback_->trace().methodOf(stack.front()));
}

void Breakpoints::offer() {
    using enum trace::StepKind;
    std::set<QString> keys = keys_;
    keys.insert(
        {currentMethodKey(), kindKey(Binder), kindKey(Oneway), kindKey(Socket), kindKey(Fork), kindKey(Message)});
    forEachRecord(playback_->trace(), [&](const QString& key, const trace::Entity& /*record*/) { keys.insert(key); });
    RowList rows;
    for (const std::string sort : {"method", "state", "kind"}) {
        QString heading = wording_->text("window.breakpoints." + sort);
        for (const QString& key : keys) {
            if (key.startsWith(qs(sort))) {
                rows.append({{"key", key},
                             {"label", labelOf(key)},
                             {"on", keys_.contains(key)},
                             {"heading", std::exchange(heading, {})}});
            }
        }
    }
    choices_.assign(rows);
}

void Breakpoints::toggle(const QString& key) {
    if (!key.isEmpty() && keys_.erase(key) == 0) {
        keys_.insert(key);
    }
    refreshStops();
    offer();
    emit changed();
}

void Breakpoints::toggleCurrentMethod() {
    toggle(currentMethodKey());
}

QList<int> Breakpoints::rows() const {
    constexpr int mostMarks = 150;
    QList<int> rows;
    for (const auto& hit : hits_) {
        const auto row = static_cast<int>(playback_->rows().rowOf(hit.first));
        if (rows.isEmpty() || row > rows.back() + (playback_->rowCount() / mostMarks)) {
            rows.append(row);
        }
    }
    return rows;
}

void Breakpoints::refreshStops() {
    findHits();
    std::vector<trace::StepId> steps;
    steps.reserve(hits_.size());
    for (const auto& hit : hits_) {
        steps.push_back(hit.first);
    }
    stops_ = QVariant::fromValue(lanes::SharedSteps(std::make_shared<std::vector<trace::StepId>>(std::move(steps))));
    emit stopsChanged();
}

void Breakpoints::findHits() {
    hits_.clear();
    if (keys_.empty()) {
        return;
    }
    const trace::Trace& trace = playback_->trace();
    forEachRecord(trace, [&](const QString& key, const trace::Entity& record) {
        for (const trace::Change& change : record.changes) {
            if (change.field == trace::Field::State && change.step != trace::none && keys_.contains(key)) {
                hits_.emplace(change.step, key);
            }
        }
    });
    std::vector<bool> methods;
    methods.reserve(trace.methods.size());
    for (const trace::Method& method : trace.methods) {
        methods.push_back(keys_.contains(methodKey(method)));
    }
    for (trace::StepId id = 0; id < trace.size(); ++id) {
        const trace::Step& step = trace.steps[id];
        if (step.entersFrame() && methods[step.method]) {
            hits_[id] = methodKey(trace.methods[step.method]);
        } else if (step.isHop() && step.layer == trace::Layer::None && keys_.contains(kindKey(step.kind))) {
            hits_[id] = kindKey(step.kind);
        }
    }
}

Breakpoints::Hits::const_iterator Breakpoints::nextHit(trace::StepId step, trace::StepId settled) const {
    return std::find_if(hits_.upper_bound(step), hits_.end(),
                        [&](const Hits::value_type& hit) { return needsOwnRow(hit.second) || hit.first > settled; });
}

void Breakpoints::stopAt(const Hits::value_type& hit) {
    if (needsOwnRow(hit.second)) {
        playback_->revealStep(static_cast<int>(hit.first));
    } else {
        playback_->seekStep(static_cast<int>(hit.first));
    }
}

void Breakpoints::watchPlayback() {
    const auto hit = nextHit(lastStep_, lastSettled_);
    lastStep_ = playback_->step();
    lastSettled_ = playback_->settledStep();
    if (playback_->playing() && hit != hits_.end() && hit->first <= lastSettled_) {
        stopAt(*hit);
    }
}

void Breakpoints::runForward() {
    const auto hit = nextHit(playback_->step(), playback_->settledStep());
    stopAt(hit == hits_.end() ? Hits::value_type(playback_->trace().size() - 1, QString()) : *hit);
}

void Breakpoints::runBack() {
    const auto after = hits_.lower_bound(playback_->step());
    stopAt(after == hits_.begin() ? Hits::value_type(0, QString()) : *std::prev(after));
}

} // namespace launchscope::ui
