#include "app/ui/editing/document.h"

#include "app/ui/conversions.h"
#include "app/ui/editing/refusal.h"
#include "app/ui/stepping/place.h"
#include "core/android/engine.h"
#include "core/files/write.h"
#include "core/logcat/reader.h"
#include "core/scenario/checks.h"
#include "core/scenario/input_error.h"
#include "core/scenario/library.h"
#include "core/scenario/reader.h"
#include "core/scenario/source_file.h"
#include "core/scenario/writer.h"
#include "core/text/narrator.h"

#include <QFileInfo>

#include <algorithm>
#include <ranges>

namespace launchscope::ui {

namespace {

constexpr std::size_t mostUndoSteps = 200;

bool isBuiltIn(const std::string& name) {
    const std::vector<std::string> names = scenario::builtInNames();
    return std::ranges::find(names, name) != names.end();
}

/// The scenario's own, else the one that the user is on, else the newest that can run it.
int releaseToOpen(const scenario::Scenario& scenario, int current) {
    if (!scenario.android) {
        try {
            android::run(scenario, current);
            return current;
        } catch (const scenario::InputError&) {
            return android::releaseFor(scenario, std::nullopt);
        }
    }
    return *scenario.android;
}

trace::Trace traceOf(const scenario::Scenario& scenario, int release, const Document::Runner& runner) {
    std::optional<trace::Trace> own = runner ? runner(scenario, release) : std::nullopt;
    return own ? std::move(*own) : android::run(scenario, release);
}

/// What the reader has noted, with the file's bare name. The window asks for a package, and so needs no advice on it.
QStringList remarksOn(const scenario::Scenario& scenario, const QString& file, text::Language language) {
    constexpr qsizetype mostRemarks = 4;
    QStringList remarks;
    for (const std::string& note : scenario.notes.in(language)) {
        if (!scenario.notes.packageAssumed || note.find("--package") == std::string::npos) {
            remarks.append(file.isEmpty() ? qs(note)
                                          : qs(note).replace(qs(scenario.origin), QFileInfo(file).fileName()));
        }
    }
    if (const qsizetype rest = remarks.size() - mostRemarks; rest > 1) {
        remarks.resize(mostRemarks);
        remarks.append(
            qs(text::Catalog::of(language).text("window.file.moreRemarks", {{"count", std::to_string(rest)}})));
    }
    return remarks;
}

/// How many of the scenario's steps stay when the user acts at the playback's row.
std::size_t actionsKeptAt(const Playback& playback, const scenario::Scenario& scenario) {
    const trace::Trace& trace = playback.trace();
    const std::size_t action = trace.actionOf(playback.step());
    const bool notBegun = playback.step() == trace.actions[action] &&
                          playback.settledStep() < trace.lastStepOfAction(action) &&
                          scenario.steps[action].kind != scenario::ActionKind::Boot;
    return notBegun ? action : action + 1;
}

} // namespace

Document::Document(Playback& playback, Notices& notices, const Wording& wording)
    : playback_(&playback), notices_(&notices), wording_(&wording) {
    connect(&watch_, &FileWatch::changed, this, &Document::reload);
    connect(this, &Document::changed, this, &Document::titleChanged);
    connect(wording_, &Wording::changed, this, &Document::titleChanged);
}

QString Document::title() const {
    if (const auto builtIn = wording_->catalog().find("scenario." + scenario().origin); builtIn && file_.isEmpty()) {
        return qs(*builtIn);
    }
    if (!scenario().title.empty()) {
        return qs(scenario().title).simplified();
    }
    return QFileInfo(file_.isEmpty() ? qs(scenario().origin) : file_).fileName();
}

QString Document::baseName() const {
    return QFileInfo(file_.isEmpty() ? qs(scenario().origin) : file_).completeBaseName();
}

bool Document::hasFile() const {
    return file_.endsWith(".yaml", Qt::CaseInsensitive) || file_.endsWith(".yml", Qt::CaseInsensitive);
}

const scenario::Scenario* Document::beforeLastEdit() const {
    const scenario::Scenario& now = scenario();
    for (const Version& version : std::views::reverse(past_)) {
        const scenario::Scenario& then = version.scenario;
        if (std::tie(then.device, then.apps, then.faults, then.steps) !=
            std::tie(now.device, now.apps, now.faults, now.steps)) {
            return &then;
        }
    }
    return nullptr;
}

std::vector<std::filesystem::path> Document::inputs() const {
    std::vector<std::filesystem::path> files(scenario().notes.files.begin(), scenario().notes.files.end());
    files.push_back(pathOf(file_));
    return files;
}

trace::Trace Document::run(const scenario::Scenario& scenario, int release) const {
    return traceOf(scenario, release, runner_);
}

bool Document::canRun(int release) const {
    return (runner_ && runner_(scenario(), release)) || android::canRun(scenario(), release);
}

void Document::start(const scenario::Scenario& scenario, int release, Runner runner) {
    trace::Trace trace = traceOf(scenario, release, runner);
    runner_ = std::move(runner);
    const QFileInfo origin(qs(scenario.origin));
    file_ = !isBuiltIn(scenario.origin) && origin.isFile() ? origin.absoluteFilePath() : QString();
    watch_.follow(file_);
    saved_ = scenario;
    editsDisplaced_ = false;
    past_.clear();
    future_.clear();
    show({.scenario = scenario, .release = release}, std::move(trace), 0);
    QStringList remarks = remarksOn(scenario, file_, wording_->language());
    notices_->inform((remarks << notices_->text()).join(u'\n').trimmed());
    emit opened();
}

bool Document::resume(const scenario::Scenario& draft, int release) {
    try {
        const scenario::Scenario original = scenario::loadScenario(draft.origin, draft.notes.package);
        start(original, releaseToOpen(original, release));
    } catch (const scenario::InputError&) {
        return attempt([&] {
            start(draft, release);
            saved_ = {};
            emit changed();
        });
    }
    scenario::Scenario edited = draft;
    edited.notes = saved_.notes;
    edited.android = saved_.android;
    saved_.notes.packageAssumed = false; // the draft has the user's answer
    return attempt([&] { changeInPlace({.scenario = edited, .release = release}); });
}

bool Document::openAsPackage(const QString& package) {
    return attempt(
        [&] { start(scenario::loadScenario(file_.toStdString(), package.trimmed().toStdString()), release()); });
}

bool Document::savingLosesText() const {
    try {
        scenario::Notes ignored;
        const std::string text = scenario::readSourceFile(file_.toStdString(), ignored);
        const scenario::Scenario onDisk = scenario::parseScenario(text, file_.toStdString());
        // A # that belongs to a value is written again, and any other began a comment.
        return std::ranges::count(text, '#') > std::ranges::count(scenario::toYaml(onDisk), '#') ||
               !onDisk.notes.files.empty();
    } catch (const scenario::InputError&) {
        return QFileInfo(file_).size() > 0; // someone is in the middle of editing it
    }
}

bool Document::open(const QString& source) {
    if (!isBuiltIn(source.toStdString()) && logcat::looksLikeLog(pathOf(source))) {
        emit logChosen(source);
        return true;
    }
    return attempt([&] {
        const scenario::Scenario loaded = scenario::loadScenario(source.toStdString());
        start(loaded, releaseToOpen(loaded, release()));
    });
}

bool Document::openUrl(const QUrl& url) {
    if (!url.isLocalFile()) {
        notices_->fail(wording_->text("window.file.notLocal", {{"url", url.toDisplayString().toStdString()}}));
        return false;
    }
    return open(url.toLocalFile());
}

bool Document::save() {
    return hasFile() && saveAs(QUrl::fromLocalFile(file_));
}

bool Document::saveAs(const QUrl& url) {
    return attempt([&] {
        const QString file = url.toLocalFile();
        scenario::Scenario written = scenario();
        written.android = release();
        files::writeFile(pathOf(file), scenario::toYaml(written));
        now_.scenario.notes.package.clear();
        now_.scenario.notes.packageAssumed = false;
        saved_ = scenario();
        editsDisplaced_ = false;
        file_ = file;
        watch_.follow(file_);
        notices_->inform(wording_->text("window.file.saved", {{"file", file.toStdString()}}));
        emit changed();
    });
}

void Document::reload() {
    attempt([&] {
        const scenario::Scenario loaded = scenario::loadScenario(file_.toStdString(), saved_.notes.package);
        const bool hadEdits = modified();
        const int wanted = loaded.android == saved_.android ? release() : releaseToOpen(loaded, release());
        if (loaded == saved_) {
            return;
        }
        changeInPlace({.scenario = loaded, .release = wanted});
        saved_ = loaded;
        editsDisplaced_ = editsDisplaced_ || hadEdits;
        if (notices_->text().isEmpty()) {
            notices_->inform(wording_->text(hadEdits ? "window.file.reloadedOverEdits" : "window.file.reloaded"));
        }
        emit changed();
    });
}

bool Document::setRelease(int release) {
    return release == now_.release || attempt([&] { changeInPlace({.scenario = scenario(), .release = release}); });
}

bool Document::edit(const scenario::Scenario& scenario) {
    return scenario == now_.scenario || attemptEdit(scenario, [&] {
               checkThatItReopens(scenario);
               changeInPlace({.scenario = scenario, .release = release()});
               mentionLostBookmarks();
           });
}

bool Document::act(const scenario::Action& action) {
    Version next = now_;
    const std::size_t kept = actionsKeptAt(*playback_, scenario());
    const std::size_t dropped = scenario().steps.size() - kept;
    if (dropped > 0 && scenario().steps[kept] == action) {
        playback_->seekStep(static_cast<int>(playback_->trace().actions[kept]));
        playback_->play();
        return true;
    }
    if (kept >= scenario::maxSteps) {
        notices_->fail(wording_->text("window.device.tooMany", {{"count", std::to_string(scenario::maxSteps)}}));
        return false;
    }
    next.scenario.steps.resize(kept);
    next.scenario.steps.push_back(action);
    std::erase_if(next.scenario.bookmarks,
                  [&](const scenario::Bookmark& mark) { return std::cmp_greater(mark.step, kept); });
    const auto toNewAction = [](const trace::Trace& trace) { return trace.actions.back(); };
    if (!attemptEdit(next.scenario, [&] {
            scenario::checkStep(action, scenario().origin);
            change(next, toNewAction);
        })) {
        return false;
    }
    if (dropped > 0 && notices_->text().isEmpty()) {
        notices_->inform(wording_->text("window.device.branched"));
    }
    mentionLostBookmarks();
    playback_->play();
    return true;
}

bool Document::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const text::Error& error) {
        notices_->report(text::wordsOf(error));
    } catch (const std::bad_alloc& error) {
        notices_->report(text::wordsOf(error));
    }
    return false;
}

