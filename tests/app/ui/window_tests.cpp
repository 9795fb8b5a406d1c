#include "app/ui/window.h"
#include "app/ui/workspace.h"
#include "core/scenario/library.h"

#include <QDropEvent>
#include <QFile>
#include <QMimeData>
#include <QQmlContext>
#include <QQmlEngine>
#include <QQuickWindow>
#include <QSettings>
#include <QTemporaryDir>
#include <QtQuickTest/quicktest.h>

namespace launchscope::ui {

/// What the tests in qml/ cannot do by themselves. They know it as `harness`.
class Harness : public QObject {
    Q_OBJECT

public:
    /// It starts from the default preferences, and belongs to the test.
    Q_INVOKABLE launchscope::ui::Workspace* newWorkspace(const QString& name, QObject* owner) {
        QSettings().clear();
        return new Workspace({.scenario = scenario::loadScenario(name.toStdString()), .release = 10}, owner);
    }

    Q_INVOKABLE void dispose(QObject* object) { delete object; }

    Q_INVOKABLE QString pathOf(const QString& name) const { return folder_.filePath(name); }

    Q_INVOKABLE QString read(const QString& name) const {
        QFile file(pathOf(name));
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    Q_INVOKABLE void write(const QString& name, const QString& content) const {
        if (QFile file(pathOf(name)); file.open(QIODevice::WriteOnly)) {
            file.write(content.toUtf8());
        }
    }

    /// Writes a file, and drags it onto the window.
    Q_INVOKABLE void drop(QQuickWindow* window, const QString& name, const QString& content) const {
        write(name, content);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(pathOf(name))});
        const QPoint spot(window->width() / 2, window->height() / 2);
        QDragEnterEvent enter(spot, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(window, &enter);
        QDropEvent release(spot, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(window, &release);
    }

public slots:
    void applicationAvailable() {
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.filePath("settings"));
        prepareApplication();
    }

    void qmlEngineAvailable(QQmlEngine* engine) {
        engine->addImportPath(":/");
        engine->rootContext()->setContextProperty("harness", this);
    }

private:
    QTemporaryDir folder_;
};

} // namespace launchscope::ui

QUICK_TEST_MAIN_WITH_SETUP(window, launchscope::ui::Harness)

#include "window_tests.moc"
