#include "app/ui/inspecting/inspector.h"

#include "app/ui/conversions.h"
#include "app/ui/inspecting/record_reader.h"
#include "core/scene/containers.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace launchscope::ui {

namespace {

constexpr qsizetype mostLogLines = 200;
constexpr int mostCards = 40;
/// A card is slow to build, so a list may have a few at once, or one more than the longest has. It grows by as many
/// again in each of the next frames.
constexpr int newCardsAtOnce = 4;
constexpr std::chrono::milliseconds growthPause(20);

Row entryRow(const QString& title, const QString& detail, trace::StepId step, bool fresh) {
    return {{"title", title}, {"detail", detail}, {"step", static_cast<int>(step)}, {"fresh", fresh}};
}

Row frameRow(const trace::Method& method, trace::StepId step, bool top) {
    const QString file = qs(method.file).section(u'/', -1);
    const QString source = method.line > 0 ? file + u':' + QString::number(method.line) : file;
    return entryRow(qs(method.shortName()), source, step, top);
}

} // namespace

Inspector::Inspector(const Playback& playback, const Wording& wording) : playback_(&playback), wording_(&wording) {
    connect(playback_, &Playback::traceChanged, this, &Inspector::indexLog);
    connect(playback_, &Playback::moved, this, &Inspector::refresh);
    connect(wording_, &Wording::changed, this, &Inspector::refresh);
    growth_.setSingleShot(true);
    growth_.setInterval(growthPause);
    connect(&growth_, &QTimer::timeout, this, [this] { fill(longestList() + newCardsAtOnce); });
}

void Inspector::toggle(int entity) {
    if (const auto id = static_cast<trace::EntityId>(entity); expanded_.erase(id) == 0) {
        expanded_.insert(id);
    }
    refresh();
}

void Inspector::closeCards() {
    expanded_.clear();
    refresh();
}

void Inspector::setLogShown(bool shown) {
    logShown_ = shown;
    refresh();
}

void Inspector::setTreeShown(bool shown) {
    treeShown_ = shown;
    refresh();
}

void Inspector::refreshTree() {
    constexpr std::size_t mostContainers = 120;
    RowList rows;
    for (const scene::Container& each :
         scene::containersAt(playback_->trace(), playback_->settledStep(), wording_->catalog(), mostContainers)) {
        rows.append({{"depth", each.depth},
                     {"type", qs(each.type)},
                     {"label", qs(each.label)},
                     {"hue", static_cast<int>(each.hue)}});
    }
    tree_.assign(rows);
}

void Inspector::indexLog() {
    const trace::Trace& trace = playback_->trace();
    logSteps_.clear();
    logRange_.reset();
    for (trace::StepId step = 0; step < trace.size(); ++step) {
        if (trace.steps[step].kind == trace::StepKind::Log) {
            logSteps_.push_back(step);
        }
    }
}

int Inspector::longestList() const {
    int longest = std::max({tasks_.count(), looseActivities_.count(), services_.count(), connections_.count(),
                            broadcasts_.count(), providers_.count(), processes_.count()});
    for (int task = 0; task < tasks_.count(); ++task) {
        longest = std::max(longest, tasks_.value(task, "activities").value<RowModel*>()->count());
    }
    return longest;
}

void Inspector::refresh() {
    fill(std::max(longestList() + 1, newCardsAtOnce));
}

