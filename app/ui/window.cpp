#include "app/ui/window.h"

#include "app/ui/workspace.h"

#include <QFontDatabase>
#include <QGuiApplication>
#include <QIcon>
#include <QQmlComponent>
#include <QQmlEngine>
#include <QQmlExtensionPlugin>
#include <QQuickStyle>
#include <QScreen>

#include <future>

Q_IMPORT_QML_PLUGIN(LaunchscopePlugin)

namespace launchscope::ui {

void prepareApplication() {
    QGuiApplication::setOrganizationName("launchscope");
    QGuiApplication::setApplicationName("launchscope");
    QGuiApplication::setWindowIcon(QIcon(":/icons/launchscope.svg"));
    QFont font;
    font.setFamilies(render::textFamilies());
    QGuiApplication::setFont(font);
    QQuickStyle::setStyle("Basic");
}

int openWindow(const WindowOptions& options) {
    prepareApplication();
    // Three things at once: the list of fonts on a thread, the QML on the engine's, and the scenario on this one.
    const std::future<QStringList> fonts = std::async(std::launch::async, [] { return QFontDatabase::families(); });
    QQmlEngine engine; // not QQmlApplicationEngine, which looks for a variant of every file that it loads
    engine.addImportPath(":/");
    QQmlComponent main(&engine, QUrl("qrc:/Launchscope/Main.qml"), QQmlComponent::Asynchronous);
    Workspace workspace(options);
    while (main.isLoading()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    fonts.wait();

    const QSize screen = QGuiApplication::primaryScreen()->availableSize();
    const QSize size = (screen * 0.9).expandedTo({1280, 720}).boundedTo(screen);
    const std::unique_ptr<QObject> window(main.createWithInitialProperties(
        {{"workspace", QVariant::fromValue(&workspace)}, {"width", size.width()}, {"height", size.height()}}));
    if (!window) {
        qCritical("%s", qUtf8Printable(main.errorString()));
        return EXIT_FAILURE;
    }
    return QGuiApplication::exec();
}

} // namespace launchscope::ui