bool Document::attemptEdit(const scenario::Scenario& edited, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const scenario::InputError& error) {
        notices_->fail(refusalOf(error, edited, *wording_));
        return false;
    }
}

void Document::mentionLostBookmarks() {
    const scenario::Scenario& before = past_.back().scenario;
    if (before.bookmarks.size() > scenario().bookmarks.size() && before.steps != scenario().steps) {
        notices_->inform((notices_->text() + u' ' + wording_->text("window.bookmarks.lost")).trimmed());
    }
}

void Document::changeInPlace(Version next) {
    change(std::move(next), [this](const trace::Trace& trace) {
        // Someone who is looking at the outcome wants to see the new outcome.
        return playback_->atEnd() ? trace.size() - 1 : samePlace(playback_->trace(), playback_->step(), trace);
    });
}

void Document::change(Version next, const Locator& locate) {
    trace::Trace trace = run(next.scenario, next.release);
    const trace::StepId step = locate(trace);
    if (past_.size() == mostUndoSteps) {
        past_.erase(past_.begin());
    }
    past_.push_back(current());
    future_.clear();
    show(std::move(next), std::move(trace), step);
}

void Document::travel(std::vector<Version>& from, std::vector<Version>& to) {
    if (from.empty()) {
        return;
    }
    editsDisplaced_ = false; // the user has gone back for them
    to.push_back(current());
    const Version next = std::move(from.back());
    from.pop_back();
    show(next, run(next.scenario, next.release), next.step); // it ran before, so it cannot fail
}

Document::Version Document::current() const {
    return {.scenario = scenario(), .release = release(), .step = playback_->step()};
}

void Document::show(Version next, trace::Trace trace, trace::StepId step) {
    QStringList warnings;
    constexpr std::size_t mostWarnings = 3;
    for (const trace::Warning& warning :
         std::span(trace.warnings).last(std::min(trace.warnings.size(), mostWarnings))) {
        warnings.append(
            wording_->text("window.warning", {{"step", std::to_string(warning.action + 1)},
                                              {"message", text::wordsOf(warning).in(wording_->language())}}));
    }
    now_ = std::move(next);
    notices_->inform(warnings.join(u'\n'));
    playback_->load(std::make_shared<const trace::Trace>(std::move(trace)), step);
    emit changed();
}

} // namespace launchscope::ui
