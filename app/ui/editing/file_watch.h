#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

namespace launchscope::ui {

/// Tells when another program has finished changing a file, also if it saves by replacing it.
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
    QDateTime modified_;
    QFileSystemWatcher watcher_;
    QTimer settle_;
};

} // namespace launchscope::ui
