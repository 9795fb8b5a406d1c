#include "app/ui/lesson/lesson_player.h"

#include "app/ui/conversions.h"
#include "core/lesson/library.h"
#include "core/scenario/input_error.h"

#include <QFileInfo>
#include <QScopedValueRollback>
#include <QSettings>

namespace launchscope::ui {

namespace {

constexpr auto lessonOfferedKey = "lessonOffered";

/// From 1; 0 for a file.
std::size_t numberInCourse(const std::string& origin) {
    const std::vector<std::string> names = lesson::builtInNames();
    const auto found = std::ranges::find(names, origin);
    return found == names.end() ? 0 : static_cast<std::size_t>(found - names.begin()) + 1;
}

} // namespace

LessonPlayer::LessonPlayer(Document& document, Playback& playback, Notices& notices, const Wording& wording)
    : document_(&document), playback_(&playback), notices_(&notices), wording_(&wording) {
    connect(wording_, &Wording::changed, this, &LessonPlayer::refresh);
    connect(playback_, &Playback::moved, this, &LessonPlayer::holdBackFuture);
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
    index_ = 0;
    offering_ = false;
    QSettings().setValue(lessonOfferedKey, true);
    emit started();
    openInDocument(stops_.front());
    goTo(0, unanswered);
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
    return asking() || std::ranges::any_of(std::span(stops_).subspan(index_ + 1), [&](const lesson::PlannedStop& stop) {
               return stop.quiz && isOpenInDocument(stop);
           });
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
        goTo(index_, revealed);
    } else if (index_ + 1 < stops_.size()) {
        goTo(index_ + 1, unanswered);
    } else if (const std::string following = followingLesson(); following.empty()) {
        close();
    } else {
        replacingDocument([this, following] { start(following); });
    }
}

void LessonPlayer::back() {
    if (quiz() != nullptr && !asking()) {
        goTo(index_, unanswered);
    } else if (index_ > 0) {
        goTo(index_ - 1, answers_[index_ - 1]);
    }
}

void LessonPlayer::answer(int choice) {
    if (asking() && choice >= 0 && choice < choices_.count()) {
        goTo(index_, choice);
    }
}

void LessonPlayer::close() {
    lesson_ = {};
    stops_.clear();
    heldMove_ = nullptr;
    index_ = 0;
    offering_ = false;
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

std::string LessonPlayer::followingLesson() const {
    const std::vector<std::string> names = lesson::builtInNames();
    const std::size_t number = numberInCourse(lesson_.origin);
    return number > 0 && number < names.size() ? names[number] : std::string();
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

void LessonPlayer::goTo(std::size_t index, int answer) {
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
    const QScopedValueRollback steering(steering_, true);
    playback_->setDetail(static_cast<int>(stop.detail));
    playback_->revealStep(static_cast<int>(stop.quiz && answer != unanswered ? stop.quiz->step : stop.step));
    refresh();
}

void LessonPlayer::holdBackFuture() {
    if (!steering_ && asking() && playback_->step() > stops_[index_].step && isOpenInDocument(stops_[index_])) {
        const QScopedValueRollback steering(steering_, true);
        playback_->seekStep(static_cast<int>(stops_[index_].step));
    }
}

void LessonPlayer::refresh() {
    const auto words = [&](const lesson::Words& both) { return qs(both.in(wording_->language())); };
    const std::size_t number = numberInCourse(lesson_.origin);
    heading_ = wording_->text(number == 0 ? "lesson.heading" : "lesson.numbered", {{"number", std::to_string(number)}});
    title_ = lesson_.title.empty() ? QFileInfo(qs(lesson_.origin)).fileName() : words(lesson_.title);
    text_ = active() ? words(stops_[index_].text) : QString();
    question_ = verdict_ = why_ = QString();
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
    if (asking()) {
        nextText_ = wording_->text("lesson.reveal");
    } else if (index_ + 1 < stops_.size()) {
        nextText_ = wording_->text("lesson.next");
    } else {
        nextText_ = wording_->text(followingLesson().empty() ? "lesson.finish" : "lesson.nextLesson");
    }
    emit changed();
}

} // namespace launchscope::ui
