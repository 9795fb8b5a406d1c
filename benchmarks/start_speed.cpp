#include "benchmarks/speed.h"

#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <QThread>

#include <ctime>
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

/// Of all its threads, in milliseconds.
double processorTimeOf(const QProcess& process) {
    clockid_t clock = 0;
    timespec time{};
    if (clock_getcpuclockid(static_cast<pid_t>(process.processId()), &clock) != 0 || clock_gettime(clock, &time) != 0) {
        throw std::runtime_error("the paused program has ended");
    }
    return (static_cast<double>(time.tv_sec) * 1e3) + (static_cast<double>(time.tv_nsec) / 1e6);
}

/// Seen from outside, since a timer of its own would wake it.
double pausedMsEachSecond(const QProcessEnvironment& environment) {
    constexpr int seconds = 4;
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(LAUNCHSCOPE_PROGRAM, {"cold-start", "--step", "200"});
    QThread::sleep(2);
    const double before = processorTimeOf(process);
    QThread::sleep(seconds);
    const double taken = processorTimeOf(process) - before;
    if (process.waitForFinished(0)) {
        throw std::runtime_error("the paused program has ended");
    }
    process.kill();
    process.waitForFinished();
    return taken / seconds;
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
            {"Start until the side panes have filled", median(own.lastFrame), "ms"},
            {"A paused window, each second", pausedMsEachSecond(environment), "ms", 0.1}};
}

} // namespace launchscope::benchmarks
