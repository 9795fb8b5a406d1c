#include "app/ui/window.h"
#include "app/ui/workspace.h"
#include "benchmarks/speed.h"
#include "core/scenario/library.h"

#include <QGuiApplication>
#include <QQuickWindow>

#include <random>

namespace launchscope::benchmarks {

namespace {

/// Calls `work` once, when the first window to be shown has drawn a frame, and then ends the event loop.
class AtFirstFrame : public QObject {
public:
    explicit AtFirstFrame(std::function<void(QQuickWindow&)> work) : work_(std::move(work)) {
        QCoreApplication::instance()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* object, QEvent* event) override {
        if (auto* window = qobject_cast<QQuickWindow*>(object); window != nullptr && event->type() == QEvent::Show) {
            QCoreApplication::instance()->removeEventFilter(this);
            const auto run = [this, window] {
                work_(*window);
                QCoreApplication::exit();
            };
            // From a timer: inside a queued call, Qt's list of posted events would grow for as long as the work takes.
            connect(
                window, &QQuickWindow::frameSwapped, this, [this, run] { QTimer::singleShot(0, this, run); },
                Qt::SingleShotConnection);
        }
        return false;
    }

private:
    std::function<void(QQuickWindow&)> work_;
};

/// From a change until the frame that shows it has been drawn.
double frameAfter(QQuickWindow& window, const std::function<void()>& change) {
    QEventLoop loop;
    QObject::connect(&window, &QQuickWindow::frameSwapped, &loop, &QEventLoop::quit);
    return millisecondsFor([&] {
        change();
        window.update();
        loop.exec();
        // The program's own event loop would do this; a nested one lets discarded items pile up.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    });
}

struct FrameTimes {
    std::vector<double> scrolling;
    std::vector<double> playing;
};

void timeFrames(QQuickWindow& window, ui::Playback& playback, FrameTimes& times) {
    constexpr int frames = 120;
    auto* view = window.findChild<lanes::LaneView*>("lanes");
    // The last steps of each trace are the same work, so the two lengths can be compared.
    const int first = static_cast<int>(playback.trace().size()) - 900;
    playback.seekStep(first);
    for (int frame = 0; frame < frames && !playback.showsMap(); ++frame) {
        const int distance = frame % 20 < 10 ? 40 : -40;
        times.scrolling.push_back(frameAfter(window, [&] { view->setContentY(view->contentY() + distance); }));
    }
    for (int frame = 0; frame < frames; ++frame) {
        times.playing.push_back(frameAfter(
            window, [&] { playback.atEnd() ? playback.seekStep(first) : playback.seekRow(playback.row() + 1); }));
    }
}

/// The inspector is brought up to date within the seek; the frame lays it out and draws it.
struct SeekTimes {
    double firstToLast = 0;
    double randomWithFrame = 0;
};

SeekTimes seekTimesOf(QQuickWindow& window, ui::Playback& playback) {
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    SeekTimes times;
    // The worst there is: from the first step, which has next to no cards, to the last.
    times.firstToLast = medianOf(7, [&] {
        frameAfter(window, [&] { playback.seekRow(0); });
        const double taken = millisecondsFor([&] { playback.seekRow(playback.rowCount() - 1); });
        frameAfter(window, [] {});
        return taken;
    });
    times.randomWithFrame = medianOf(101, [&] {
        const auto step = static_cast<int>(random() % playback.trace().size());
        return frameAfter(window, [&] { playback.seekStep(step); });
    });
    return times;
}

Figures measureView(QQuickWindow& window, ui::Workspace& workspace, int view) {
    ui::Document& document = *workspace.document();
    ui::Playback& playback = *workspace.playback();
    const scenario::Scenario thousand = scenarioOfLength(1000);
    const scenario::Scenario million = scenarioOfLength(1'000'000);
    document.start(thousand, document.release());
    playback.setView(view);
    FrameTimes few;
    FrameTimes many;
    // The two lengths take turns, so that a slow spell of the machine meets both.
    const double opening = medianOf(3, [&] {
        document.start(thousand, document.release());
        timeFrames(window, playback, few);
        const double taken = frameAfter(window, [&] { document.start(million, document.release()); });
        timeFrames(window, playback, many);
        return taken;
    });
    const SeekTimes seeks = seekTimesOf(window, playback);
    document.start(scenarioOfLength(1'000'000, Story::Piling), document.release());
    const SeekTimes pileSeeks = seekTimesOf(window, playback);

    const std::string name =
        std::array{"Overview", "Threads", "Calls", "Classes", "Map"}.at(static_cast<std::size_t>(view));
    Figures figures{{name + ": frame while playing a million steps", median(many.playing), "ms", 16},
                    {"  against a thousand", median(many.playing) / median(few.playing), "x", 1.2}};
    if (!playback.showsMap()) {
        figures.push_back({"  frame while scrolling", median(many.scrolling), "ms", 16});
        figures.push_back({"  against a thousand", median(many.scrolling) / median(few.scrolling), "x", 1.2});
    }
    figures.insert(figures.end(), {{"  seek from first to last: repeating", seeks.firstToLast, "ms", 16},
                                   {"  to a random step, with its frame", seeks.randomWithFrame, "ms"},
                                   {"  seek from first to last: piling up", pileSeeks.firstToLast, "ms", 16},
                                   {"  to a random step, with its frame", pileSeeks.randomWithFrame, "ms"},
                                   {"  opening a million steps", opening, "ms"}});
    return figures;
}

Figures measureIn(QQuickWindow& window) {
    auto* workspace = window.property("workspace").value<ui::Workspace*>();
    ui::Document& document = *workspace->document();
    window.resize(1920, 1080);

    const double rerun = medianOf(21, [&] {
        scenario::Scenario edited = document.scenario();
        edited.apps.at(0).activities.at(0).taskAffinity = "edit.n" + std::to_string(std::clock());
        const double taken = millisecondsFor([&] { document.edit(edited); });
        frameAfter(window, [] {});
        return taken;
    });

    Figures figures{{"Running boot-and-launch again after an edit", rerun, "ms", 16}};
    for (int view = 0; view <= diagram::mapView; ++view) {
        std::ranges::move(measureView(window, *workspace, view), std::back_inserter(figures));
    }
    return figures;
}

} // namespace

Figures measureWindow() {
    Figures figures;
    const AtFirstFrame measure([&](QQuickWindow& window) { figures = measureIn(window); });
    ui::openWindow({.scenario = scenario::loadScenario(std::string(scenario::defaultScenario))});
    return figures;
}

} // namespace launchscope::benchmarks