void Inspector::fill(int limit) {
    limit = std::min(limit, mostCards);
    const RecordReader reader(playback_->trace(), playback_->step(), playback_->settledStep(), *wording_, expanded_,
                              static_cast<std::size_t>(limit));
    const trace::Snapshot& now = reader.snapshot();
    auto processes = now.all(trace::EntityKind::Process);
    std::ranges::reverse(processes); // the newest is the one that the story is about
    tasks_.assign(reader.tasks());
    looseActivities_.assign(reader.cards(now.looseActivities()));
    processes_.assign(reader.cards(processes));
    systemProcesses_.assign(reader.systemProcesses());
    leftOut_ = static_cast<int>(now.all(trace::EntityKind::Task).size() + processes.size()) - tasks_.count() -
               processes_.count();
    for (const auto& [model, kind] : {std::pair(&services_, trace::EntityKind::Service),
                                      {&connections_, trace::EntityKind::Connection},
                                      {&broadcasts_, trace::EntityKind::Broadcast},
                                      {&providers_, trace::EntityKind::Provider}}) {
        const std::vector<trace::EntityId> records = now.all(kind);
        model->assign(reader.cards(records));
        leftOut_ += static_cast<int>(records.size()) - model->count();
    }
    if (limit < mostCards && longestList() == limit) {
        growth_.start();
    }

    callArguments_.assign(argumentRows());
    stack_.assign(stackRows());
    messages_.assign(messageRows(reader));
    if (treeShown_) {
        refreshTree();
    }
    if (logShown_) {
        refreshLog();
    }
    emit changed();
}

RowList Inspector::argumentRows() const {
    const trace::Trace& trace = playback_->trace();
    RowList rows;
    if (const std::string_view aidl = trace.interfaceOf(playback_->step()); !aidl.empty()) {
        rows.append({{"name", "AIDL"}, {"value", breakable(aidl)}});
    }
    for (const trace::Argument& argument : trace.argumentsOf(playback_->step())) {
        rows.append({{"name", qs(trace.texts[argument.name])}, {"value", breakable(trace.texts[argument.value])}});
    }
    return rows;
}

RowList Inspector::stackRows() const {
    const trace::Trace& trace = playback_->trace();
    RowList rows;
    for (const trace::StepId frame : trace.stackAt(playback_->step())) {
        rows.append(frameRow(*trace.methodOf(frame), frame, rows.isEmpty()));
    }
    const std::vector<trace::MethodId>& earlier = trace.threadOf(playback_->step()).earlierFrames;
    for (const trace::MethodId method : std::views::reverse(earlier)) {
        rows.append(frameRow(trace.methods[method], trace::none, false));
    }
    return rows;
}

RowList Inspector::messageRows(const RecordReader& reader) const {
    RowList rows;
    for (const trace::EntityId message : reader.snapshot().all(trace::EntityKind::Message)) {
        QStringList detail{reader.value(message, trace::Field::Process), reader.value(message, trace::Field::Thread)};
        if (const auto delay = reader.snapshot().value(message, trace::Field::Delay); !delay.empty()) {
            detail.append(wording_->text("window.inspector.delay", {{"ms", delay}}));
        }
        rows.append(entryRow(reader.value(message, trace::Field::Name), detail.join(" · "),
                             playback_->trace().history.entity(message).born, reader.isFresh(message)));
    }
    return rows;
}

void Inspector::refreshLog() {
    const trace::Trace& trace = playback_->trace();
    auto line = std::ranges::upper_bound(logSteps_, playback_->settledStep());
    const std::pair shown(std::ranges::lower_bound(logSteps_, playback_->step()) - logSteps_.begin(),
                          line - logSteps_.begin());
    if (std::exchange(logRange_, shown) == shown) {
        return; // most steps write no line
    }
    RowList rows;
    while (line != logSteps_.begin() && rows.size() < mostLogLines) {
        const trace::StepId step = *--line;
        QString title = qs(trace.labelOf(step));
        if (const auto measured = trace.measured.find(step); measured != trace.measured.end()) {
            title += " · " + wording_->text("log.line", {{"line", std::to_string(measured->second.line)}});
        } else if (!trace.measured.empty()) {
            title += " · " + wording_->text("log.pane.modelledLine");
        }
        rows.append(
            entryRow(title, breakable(trace.argumentOf(step, "text").value_or("")), step, step >= playback_->step()));
    }
    log_.assign(rows);
}

} // namespace launchscope::ui
