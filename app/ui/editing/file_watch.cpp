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
}

void FileWatch::follow(const QString& file) {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    file_ = file;
    if (const QFileInfo info(file); info.isFile()) {
        modified_ = info.lastModified();
        watcher_.addPaths({file, info.absolutePath()});
    }
}

void FileWatch::look() {
    if (const QFileInfo info(file_); info.isFile()) {
        const bool differs = info.lastModified() != modified_;
        follow(file_);
        if (differs) {
            emit changed();
        }
    }
}

} // namespace launchscope::ui
