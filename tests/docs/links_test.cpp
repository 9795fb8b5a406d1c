#include "tests/docs/page.h"

#include <QDir>
#include <QFileInfo>
#include <gtest/gtest.h>

namespace launchscope::docs {
namespace {

std::string brokenLinksIn(const Page& page) {
    QString problems;
    for (const Snippet& link : page.links) {
        if (link.text.contains("://")) {
            continue;
        }
        const QString file = link.text.section('#', 0, 0);
        const QString anchor = link.text.section('#', 1);
        const QString path = QFileInfo(page.path).dir().filePath(file);
        if (!QFileInfo::exists(fromRoot(path)) ||
            (!anchor.isEmpty() && !(file.isEmpty() ? page : readPage(path)).anchors.contains(anchor))) {
            problems += page.report(link, link.text);
        }
    }
    return problems.toStdString();
}

TEST(Links, OfTheManualResolve) {
    for (const Page& page : readManual()) {
        EXPECT_EQ(brokenLinksIn(page), "");
    }
}

TEST(Links, ToAMissingFileOrHeadingAreReported) {
    EXPECT_EQ(
        brokenLinksIn(parseMarkdown("docs/p.md", "## It's `here`\n[a](#its-here) [b](export.md#formats) `[c](d)`\n"
                                                 "![e](gone.png) [f](#gone) [g](export.md#gone)")),
        "docs/p.md:3: gone.png\ndocs/p.md:3: #gone\ndocs/p.md:3: export.md#gone\n");
}

TEST(Links, OfTheReadmeLeadToEveryPage) {
    const QString readme = readText("README.md");
    for (const Page& page : readManual()) {
        EXPECT_TRUE(!page.path.startsWith("docs/") || readme.contains("](" + page.path)) << page.path.toStdString();
    }
}

} // namespace
} // namespace launchscope::docs
