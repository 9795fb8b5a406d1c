#include "app/ui/editing/file_watch.h"

#include <QFileInfo>

namespace launchscope::ui {

FileWatch::FileWatch(QObject* parent) : QObject(parent) {
    constexpr int settleMs = 120;
    settle_.setSingleShot(true);
    settle_.setInterval(settleMs);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this] { settle_.start(); });
    // A file that is replaced drops out of the watcher, so its folder is watched too.
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!settle_.isActive()) {
            settle_.start();
        }
    });
    connect(&settle_, &QTimer::timeout, this, &FileWatch::look);
    // A folder that has gone takes its watch along, so a missing file is looked for until it is back.
    constexpr int searchMs = 500;
    search_.setInterval(searchMs);
    connect(&search_, &QTimer::timeout, this, &FileWatch::look);
}

void FileWatch::follow(const QString& file) {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    file_ = file;
    search_.stop();
    if (const QFileInfo info(file); info.isFile()) {
        seen_ = {info.lastModified(), info.size()};
        watcher_.addPaths({file, info.absolutePath()});
    }
}

void FileWatch::look() {
    if (const QFileInfo info(file_); info.isFile()) {
        const bool differs = seen_ != std::pair(info.lastModified(), info.size());
        follow(file_);
        if (differs) {
            emit changed();
        }
    } else if (!file_.isEmpty()) {
        search_.start();
    }
}

} // namespace launchscope::ui
