#include "app/ui/log/log_loader.h"

#include "app/ui/conversions.h"
#include "core/logcat/reader.h"

#include <QFileInfo>

namespace launchscope::ui {

void LogLoader::start(const QString& file) {
    stopAndWait();
    progress_ = 0;
    stop_ = std::make_shared<std::atomic<bool>>(false);
    worker_ = std::thread([this, file, stop = stop_] { read(stop, file); });
    emit changed();
}

void LogLoader::cancel() {
    stopAndWait();
    emit changed();
}

void LogLoader::stopAndWait() {
    if (worker_.joinable()) {
        *stop_ = true;
        worker_.join();
    }
}

void LogLoader::read(const StopFlag& stop, const QString& file) {
    const auto deliver = [&](const std::function<void()>& news) {
        QMetaObject::invokeMethod(this, [stop, news] {
            if (!*stop) {
                news();
            }
        });
    };
    const auto size = static_cast<std::uint64_t>(std::max<qint64>(QFileInfo(file).size(), 1));
    std::uint64_t percent = 0;
    const auto report = [&](std::uint64_t bytes) {
        if (const std::uint64_t now = std::min(bytes, size) * 100 / size; now != percent) {
            percent = now;
            deliver([this, now] {
                progress_ = static_cast<qreal>(now) / 100;
                emit changed();
            });
        }
        return !*stop;
    };
    try {
        if (auto log = logcat::readLog(pathOf(file), report)) {
            deliver([this, shared = std::make_shared<const logcat::Log>(std::move(*log))] {
                cancel();
                emit loaded(shared);
            });
        }
    } catch (const std::exception& error) {
        deliver([this, message = text::wordsOf(error)] {
            cancel();
            emit failed(message);
        });
    }
}

} // namespace launchscope::ui
