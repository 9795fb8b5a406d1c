#include "app/cli/logging.h"

#include <QString>
#include <QtGlobal>
#include <spdlog/sinks/stdout_color_sinks.h>
#include <spdlog/spdlog.h>

#include <atomic>

namespace launchscope::cli {

namespace {

std::atomic<bool> qtWarningsExpected = false;

spdlog::level::level_enum levelOf(QtMsgType type) {
    switch (type) {
    case QtWarningMsg:
        return qtWarningsExpected ? spdlog::level::debug : spdlog::level::warn;
    case QtCriticalMsg:
        return spdlog::level::err;
    case QtFatalMsg:
        return spdlog::level::critical;
    default:
        return spdlog::level::debug;
    }
}

void logQtMessage(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    // Qt says this for every font, each time that it meets a script which none has. The exporter says it once.
    const bool aboutFonts = message.contains(u"OpenType support missing");
    spdlog::log(aboutFonts ? spdlog::level::debug : levelOf(type), "Qt: {}", message.toStdString());
}

} // namespace

void startLogging(bool verbose) {
    spdlog::set_default_logger(spdlog::stderr_color_mt("launchscope"));
    spdlog::set_pattern(verbose ? "%T.%e %^%l%$: %v" : "%n: %^%l%$: %v");
    spdlog::set_level(verbose ? spdlog::level::debug : spdlog::level::warn);
    qInstallMessageHandler(logQtMessage);
}

void expectQtWarnings(bool expected) {
    qtWarningsExpected = expected;
}

} // namespace launchscope::cli
