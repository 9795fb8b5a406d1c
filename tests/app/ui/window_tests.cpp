#include "app/ui/window.h"
#include "app/ui/workspace.h"
#include "core/scenario/library.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDropEvent>
#include <QFile>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QQmlContext>
#include <QQmlEngine>
#include <QQuickWindow>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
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

    Q_INVOKABLE QString clipboard() const { return QGuiApplication::clipboard()->text(); }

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

    /// Types a name into the file dialog and presses Enter; `replace` answers its question, if it has one. Returns the
    /// name that it was suggesting, or null if no dialog is open.
    Q_INVOKABLE QVariant chooseFile(const QString& path, bool replace) {
        auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr) {
            return QVariant::fromValue(nullptr);
        }
        auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
        const QString suggested = field->text();
        const QObject whileHere;
        QTimer::singleShot(0, &whileHere, [replace] {
            if (const auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                question->button(replace ? QMessageBox::Yes : QMessageBox::No)->click();
            }
        });
        field->setText(path);
        QTest::keyClick(field, Qt::Key_Return);
        dialog->close();
        return suggested;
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

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    launchscope::ui::Harness harness;
    return quick_test_main_with_setup(argc, argv, "window", nullptr, &harness);
}

#include "window_tests.moc"
