#include "tests/docs/page.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>

#include <stdexcept>

namespace launchscope::docs {

namespace {

/// The groups "text" and "language" of each match. The matches are blanked out, so that no later search looks inside.
std::vector<Snippet> takeSnippets(const QString& pattern, QString& text) {
    std::vector<Snippet> snippets;
    const QString whole = text;
    for (auto found = QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(whole);
         found.hasNext();) {
        const QRegularExpressionMatch match = found.next();
        snippets.push_back({.line = whole.first(match.capturedStart("text")).count('\n') + 1,
                            .text = match.captured("text"),
                            .language = match.captured("language")});
        for (qsizetype at = match.capturedStart(); at < match.capturedEnd(); ++at) {
            text[at] = whole[at] == '\n' ? '\n' : ' ';
        }
    }
    return snippets;
}

} // namespace

QString Page::report(const Snippet& snippet, const QString& problem) const {
    return path + ':' + QString::number(snippet.line) + ": " + problem.trimmed() + '\n';
}

Page parseMarkdown(const QString& path, const QString& text) {
    Page page{.path = path, .text = text};
    QString prose = text;
    page.blocks = takeSnippets(R"(^ *(```+|~~~+)(?<language>.*)\n(?<text>(?:.*\n)*?) *\1$)", prose);
    // Markdown makes a block of indented lines too.
    for (Snippet& indented : takeSnippets(R"((?<=\n\n)(?<text>(?: {4,}\S.*\n)+))", prose)) {
        page.blocks.push_back(std::move(indented));
    }
    for (const QString& heading : captures("^#+ (.*)", prose)) {
        page.anchors << heading.toLower().remove(QRegularExpression(R"([^\p{L}\p{N}_ -])")).replace(' ', '-');
    }
    page.spans = takeSnippets("`(?<text>[^`]+)`", prose);
    page.links = takeSnippets(R"(\]\((?<text>[^)\s]+))", prose);
    return page;
}

Page parseManPage(const QString& path, const QString& text) {
    Page page{.path = path, .text = QString(text).replace("\\-", "-")};
    QString prose = page.text;
    page.blocks = takeSnippets(R"(^\.(?:nf|EX)\n(?<text>(?:.*\n)*?)\.(?:fi|EE)$)", prose);
    for (Snippet& block : page.blocks) {
        block.language = "sh";
    }
    return page;
}

QString fromRoot(const QString& path) {
    return QDir(LAUNCHSCOPE_ROOT).filePath(path);
}

QString readText(const QString& path) {
    QFile file(fromRoot(path));
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        throw std::runtime_error("cannot read " + path.toStdString());
    }
    return QString::fromUtf8(file.readAll());
}

Page readPage(const QString& path) {
    return path.endsWith(".md") ? parseMarkdown(path, readText(path)) : parseManPage(path, readText(path));
}

std::vector<Page> readManual() {
    std::vector<Page> pages{readPage("README.md"), readPage("README.zh.md"), readPage("packaging/launchscope.1")};
    for (const QString& name : QDir(fromRoot("docs")).entryList({"*.md"})) {
        pages.push_back(readPage("docs/" + name));
    }
    return pages;
}

QStringList captures(const QString& pattern, const QString& text) {
    QStringList all;
    for (auto found = QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text);
         found.hasNext();) {
        all << found.next().captured(1);
    }
    return all;
}

} // namespace launchscope::docs
