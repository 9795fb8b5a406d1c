#pragma once

#include "app/ui/stepping/playback.h"
#include "app/ui/wording.h"

namespace launchscope::ui {

/// The current step in words.
class Narration : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The workspace owns it")
    /// The mechanism, such as "Oneway Binder call".
    Q_PROPERTY(QString kind MEMBER kind_ NOTIFY changed)
    /// For a decision, its question.
    Q_PROPERTY(QString caption MEMBER caption_ NOTIFY changed)
    /// The caption, marked where it may best be wrapped.
    Q_PROPERTY(QString heading MEMBER heading_ NOTIFY changed)
    /// The caption is an identifier.
    Q_PROPERTY(bool code MEMBER code_ NOTIFY changed)
    /// A decision's answer; otherwise empty.
    Q_PROPERTY(QString outcome MEMBER outcome_ NOTIFY changed)
    /// Process and thread, and for a hop those of the sender before them.
    Q_PROPERTY(QString route MEMBER route_ NOTIFY changed)
    Q_PROPERTY(QString explanation MEMBER explanation_ NOTIFY changed)
    Q_PROPERTY(QString misconception MEMBER misconception_ NOTIFY changed)
    /// Among class lifelines: the class that the step runs in, or whose header was clicked, and what it is for.
    Q_PROPERTY(QString className MEMBER className_ NOTIFY changed)
    Q_PROPERTY(QString classPurpose MEMBER classPurpose_ NOTIFY changed)

public:
    Narration(const Playback& playback, const Wording& wording);

    /// Until the step changes. The name has its package.
    Q_INVOKABLE void describeClass(const QString& type);

signals:
    void changed();

private:
    void refresh();

    const Playback* playback_;
    const Wording* wording_;
    QString kind_;
    QString caption_;
    QString heading_;
    bool code_ = false;
    QString outcome_;
    QString route_;
    QString explanation_;
    QString misconception_;
    QString className_;
    QString classPurpose_;
};

} // namespace launchscope::ui
