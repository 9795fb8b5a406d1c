#pragma once

#include "app/ui/editing/document.h"
#include "app/ui/row_model.h"
#include "core/lesson/plan.h"

namespace launchscope::ui {

/// Leads the document and the playback through a lesson. Opening another scenario ends it.
class LessonPlayer : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    Q_PROPERTY(bool active READ active NOTIFY changed)
    /// The first lesson is on offer.
    Q_PROPERTY(bool offering MEMBER offering_ NOTIFY changed)
    /// Such as "Lesson 3".
    Q_PROPERTY(QString heading MEMBER heading_ NOTIFY changed)
    Q_PROPERTY(QString title MEMBER title_ NOTIFY changed)
    Q_PROPERTY(int stopIndex READ stopIndex NOTIFY changed)
    Q_PROPERTY(int stopCount READ stopCount NOTIFY changed)
    Q_PROPERTY(QString text MEMBER text_ NOTIFY changed)
    /// Empty at a stop without one.
    Q_PROPERTY(QString question MEMBER question_ NOTIFY changed)
    /// The question is still open, so the playback goes no further than the stop.
    Q_PROPERTY(bool asking READ asking NOTIFY changed)
    /// What the student is to do on the phone, until it is done. The playback waits for that too.
    Q_PROPERTY(QString errand MEMBER errand_ NOTIFY changed)
    /// The playback is where the lesson put it, or on its way there.
    Q_PROPERTY(bool inPlace READ inPlace NOTIFY placeChanged)
    Q_PROPERTY(QString scenarioTitle MEMBER scenarioTitle_ NOTIFY changed)
    /// Holds a drawing::Pointed.
    Q_PROPERTY(QVariant pointed READ pointed NOTIFY changed)
    /// A question is open or still to come, and the rows ahead would give it away.
    Q_PROPERTY(bool futureHidden READ futureHidden NOTIFY changed)
    /// words, and once the question is closed: isRight, isChosen.
    Q_PROPERTY(launchscope::ui::RowModel* choices READ choices CONSTANT)
    /// Empty unless the user has chosen.
    Q_PROPERTY(QString verdict MEMBER verdict_ NOTIFY changed)
    Q_PROPERTY(bool choseRight MEMBER choseRight_ NOTIFY changed)
    Q_PROPERTY(QString why MEMBER why_ NOTIFY changed)
    Q_PROPERTY(bool canGoBack READ canGoBack NOTIFY changed)
    /// What `next` will do.
    Q_PROPERTY(QString nextText MEMBER nextText_ NOTIFY changed)

public:
    LessonPlayer(Document& document, Playback& playback, Notices& notices, const Wording& wording);

    /// A built-in name or a path. It goes on where the user left off. Throws scenario::InputError, and then nothing has
    /// changed.
    void start(const std::string& source);
    /// Does nothing if the offer was made at an earlier start.
    void offerOnce();

    [[nodiscard]] bool active() const { return !stops_.empty(); }
    [[nodiscard]] int stopIndex() const { return static_cast<int>(index_); }
    [[nodiscard]] int stopCount() const { return static_cast<int>(stops_.size()); }
    [[nodiscard]] bool asking() const { return quiz() != nullptr && answers_[index_] == unanswered; }
    [[nodiscard]] bool futureHidden() const;
    [[nodiscard]] bool inPlace() const {
        return active() && (glide_.isActive() || steering_ || playback_->row() == placeRow());
    }
    [[nodiscard]] const lesson::Lesson& lesson() const { return lesson_; }
    /// Nothing outside a lesson.
    [[nodiscard]] lesson::Pointing pointing() const { return active() ? stops_[index_].pointing : lesson::Pointing(); }
    [[nodiscard]] QVariant pointed() const;
    [[nodiscard]] RowModel* choices() { return &choices_; }
    [[nodiscard]] bool canGoBack() const { return active() && (index_ > 0 || answers_[0] != unanswered); }

    /// Each returns false if it is not a lesson at all. A lesson with a mistake becomes a notice.
    Q_INVOKABLE bool takeSource(const QString& source);
    Q_INVOKABLE bool takeUrl(const QUrl& url) { return url.isLocalFile() && takeSource(url.toLocalFile()); }
    Q_INVOKABLE static QString firstLesson();

    /// Closes an open question, or else goes to the next stop. After the last comes the course's next lesson.
    Q_INVOKABLE void next();
    /// Opens a closed question again, or else goes to the stop before.
    Q_INVOKABLE void back();
    Q_INVOKABLE void answer(int choice);
    Q_INVOKABLE void restart();
    /// Hears a button of the phone. Returns whether the stop asks for that one.
    bool press(const scenario::Action& action);
    /// Makes the move that was held up, whatever the document has in it.
    Q_INVOKABLE void resume();
    /// Also declines the offer. The scenario stays open.
    Q_INVOKABLE void close();

signals:
    void changed();
    void placeChanged();
    void started();
    void ended();
    /// A move needs another scenario, and the open one has changes that would be lost.
    void heldUp();

private:
    static constexpr int unanswered = -2;
    static constexpr int revealed = -1;

    [[nodiscard]] const lesson::Quiz* quiz() const;
    [[nodiscard]] bool isOpenInDocument(const lesson::PlannedStop& stop) const;
    [[nodiscard]] bool awaitsErrand() const {
        return active() && stops_[index_].errand && answers_[index_] == unanswered;
    }
    /// The stop's step, or that of its answer once that is shown.
    [[nodiscard]] trace::StepId place() const;
    [[nodiscard]] int placeRow() const { return static_cast<int>(playback_->rows().rowOf(place())); }
    /// Makes the move now, or at `resume` if it would lose changes.
    void replacingDocument(std::function<void()> move);
    void openInDocument(const lesson::PlannedStop& stop);
    /// Either way it ends at the place; a glide shows each row between.
    enum class Move : std::uint8_t { Jump, Glide };
    void goTo(std::size_t index, int answer, Move move = Move::Jump);
    void glideOn();
    void remember() const;
    void refresh();

    Document* document_;
    Playback* playback_;
    Notices* notices_;
    const Wording* wording_;
    lesson::Lesson lesson_;
    std::vector<lesson::PlannedStop> stops_;
    /// For each stop: a choice, `unanswered` or `revealed`.
    std::vector<int> answers_;
    std::size_t index_ = 0;
    /// The player itself is changing the document or the playback.
    bool steering_ = false;
    QTimer glide_;
    std::function<void()> heldMove_;
    bool offering_ = false;
    QString heading_;
    QString title_;
    QString scenarioTitle_;
    QString errand_;
    QString text_;
    QString question_;
    RowModel choices_;
    QString verdict_;
    bool choseRight_ = false;
    QString why_;
    QString nextText_;
};

} // namespace launchscope::ui
