#include "tests/docs/page.h"

#include <QDir>
#include <QDirIterator>
#include <gmock/gmock.h>

#include <set>

namespace launchscope::docs {
namespace {

using Folders = std::set<std::string>;

/// "core/trace" and "app/ui", as they stand in the folder's #include lines. A folder of app counts all of core as one.
Folders foldersIncludedBy(const QString& folder) {
    Folders included;
    for (QDirIterator files(fromRoot(folder), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        const QString source = readText(QDir(fromRoot("")).relativeFilePath(files.next()));
        for (const QString& other : captures(R"(^#include "(\w+/\w+)/)", source)) {
            if (other != folder) {
                included.insert(folder.startsWith("app") && other.startsWith("core") ? "core" : other.toStdString());
            }
        }
    }
    return included;
}

Folders foldersNamedIn(const QString& cell) {
    Folders named;
    for (const QString& name : captures(R"(([\w/]+))", cell)) {
        named.insert((name == "core" || name.contains('/') ? name : "core/" + name).toStdString());
    }
    return named;
}

TEST(Architecture, EachFolderUsesWhatItsRowSaysAndOnlyRowsAbove) {
    Folders above{"core"};
    for (const QString& row : captures(R"(^(\| `(?:core|app)/\w+` .*))", readText("docs/architecture.md"))) {
        const QString folder = row.section('`', 1, 1);
        const Folders used = foldersNamedIn(row.section('|', 3, 3));
        EXPECT_EQ(foldersIncludedBy(folder), used) << folder.toStdString();
        EXPECT_THAT(used, testing::IsSubsetOf(above)) << folder.toStdString();
        above.insert(folder.toStdString());
    }
    for (const QString top : {"core", "app"}) {
        for (const QString& name : QDir(fromRoot(top)).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            EXPECT_THAT(above, testing::Contains((top + '/' + name).toStdString()));
        }
    }
}

} // namespace
} // namespace launchscope::docs
