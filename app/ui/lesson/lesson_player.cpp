#include "app/ui/lesson/lesson_player.h"

#include "app/ui/conversions.h"
#include "app/ui/lesson/lesson_progress.h"
#include "core/drawing/canvas.h"
#include "core/lesson/library.h"
#include "core/scenario/input_error.h"

#include <QFileInfo>
#include <QScopedValueRollback>
#include <QSettings>

namespace launchscope::ui {

namespace {

constexpr auto lessonOfferedKey = "lessonOffered";

// A glide takes about two seconds, unless its rows would then pass too quickly to be seen, or crawl.
constexpr int glideMs = 2000;
constexpr int briefestRowMs = 30;
constexpr int longestRowMs = 350;

} // namespace

LessonPlayer::LessonPlayer(Document& document, Playback& playback, Notices& notices, const Wording& wording)
    : document_(&document), playback_(&playback), notices_(&notices), wording_(&wording) {
    connect(wording_, &Wording::changed, this, &LessonPlayer::refresh);
    connect(&glide_, &QTimer::timeout, this, &LessonPlayer::glideOn);
    connect(this, &LessonPlayer::changed, this, &LessonPlayer::placeChanged);
    connect(playback_, &Playback::moved, this, [this] {
        if (!steering_ && active()) {
            glide_.stop();
            emit placeChanged();
        }
    });
    connect(document_, &Document::changed, this, &LessonPlayer::changed);
    connect(document_, &Document::opened, this, [this] {
        if (!steering_) {
            close();
        }
    });
}

void LessonPlayer::start(const std::string& source) {
    lesson::Lesson loaded = lesson::loadLesson(source);
    stops_ = lesson::planOf(loaded);
    lesson_ = std::move(loaded);
    answers_.assign(stops_.size(), unanswered);
    heldMove_ = nullptr;
    index_ = LessonProgress::of(lesson_.origin).stop;
    index_ = index_ < stops_.size() ? index_ : 0; // the file may have changed since
    std::fill_n(answers_.begin(), index_, revealed);
    offering_ = false;
    QSettings().setValue(lessonOfferedKey, true);
    emit started();
    openInDocument(stops_[index_]);
    goTo(index_, unanswered);
    if (!lesson_.notes.messages.empty()) {
        notices_->inform(qs(lesson_.notes.in(wording_->language()).front()));
    }
}

void LessonPlayer::offerOnce() {
    QSettings settings;
    offering_ = !settings.value(lessonOfferedKey).toBool();
    settings.setValue(lessonOfferedKey, true);
    emit changed();
}

bool LessonPlayer::futureHidden() const {
    if (!active() || !isOpenInDocument(stops_[index_])) {
        return false;
    }
    return asking() || awaitsErrand() || stops_[index_].spoilsLater;
}

bool LessonPlayer::takeSource(const QString& source) {
    if (!lesson::isLesson(source.toStdString())) {
        return false;
    }
    try {
        start(source.toStdString());
    } catch (const scenario::InputError& error) {
        notices_->report(text::wordsOf(error));
    }
    return true;
}

QString LessonPlayer::firstLesson() {
    return qs(lesson::builtInNames().front());
}

void LessonPlayer::next() {
    if (asking()) {
        goTo(index_, revealed, Move::Glide);
    } else if (index_ + 1 < stops_.size()) {
        goTo(index_ + 1, unanswered, awaitsErrand() ? Move::Glide : Move::Jump);
    } else if (awaitsErrand()) {
        goTo(index_, revealed);
        playback_->play();
    } else if (const std::string following = lesson::lessonAfter(lesson_.origin); following.empty()) {
        close();
    } else {
        replacingDocument([this, following] { start(following); });
    }
}

void LessonPlayer::back() {
    if (active() && answers_[index_] != unanswered) {
        goTo(index_, unanswered);
    } else if (index_ > 0) {
        goTo(index_ - 1, stops_[index_ - 1].quiz ? answers_[index_ - 1] : unanswered);
    }
}

void LessonPlayer::answer(int choice) {
    if (asking() && choice >= 0 && choice < choices_.count()) {
        goTo(index_, choice, Move::Glide);
    }
}

void LessonPlayer::restart() {
    if (active()) {
        std::ranges::fill(answers_, unanswered);
        goTo(0, unanswered);
    }
}

bool LessonPlayer::press(const scenario::Action& action) {
    if (!awaitsErrand()) {
        return false;
    }
    const std::optional<lesson::Errand>& wanted = stops_[index_].errand;
    if (wanted && wanted->kind == action.kind && wanted->target == action.target) {
        next();
        return true;
    }
    choseRight_ = false;
    verdict_ = wording_->text("lesson.missed");
    emit changed();
    return false;
}

void LessonPlayer::close() {
    lesson_ = {};
    stops_.clear();
    heldMove_ = nullptr;
    index_ = 0;
    offering_ = false;
    glide_.stop();
    playback_->setHorizon(trace::none);
    emit ended();
    refresh();
}

const lesson::Quiz* LessonPlayer::quiz() const {
    if (!active()) {
        return nullptr;
    }
    const std::optional<lesson::Quiz>& asked = stops_[index_].quiz;
    return asked ? &*asked : nullptr;
}

bool LessonPlayer::isOpenInDocument(const lesson::PlannedStop& stop) const {
    const auto whatRuns = [](const scenario::Scenario& of) {
        return std::tie(of.device, of.apps, of.faults, of.steps);
    };
    return document_->release() == stop.release && whatRuns(document_->scenario()) == whatRuns(*stop.scenario);
}

trace::StepId LessonPlayer::place() const {
    const lesson::PlannedStop& stop = stops_[index_];
    return stop.quiz && answers_[index_] != unanswered ? stop.quiz->step : stop.step;
}

QVariant LessonPlayer::pointed() const {
    const lesson::Pointing at = pointing();
    return QVariant::fromValue(drawing::Pointed{.lane = at.lane, .step = at.step});
}

void LessonPlayer::replacingDocument(std::function<void()> move) {
    heldMove_ = std::move(move);
    if (document_->atRisk()) {
        emit heldUp();
    } else {
        resume();
    }
}

void LessonPlayer::resume() {
    if (const std::function<void()> move = std::exchange(heldMove_, nullptr)) {
        move();
    }
}

void LessonPlayer::openInDocument(const lesson::PlannedStop& stop) {
    const QScopedValueRollback steering(steering_, true);
    scenario::Scenario shown = *stop.scenario;
    if (shown.origin == lesson_.origin) {
        // Otherwise Save would replace the lesson's file with the scenario that is written in it.
        shown.origin = QFileInfo(qs(lesson_.origin)).completeBaseName().toStdString() + "-scenario";
        shown.title = shown.title.empty() ? lesson_.title.in(wording_->language()) : shown.title;
    }
    document_->start(shown, stop.release);
}

void LessonPlayer::goTo(std::size_t index, int answer, Move move) {
    const lesson::PlannedStop& stop = stops_[index];
    if (!isOpenInDocument(stop)) {
        replacingDocument([this, index, answer] {
            openInDocument(stops_[index]);
            goTo(index, answer);
        });
        return;
    }
    index_ = index;
    answers_[index] = answer;
    glide_.stop();
    {
        const QScopedValueRollback steering(steering_, true);
        playback_->pause();
        playback_->setHorizon(trace::none);
        playback_->setView(stop.view);
        playback_->setLayers(stop.layers);
        const int row = playback_->row();
        playback_->revealStep(static_cast<int>(place()));
        if (const int rows = placeRow() - row; move == Move::Glide && rows > 1) {
            playback_->seekRow(row + 1);
            glide_.start(std::clamp(glideMs / rows, briefestRowMs, longestRowMs));
        }
        playback_->setHorizon(asking() || awaitsErrand() ? stop.step : trace::none);
    }
    remember();
    refresh();
}

void LessonPlayer::glideOn() {
    const QScopedValueRollback steering(steering_, true);
    playback_->seekRow(playback_->row() + 1);
    if (playback_->row() >= placeRow()) {
        glide_.stop();
        playback_->seekStep(static_cast<int>(place()));
    }
}

void LessonPlayer::remember() const {
    const bool atEnd = index_ + 1 == stops_.size() && !asking();
    LessonProgress{.stop = atEnd ? 0 : index_, .finished = atEnd || LessonProgress::of(lesson_.origin).finished}.store(
        lesson_.origin);
}

void LessonPlayer::refresh() {
    const auto words = [&](const lesson::Words& both) { return qs(both.in(wording_->language())); };
    heading_ = title_ = scenarioTitle_ = text_ = errand_ = question_ = verdict_ = why_ = QString();
    if (active()) {
        const lesson::PlannedStop& stop = stops_[index_];
        heading_ = words(lesson::headingOf(lesson_));
        title_ = words(lesson::titleOf(lesson_));
        scenarioTitle_ = words(lesson::scenarioTitleOf(lesson_, stop, futureHidden()));
        text_ = words(stop.text);
        errand_ = stop.errand && awaitsErrand() ? words(stop.errand->prompt) : QString();
    }
    RowList rows;
    if (const lesson::Quiz* asked = quiz()) {
        const int chosen = answers_[index_];
        const int right = static_cast<int>(asked->right);
        question_ = words(asked->question);
        for (const lesson::Words& choice : asked->choices) {
            rows.append({{"words", words(choice)},
                         {"isRight", !asking() && rows.size() == right},
                         {"isChosen", rows.size() == chosen}});
        }
        choseRight_ = chosen == right;
        if (chosen >= 0) {
            verdict_ = wording_->text(choseRight_ ? "lesson.right" : "lesson.wrong");
        }
        why_ = asking() ? QString() : words(asked->why);
    }
    choices_.assign(rows);
    if (asking() || awaitsErrand()) {
        nextText_ = wording_->text(asking() ? "lesson.reveal" : "lesson.doIt");
    } else if (index_ + 1 < stops_.size()) {
        nextText_ = wording_->text("lesson.next");
    } else {
        nextText_ = wording_->text(lesson::lessonAfter(lesson_.origin).empty() ? "lesson.finish" : "lesson.nextLesson");
    }
    emit changed();
}

} // namespace launchscope::ui
