#include "app/ui/workspace.h"

#include "app/ui/window.h"
#include "core/android/engine.h"
#include "core/scenario/input_error.h"

#include <QStandardPaths>

namespace launchscope::ui {

Workspace::Workspace(const WindowOptions& options, QObject* parent) : QObject(parent), wording_(options.language) {
    connect(&comparison_, &Comparison::changed, this, &Workspace::transportChanged);
    connect(&document_, &Document::opened, &inspector_, &Inspector::closeCards);
    connect(&lesson_, &LessonPlayer::started, this, [this] {
        comparison_.setActive(false);
        editor_.setActive(false);
        source_.setProperty("active", false);
        device_.setGuide([this](const scenario::Action& action) { return lesson_.press(action); });
    });
    connect(&lesson_, &LessonPlayer::ended, this, [this] { device_.setGuide(nullptr); });
    connect(&playback_, &Transport::speedChanged, this, [this] { comparison_.setSpeed(playback_.speed()); });

    document_.start(options.scenario, android::releaseFor(options.scenario, options.release));
    if (options.keepsDrafts) {
        drafts_.keepIn(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/launchscope/drafts");
    }
    if (!options.lesson.empty()) {
        lesson_.start(options.lesson);
    } else if (options.offerLesson) {
        lesson_.offerOnce();
    }
    if (!options.log.empty()) {
        log_.open(QString::fromStdString(options.log), options.release);
    } else if (options.step) {
        const std::size_t count = playback_.trace().size();
        if (*options.step >= count) {
            throw scenario::InputError(
                options.scenario.origin, 0,
                wording_.catalog().text("window.noSuchStep",
                                        {{"step", std::to_string(*options.step)}, {"count", std::to_string(count)}}));
        }
        playback_.revealStep(static_cast<int>(*options.step));
    }
}

Transport* Workspace::transport() {
    return comparison_.active() ? static_cast<Transport*>(&comparison_) : &playback_;
}

} // namespace launchscope::ui
