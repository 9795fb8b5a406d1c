#include "app/cli/qt_application.h"

#include "app/cli/logging.h"

#include <QApplication>
#include <QStringList>

#include <array>

namespace launchscope::cli {

namespace {

/// Qt takes the first of `platforms` that works, and aborts if none does.
template <typename Application>
void withApplication(const Context& context, const QStringList& platforms, const std::function<void()>& work) {
    std::string program = context.programPath;
    std::string option = "-platform";
    std::string value = platforms.join(u';').toStdString();
    std::array<char*, 4> arguments{program.data(), option.data(), value.data(), nullptr};
    int count = 3;
    QGuiApplication::setApplicationName(QStringLiteral("launchscope"));
    QGuiApplication::setApplicationVersion(QStringLiteral(LAUNCHSCOPE_VERSION));
    QGuiApplication::setDesktopFileName(QStringLiteral("launchscope"));
    expectQtWarnings(true); // one for each platform that does not work
    const Application application(count, arguments.data());
    expectQtWarnings(false);
    work();
}

QStringList displayPlatforms() {
    QStringList platforms = qEnvironmentVariable("QT_QPA_PLATFORM").split(u';', Qt::SkipEmptyParts);
    if (!qEnvironmentVariableIsEmpty("DISPLAY")) {
        platforms << QStringLiteral("xcb");
    }
    if (isWaylandSession()) {
        platforms << QStringLiteral("wayland");
    }
#if defined(Q_OS_MACOS)
    platforms << QStringLiteral("cocoa");
#elif defined(Q_OS_WIN)
    platforms << QStringLiteral("windows");
#endif
    return platforms;
}

} // namespace

void withOffscreenApplication(const Context& context, const std::function<void()>& work) {
#ifdef Q_OS_WIN
    const QString platform = QStringLiteral("windows"); // offscreen finds no fonts there, and this needs no window
#else
    const QString platform = QStringLiteral("offscreen");
#endif
    withApplication<QGuiApplication>(context, {platform}, work);
}

bool isWaylandSession() {
    return !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
}

bool withDisplay(const Context& context, const std::function<void()>& work) {
    const QStringList wanted = displayPlatforms();
    const QString lastResort = QStringLiteral("minimal");
    bool opened = false;
    if (!wanted.isEmpty()) {
        // Widgets are for the file dialog of a desktop that brings none.
        withApplication<QApplication>(context, wanted + QStringList{lastResort}, [&] {
            opened = QGuiApplication::platformName() != lastResort;
            if (opened) {
                work();
            }
        });
    }
    return opened;
}

} // namespace launchscope::cli
