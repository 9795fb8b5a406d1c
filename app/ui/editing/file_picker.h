#pragma once

#include <QObject>
#include <QPointer>
#include <QUrl>
#include <QtQml/qqmlregistration.h>

class QFileDialog;

namespace launchscope::ui {

/// The platform's file dialog. It goes through Qt Widgets for what a desktop without one gets: Qt Quick's own replaces
/// files unasked in Qt 6.4, and has no places.
class FilePicker : public QObject {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(QString title MEMBER title_ NOTIFY changed)
    /// Such as "Scenarios (*.yaml *.yml)". A name to save under gets the first ending, if it has none of them.
    Q_PROPERTY(QList<QString> filters MEMBER filters_ NOTIFY changed)

public:
    using QObject::QObject;
    ~FilePicker() override;
    Q_DISABLE_COPY_MOVE(FilePicker)

    /// Each returns at once.
    Q_INVOKABLE void askToOpen();
    Q_INVOKABLE void askForFolder();
    /// Without `confirming`, the caller asks about what would be replaced.
    Q_INVOKABLE void askToSave(const QString& suggestion, bool confirming);

signals:
    void changed();
    void chosen(const QUrl& file);

private:
    QFileDialog& newDialog();
    void showDialog();
    void takeChoice(const QString& file);

    QString title_;
    QStringList filters_;
    QPointer<QFileDialog> dialog_;
};

} // namespace launchscope::ui
