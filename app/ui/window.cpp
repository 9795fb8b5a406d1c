#include "app/ui/window.h"

#include "app/ui/workspace.h"

#include <QFileOpenEvent>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QIcon>
#include <QPainter>
#include <QQmlComponent>
#include <QQmlEngine>
#include <QQmlExtensionPlugin>
#include <QQuickStyle>
#include <QScreen>
#include <QSvgRenderer>

#include <future>

Q_IMPORT_QML_PLUGIN(LaunchscopePlugin)

namespace launchscope::ui {

namespace {

/// Drawn here, since Qt's plugin for SVG icons is a package of its own on some systems.
QIcon applicationIcon() {
    constexpr int side = 128;
    QPixmap picture(side, side);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    QSvgRenderer(QStringLiteral(":/icons/launchscope.svg")).render(&painter);
    painter.end();
    return picture;
}

/// macOS tells of a file to open by an event, and not by an argument.
class FileOpenFilter : public QObject {
public:
    explicit FileOpenFilter(Workspace& workspace) : workspace_(&workspace) {
        QCoreApplication::instance()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*receiver*/, QEvent* event) override {
        if (event->type() != QEvent::FileOpen) {
            return false;
        }
        emit workspace_->fileOffered(dynamic_cast<QFileOpenEvent&>(*event).url());
        return true;
    }

private:
    Workspace* workspace_;
};

} // namespace

void prepareApplication() {
    QGuiApplication::setOrganizationName("launchscope");
    QGuiApplication::setApplicationName("launchscope");
    QGuiApplication::setWindowIcon(applicationIcon());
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
    const FileOpenFilter opener(workspace);
    return QGuiApplication::exec();
}

} // namespace launchscope::ui
