#pragma once

#include "core/logcat/log.h"
#include "core/text/words.h"

#include <QObject>

#include <atomic>
#include <memory>
#include <thread>

namespace launchscope::ui {

using SharedLog = std::shared_ptr<const logcat::Log>;

/// Reads one log at a time on a thread of its own. Its signals come on the thread that it lives on, and none comes for
/// a reading that was cancelled.
class LogLoader : public QObject {
    Q_OBJECT

public:
    LogLoader() = default;
    ~LogLoader() override { stopAndWait(); }
    Q_DISABLE_COPY_MOVE(LogLoader)

    void start(const QString& file);
    void cancel();

    [[nodiscard]] bool busy() const { return worker_.joinable(); }
    /// From 0 to 1.
    [[nodiscard]] qreal progress() const { return progress_; }

signals:
    void changed();
    void loaded(const launchscope::ui::SharedLog& log);
    void failed(const launchscope::text::Words& message);

private:
    /// std::jthread would do, but Apple's standard library has had it only lately.
    using StopFlag = std::shared_ptr<std::atomic<bool>>;

    void read(const StopFlag& stop, const QString& file);
    void stopAndWait();

    qreal progress_ = 0;
    StopFlag stop_;
    std::thread worker_;
};

} // namespace launchscope::ui
