#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

namespace launchscope::ui {

/// Tells when another program has finished changing a file, also if it saves by replacing it or its folder.
class FileWatch : public QObject {
    Q_OBJECT

public:
    explicit FileWatch(QObject* parent = nullptr);

    /// An empty name ends the watch.
    void follow(const QString& file);

signals:
    void changed();

private:
    void look();

    QString file_;
    /// When it was last changed, and its size.
    std::pair<QDateTime, qint64> seen_;
    QFileSystemWatcher watcher_;
    QTimer settle_;
    QTimer search_;
};

} // namespace launchscope::ui
