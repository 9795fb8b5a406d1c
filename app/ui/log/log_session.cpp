#include "app/ui/log/log_session.h"

#include "app/ui/conversions.h"
#include "app/ui/log/log_rows.h"
#include "core/scenario/input_error.h"
#include "core/text/narrator.h"
#include "core/timings/flow.h"
#include "core/timings/summary.h"

#include <QFileInfo>

#include <algorithm>

namespace launchscope::ui {

namespace {

bool runsAs(scenario::Scenario scenario, const scenario::Scenario& flow) {
    scenario.bookmarks.clear();
    return scenario == flow;
}

} // namespace

template <typename Use>
auto LogSession::withEntry(int index, Use use) const {
    const auto at = static_cast<std::size_t>(index);
    return at < log_->boots.size() ? use(log_->boots[at]) : use(log_->launches.at(at - log_->boots.size()));
}

LogSession::LogSession(Document& document, Playback& playback, Notices& notices, const Wording& wording)
    : document_(&document), playback_(&playback), notices_(&notices), wording_(&wording) {
    connect(&loader_, &LogLoader::changed, this, &LogSession::changed);
    connect(&loader_, &LogLoader::loaded, this, &LogSession::takeLoaded);
    connect(&loader_, &LogLoader::failed, notices_, &Notices::report);
    connect(document_, &Document::logChosen, this, [this](const QString& file) { open(file); });
    connect(document_, &Document::changed, this, &LogSession::followDocument);
    connect(playback_, &Transport::rowsChanged, this, &LogSession::followDocument);
    connect(document_, &Document::opened, this, [this] {
        if (active() && document_->scenario() != scenario_) {
            close();
        }
    });
    connect(wording_, &Wording::changed, this, [this] {
        if (const int count = rowCount({}); count > 0) {
            emit dataChanged(index(0), index(count - 1));
        }
        describeCurrent();
    });
}

void LogSession::open(const QString& file, std::optional<int> release) {
    setLog(nullptr);
    file_ = file;
    override_ = release;
    scenario_ = document_->scenario();
    notices_->dismiss();
    loader_.start(file);
}

void LogSession::close() {
    loader_.cancel();
    setLog(nullptr);
}

void LogSession::setLog(SharedLog log) {
    beginResetModel();
    log_ = std::move(log);
    current_ = -1;
    steps_.clear();
    endResetModel();
    describeCurrent();
}

void LogSession::takeLoaded(const SharedLog& log) {
    setLog(log);
    if (rowCount({}) == 0) {
        // An empty list beside the lanes would make them pass for the log's.
        notices_->fail(wording_->text("log.pane.empty", {{"file", fileName().toStdString()},
                                                         {"remarks", remarks().toStdString()},
                                                         {"title", document_->title().toStdString()}}));
        close();
    } else if (document_->scenario() == scenario_) {
        show(0);
    }
}

void LogSession::show(int index) {
    if (index < 0 || index >= rowCount({})) {
        return;
    }
    current_ = index;
    steps_.clear();
    scenario_ = withEntry(index, [](const auto& entry) { return timings::scenarioFor(entry); });
    scenario_.notes.files = {file_.toStdString()};
    Document::Runner runner = withEntry(index, [this](const auto& entry) -> Document::Runner {
        return [entry, flow = scenario_](const scenario::Scenario& scenario, int release) {
            return runsAs(scenario, flow) ? std::optional(timings::measuredRun(entry, release)) : std::nullopt;
        };
    });
    try {
        document_->start(scenario_, timings::chooseRelease(log_->release, override_).modelled, std::move(runner));
    } catch (const scenario::InputError& error) {
        notices_->report(text::wordsOf(error));
        followDocument();
    }
    if (!steps_.empty()) {
        // Coming from the end, the lanes scroll until the launch begins at their top.
        playback_->seekStep(static_cast<int>(playback_->trace().size() - 1));
        const trace::StepId first = std::ranges::min(steps_);
        playback_->seekStep(static_cast<int>(first == trace::none ? playback_->trace().actions.back() : first));
    }
}

void LogSession::followDocument() {
    if (current_ < 0) {
        return;
    }
    steps_.clear();
    if (runsAs(document_->scenario(), scenario_)) {
        if (document_->release() != timings::chooseRelease(log_->release, override_).modelled) {
            const bool inferred = document_->release() == timings::chooseRelease(log_->release, {}).modelled;
            override_ = inferred ? std::nullopt : std::optional(document_->release());
        }
        steps_ = withEntry(current_, [this](const auto& entry) { return timings::stepsOf(entry, playback_->trace()); });
    }
    describeCurrent();
}

void LogSession::describeCurrent() {
    if (steps_.empty()) {
        chart_.assign({});
        stamps_.assign({});
        caveats_ = current_ < 0 ? QString() : wording_->text("log.pane.detached");
    } else {
        withEntry(current_, [this](const auto& entry) {
            chart_.assign(chartRows(entry, steps_, *wording_));
            RowList stamps = stampRows(entry, steps_, *wording_);
            stamps.removeIf([this](const Row& stamp) { // it is folded away, or on a hidden lane
                const trace::StepId step = stamp["step"].toUInt();
                return playback_->stepAt(static_cast<int>(playback_->rows().rowOf(step))) != step;
            });
            stamps_.assign(stamps);
            QStringList caveats = caveatsOn(entry, steps_, *wording_);
            if (!showsBoot()) { // the heading that says this may be scrolled out of view
                caveats.prepend(qs(text::Narrator(playback_->trace(), wording_->language())
                                       .caption(playback_->trace().actions.back())));
            }
            caveats_ = caveats.join(u'\n');
        });
    }
    emit changed();
}

QString LogSession::fileName() const {
    return QFileInfo(file_).fileName();
}

QString LogSession::release() const {
    return log_ ? qs(describe(timings::chooseRelease(log_->release, override_), wording_->catalog())) : QString();
}

QString LogSession::remarks() const {
    QStringList lines;
    for (const std::string& remark :
         log_ ? timings::remarksOn(*log_, wording_->catalog()) : std::vector<std::string>()) {
        lines.append(qs(remark));
    }
    return lines.join(u'\n');
}

bool LogSession::showsBoot() const {
    return log_ && static_cast<std::size_t>(current_) < log_->boots.size();
}

int LogSession::firstStep() const {
    return steps_.empty() ? 0 : static_cast<int>(playback_->trace().actions.back());
}

QString LogSession::chartTitle() const {
    return wording_->text(showsBoot() ? "log.pane.bootChart" : "log.pane.chart");
}

int LogSession::rowCount(const QModelIndex& parent) const {
    return log_ && !parent.isValid() ? static_cast<int>(log_->boots.size() + log_->launches.size()) : 0;
}

QVariant LogSession::data(const QModelIndex& index, int role) const {
    if (!checkIndex(index, CheckIndexOption::IndexIsValid)) {
        return {};
    }
    const Row row = withEntry(index.row(), [this](const auto& entry) { return listRow(entry, *wording_); });
    return row.value(QString::fromLatin1(roleNames().value(role)));
}

QHash<int, QByteArray> LogSession::roleNames() const {
    return {{Qt::UserRole, "title"},
            {Qt::UserRole + 1, "subtitle"},
            {Qt::UserRole + 2, "kind"},
            {Qt::UserRole + 3, "result"}};
}

} // namespace launchscope::ui
