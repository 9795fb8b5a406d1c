#pragma once

#include <QString>
#include <QStringList>

#include <vector>

/// The manual as data. Paths are relative to the project's root.
namespace launchscope::docs {

struct Snippet {
    qsizetype line = 0;
    QString text;
    /// Of a block, as its fence names it.
    QString language;
};

struct Page {
    QString path;
    QString text;
    std::vector<Snippet> blocks;
    /// What stands between backticks in its prose.
    std::vector<Snippet> spans;
    /// The targets of its links and images.
    std::vector<Snippet> links;
    /// Of its headings, as GitHub derives them.
    QStringList anchors;

    /// "path:line: problem", and a line break.
    [[nodiscard]] QString report(const Snippet& snippet, const QString& problem) const;
};

Page parseMarkdown(const QString& path, const QString& text);
/// Its unfilled lines become blocks of the language "sh".
Page parseManPage(const QString& path, const QString& text);

QString fromRoot(const QString& path);
/// Throws std::runtime_error if it cannot be read.
QString readText(const QString& path);
Page readPage(const QString& path);
/// Both READMEs, every page under docs/, and the man page.
std::vector<Page> readManual();

/// The first group of each match. ^ and $ match at each line.
QStringList captures(const QString& pattern, const QString& text);

} // namespace launchscope::docs
