// Prints the figures of docs/performance.md, and exits with 1 if one misses its target.

#include "benchmarks/speed.h"

#include <fmt/format.h>

#include <QGuiApplication>
#include <QProcess>
#include <QSettings>
#include <QTemporaryDir>

namespace launchscope::benchmarks {
namespace {

/// Each start is a process of its own: this program, called with the kind of window.
Figures measureStart() {
    const auto start = [](const QString& kind) {
        QProcess process;
        process.start(QCoreApplication::applicationFilePath(), {kind});
        if (!process.waitForFinished() || process.exitCode() != 0) {
            throw std::runtime_error("a window did not open: " + process.readAllStandardError().toStdString());
        }
        return process.readAllStandardOutput().toDouble();
    };
    std::vector<double> bare;
    const double own = medianOf(7, [&] {
        bare.push_back(start("bare-window"));
        return start("own-window");
    });
    return {{"Start to first frame", own, "ms"},
            {"  against a bare Qt Quick Controls window", own / median(bare), "x", 2}};
}

bool print(const Figures& figures) {
    bool allMet = !figures.empty();
    for (const auto& [what, value, unit, limit] : figures) {
        const bool met = limit == 0 || value <= limit;
        fmt::print("{:<46}{:>9.2f} {:<6}{}{}\n", what, value, unit, limit == 0 ? "" : fmt::format("at most {}", limit),
                   met ? "" : "  MISSED");
        allMet = allMet && met;
    }
    return allMet;
}

int run(const QStringList& arguments) {
    if (arguments.size() > 1) {
        fmt::print("{}", timeFirstFrame(arguments[1] == u"bare-window"));
        return 0;
    }
    const bool start = print(measureStart());
    const bool engine = print(measureEngine());
    return print(measureWindow()) && engine && start ? 0 : 1;
}

} // namespace
} // namespace launchscope::benchmarks

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QUICK_BACKEND", "software");
    const QGuiApplication application(argc, argv);
    // The user's own layout and theme must neither count nor change.
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    try {
        return launchscope::benchmarks::run(QCoreApplication::arguments());
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 1;
    }
}
