#include "tests/app/ui/workbench.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace launchscope::ui {

TEST(Wording, EveryIdInQmlIsInTheCatalogue) {
    const QRegularExpression use(R"re(qsTrId\("([^"]+)"\))re");
    int uses = 0;
    for (QDirIterator files(":/Launchscope", {"*.qml"}); files.hasNext();) {
        QFile file(files.next());
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        for (const QRegularExpressionMatch& match : use.globalMatch(QString::fromUtf8(file.readAll()))) {
            const std::string id = match.captured(1).toStdString();
            EXPECT_TRUE(text::Catalog::of(text::Language::English).find(id)) << id;
            ++uses;
        }
    }
    EXPECT_GT(uses, 100);
}

} // namespace launchscope::ui
