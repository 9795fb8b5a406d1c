#include "tests/docs/page.h"

#include <QDir>
#include <QDirIterator>
#include <gmock/gmock.h>

#include <map>

namespace launchscope::docs {
namespace {

/// The text of each source file in a folder of the model.
std::map<QString, QString> sourcesOfModel(const QString& folder) {
    std::map<QString, QString> sources;
    for (QDirIterator files(fromRoot("core/android/" + folder), {"*.h", "*.cpp"}, QDir::Files,
                            QDirIterator::Subdirectories);
         files.hasNext();) {
        const QString path = QDir(fromRoot("")).relativeFilePath(files.next());
        sources[path] = readText(path);
    }
    return sources;
}

TEST(Model, EachFolderIncludesOnlyWhatItsRowAllows) {
    QStringList listed;
    for (const QString& row : captures(R"(^(\| `\w+/` .*))", readText("docs/architecture.md"))) {
        const QString folder = row.section('`', 1, 1).chopped(1);
        const QStringList allowed = captures(R"((\w+))", row.section('|', 3, 3)) << folder;
        for (const auto& [path, source] : sourcesOfModel(folder)) {
            for (const QString& other : captures(R"(^#include "core/android/(\w+)/)", source)) {
                EXPECT_TRUE(allowed.contains(other)) << path.toStdString() << " includes " << other.toStdString();
            }
        }
        listed << folder;
    }
    listed.sort();
    EXPECT_EQ(listed, QDir(fromRoot("core/android")).entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name));
}

TEST(Model, NothingReachesAnotherProcessButThroughADoor) {
    for (const QString folder : {"app", "server"}) {
        for (const auto& [path, source] : sourcesOfModel(folder)) {
            EXPECT_THAT(captures(R"(sim\(\)\.(send|switchTo|fork)\()", source), testing::IsEmpty())
                << path.toStdString();
            for (const QString& target : captures(R"(sim\(\)\.(?:post|interrupt)\([^,]+,\s*([^,;]+))", source)) {
                EXPECT_THAT(target.toStdString(), testing::StartsWith("self()")) << path.toStdString();
            }
            for (const QString& other : captures(R"(^#include "core/android/(app|server|native|user)/)", source)) {
                EXPECT_EQ(other.toStdString(), folder.toStdString()) << path.toStdString();
            }
        }
    }
}

} // namespace
} // namespace launchscope::docs
