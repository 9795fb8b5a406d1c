#include "benchmarks/speed.h"

#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include <stdexcept>

namespace launchscope::benchmarks {

namespace {

/// A screen of 1280x720, settings of its own, and a line from Qt Quick for each frame.
QProcessEnvironment environmentIn(const QTemporaryDir& folder) {
    QFile screens(folder.filePath("screens.json"));
    if (!screens.open(QIODevice::WriteOnly)) {
        throw std::runtime_error("cannot write " + screens.fileName().toStdString());
    }
    screens.write(R"({"screens": [{"name": "only", "width": 1280, "height": 720, "logicalDpi": 96}]})");
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_QPA_PLATFORM", "offscreen:configfile=" + screens.fileName());
    environment.insert("XDG_CONFIG_HOME", folder.path());
    environment.insert("QT_FORCE_STDERR_LOGGING", "1");
    environment.insert("QT_LOGGING_RULES", "qt.scenegraph.time.renderloop.debug=true");
    return environment;
}

/// From the start of the process, by the clock, which is what the user waits for.
struct StartTimes {
    std::vector<double> firstFrame;
    /// The frame after which the window rests.
    std::vector<double> lastFrame;
};

void timeStart(const QString& program, const QStringList& arguments, const QProcessEnvironment& environment,
               StartTimes& times) {
    constexpr int patienceMs = 10'000;
    constexpr int restMs = 300;
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setProcessChannelMode(QProcess::MergedChannels);
    QElapsedTimer clock;
    clock.start();
    process.start(program, arguments);
    std::vector<double> frames;
    while (clock.elapsed() < patienceMs && process.waitForReadyRead(frames.empty() ? patienceMs : restMs)) {
        if (process.readAll().contains("Frame rendered")) {
            frames.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
        }
    }
    process.kill();
    process.waitForFinished();
    if (frames.empty()) {
        throw std::runtime_error(program.toStdString() + " drew no frame");
    }
    times.firstFrame.push_back(frames.front());
    times.lastFrame.push_back(frames.back());
}

} // namespace

Figures measureStart() {
    const QTemporaryDir folder;
    const QProcessEnvironment environment = environmentIn(folder);
    StartTimes bare;
    StartTimes own;
    for (int round = 0; round < 21; ++round) {
        timeStart(BARE_WINDOW_PROGRAM, {}, environment, bare);
        timeStart(LAUNCHSCOPE_PROGRAM, {"--verbose"}, environment, own);
    }
    return {{"Start to first frame", median(own.firstFrame), "ms"},
            {"  a bare Qt Quick Controls window", median(bare.firstFrame), "ms"},
            {"  against that", median(own.firstFrame) / median(bare.firstFrame), "x", 2},
            {"Start until the side panes have filled", median(own.lastFrame), "ms"}};
}

} // namespace launchscope::benchmarks
