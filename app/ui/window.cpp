#include "app/ui/window.h"

#include "app/ui/workspace.h"

#include <QGuiApplication>
#include <QIcon>
#include <QQmlApplicationEngine>
#include <QQmlExtensionPlugin>
#include <QQuickStyle>
#include <QScreen>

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
    Workspace workspace(options);
    QQmlApplicationEngine engine;
    engine.addImportPath(":/");
    const QSize screen = QGuiApplication::primaryScreen()->availableSize();
    const QSize size = (screen * 0.9).expandedTo({1280, 720}).boundedTo(screen);
    engine.setInitialProperties(
        {{"workspace", QVariant::fromValue(&workspace)}, {"width", size.width()}, {"height", size.height()}});
    engine.load(QUrl("qrc:/Launchscope/Main.qml"));
    return engine.rootObjects().isEmpty() ? EXIT_FAILURE : QGuiApplication::exec();
}

} // namespace launchscope::ui
