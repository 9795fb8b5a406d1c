#pragma once

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace launchscope::ui {

/// How the user has arranged the window. It is read when created and written when destroyed.
class Preferences : public QObject {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(bool dark MEMBER dark_ NOTIFY changed)
    /// 1 is the usual size.
    Q_PROPERTY(qreal textScale MEMBER textScale_ NOTIFY changed)
    Q_PROPERTY(bool sidebarShown MEMBER sidebarShown_ NOTIFY changed)
    Q_PROPERTY(bool inspectorShown MEMBER inspectorShown_ NOTIFY changed)
    /// In pixels; 0 leaves it to the size of the window.
    Q_PROPERTY(int sidebarWidth MEMBER sidebarWidth_ NOTIFY changed)
    Q_PROPERTY(int inspectorWidth MEMBER inspectorWidth_ NOTIFY changed)
    /// While playing, a dot runs along the current arrow.
    Q_PROPERTY(bool messagesTravel MEMBER messagesTravel_ NOTIFY changed)

public:
    explicit Preferences(QObject* parent = nullptr);
    ~Preferences() override;
    Q_DISABLE_COPY_MOVE(Preferences)

    Q_INVOKABLE void resetLayout();

signals:
    void changed();

private:
    bool dark_ = false;
    qreal textScale_ = 1;
    bool sidebarShown_ = true;
    bool inspectorShown_ = true;
    int sidebarWidth_ = 0;
    int inspectorWidth_ = 0;
    bool messagesTravel_ = true;
};

} // namespace launchscope::ui
