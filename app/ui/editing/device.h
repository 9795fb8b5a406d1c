#pragma once

#include "app/ui/editing/document.h"
#include "app/ui/editing/installed_apps.h"
#include "app/ui/row_model.h"

namespace launchscope::ui {

/// What the device's screen shows at the current row, and what the user can do to it.
class Device : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// As scene::Screen::kind.
    Q_PROPERTY(QString screen READ screen NOTIFY changed)
    Q_PROPERTY(bool booted READ booted NOTIFY changed)
    Q_PROPERTY(bool landscape MEMBER landscape_ NOTIFY changed)
    /// What the system's dialog says; empty if none shows.
    Q_PROPERTY(QString dialog MEMBER dialog_ NOTIFY changed)
    Q_PROPERTY(QList<QString> dialogButtons MEMBER dialogButtons_ NOTIFY changed)
    /// Of the component on the screen.
    Q_PROPERTY(QString appLabel MEMBER appLabel_ NOTIFY changed)
    Q_PROPERTY(QString activity READ activity NOTIFY changed)
    Q_PROPERTY(int hue MEMBER hue_ NOTIFY changed)
    Q_PROPERTY(QString toast MEMBER toast_ NOTIFY changed)
    /// The boot phase and, once that is over, the user's state.
    Q_PROPERTY(QString bootProgress MEMBER bootProgress_ NOTIFY changed)
    /// A heading: the kind of start, if one is under way or done.
    Q_PROPERTY(QString status MEMBER status_ NOTIFY changed)
    /// A lesson hears what is pressed, and the scenario stays as it is.
    Q_PROPERTY(bool guided READ guided NOTIFY changed)
    /// Lists of tiles: target, label, detail, hue.
    Q_PROPERTY(launchscope::ui::RowModel* icons READ icons CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* recentTasks READ recentTasks CONSTANT)
    Q_PROPERTY(launchscope::ui::RowModel* choices READ choices CONSTANT)
    /// For the start form.
    Q_PROPERTY(QList<QString> activities READ activities NOTIFY changed)
    Q_PROPERTY(QList<QString> services READ services NOTIFY changed)
    /// Those that could call although they are not resumed, front first.
    Q_PROPERTY(QList<QString> backgroundActivities READ backgroundActivities NOTIFY changed)
    Q_PROPERTY(QList<QString> flagNames READ flagNames CONSTANT)
    Q_PROPERTY(QList<QString> callers READ callers CONSTANT)

public:
    Device(Document& document, Playback& playback, const Wording& wording);

    /// It says whether it took the action.
    using Guide = std::function<bool(const scenario::Action&)>;
    void setGuide(Guide guide);
    [[nodiscard]] bool guided() const { return guide_ != nullptr; }

    [[nodiscard]] QString screen() const { return screen_; }
    [[nodiscard]] bool booted() const { return screen_ != u"off" && screen_ != u"bootAnimation"; }
    [[nodiscard]] QString activity() const;
    [[nodiscard]] RowModel* icons() { return &icons_; }
    [[nodiscard]] RowModel* recentTasks() { return &recentTasks_; }
    [[nodiscard]] RowModel* choices() { return &choices_; }
    [[nodiscard]] QStringList activities() const;
    [[nodiscard]] QStringList services() const;
    [[nodiscard]] QStringList backgroundActivities() const;
    [[nodiscard]] static QStringList flagNames();
    [[nodiscard]] static QStringList callers();

    /// `kind` is spelt as in a scenario file: tap, home, back, kill and so on. A broadcast's target is a receiver or
    /// an action. `caller` is one of `callers` or of `backgroundActivities`.
    Q_INVOKABLE bool perform(const QString& kind, const QString& target = {}, const QString& caller = {});
    /// What a step of that kind could name, the likeliest first.
    Q_INVOKABLE QList<QString> targetsFor(const QString& kind) const;
    /// An empty component makes the intent implicit.
    Q_INVOKABLE bool start(const QString& component, const QString& action, const QString& data,
                           const QStringList& flags, bool forResult, const QString& caller);
    /// Keeps the screen still while the user makes a choice.
    Q_INVOKABLE void hold() { playback_->pause(); }
    /// It is an app's process, and alive.
    Q_INVOKABLE bool canKill(const QString& process) const;

signals:
    void changed();

private:
    void readApps();
    void refresh();

    Document* document_;
    Playback* playback_;
    const Wording* wording_;
    Guide guide_;
    InstalledApps apps_;
    QString screen_;
    QString showing_;
    QString appLabel_;
    int hue_ = 0;
    bool landscape_ = false;
    QString dialog_;
    QStringList dialogButtons_;
    QString toast_;
    QString bootProgress_;
    QString status_;
    RowModel icons_;
    RowModel recentTasks_;
    RowModel choices_;
};

} // namespace launchscope::ui
