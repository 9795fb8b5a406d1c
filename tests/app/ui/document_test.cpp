#include "app/ui/conversions.h"
#include "core/files/write.h"
#include "tests/app/ui/workbench.h"

#include <QTemporaryDir>

#include <random>

namespace launchscope::ui {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Document, ABadFileLeavesTheOpenTraceInPlace) {
    const QTemporaryDir folder;
    const QString file = folder.filePath("bad.yaml");
    files::writeFile(pathOf(file), "format: 1\nsteps:\n  - hmoe\n");
    Workspace workspace(mail());
    workspace.playback()->seekRow(5);
    const SharedTrace before = workspace.playback()->sharedTrace();

    EXPECT_FALSE(workspace.document()->open(file));
    EXPECT_THAT(textOf(workspace.notices(), "text"), HasSubstr("bad.yaml:3"));
    EXPECT_FALSE(workspace.document()->openUrl(QUrl("other:bad.yaml")));
    EXPECT_FALSE(workspace.device()->perform("tap", "com.example.absent"));

    EXPECT_TRUE(workspace.notices()->error());
    EXPECT_EQ(workspace.playback()->sharedTrace(), before);
    EXPECT_EQ(workspace.playback()->row(), 5);
    EXPECT_FALSE(workspace.document()->canUndo());
}

TEST(Document, MistakesAreInTheWindowsCurrentLanguage) {
    const QTemporaryDir folder;
    const QString file = folder.filePath("bad.yaml");
    Workspace workspace(mail());
    workspace.wording()->setCode("zh");

    files::writeFile(pathOf(file), "format: 1\nsteps:\n  - hmoe\n");
    EXPECT_FALSE(workspace.document()->open(file));
    EXPECT_THAT(textOf(workspace.notices(), "text"), HasSubstr("bad.yaml:3: 未知的步骤 'hmoe'"));

    workspace.editor()->set("app/0/activity/0", "name", ".Message");
    EXPECT_EQ(textOf(workspace.notices(), "text"), "未做这项修改。'.Message' 已声明过");

    files::writeFile(pathOf(file), "title: caf\xE9 au lait\nsteps: [{start: a.b/.C}]\n");
    EXPECT_TRUE(workspace.document()->open(file));
    EXPECT_THAT(textOf(workspace.notices(), "text"), HasSubstr("已按 Windows-1252 读取"));
    EXPECT_THAT(textOf(workspace.notices(), "text"), HasSubstr("没有安装 Activity a.b/.C"));

    const QString log = folder.filePath("milk.log");
    files::writeFile(pathOf(log), "milk");
    workspace.document()->open(log);
    ASSERT_TRUE(eventually([&] { return workspace.notices()->error(); }));
    EXPECT_THAT(textOf(workspace.notices(), "text"), HasSubstr("没有任何一行符合 logcat 的格式"));
}

TEST(Document, KeepsTheReleaseUnlessTheScenarioNeedsAnother) {
    Workspace workspace(builtIn("boot", 8));
    Document& document = *workspace.document();
    ASSERT_TRUE(document.open("cold-start"));
    EXPECT_EQ(document.release(), 8);
    ASSERT_TRUE(document.open("task-single-instance-per-task"));
    EXPECT_EQ(document.release(), 16);
    EXPECT_FALSE(document.setRelease(8));
    EXPECT_THAT(textOf(workspace.notices(), "text"), HasSubstr("13"));
}

TEST(Document, ActingEarlierBranchesAndUndoBringsTheFutureBack) {
    Workspace workspace(mail());
    Document& document = *workspace.document();
    const auto endOfSecond = static_cast<int>(workspace.playback()->trace().lastStepOfAction(1));
    workspace.playback()->seekStep(endOfSecond);

    ASSERT_TRUE(workspace.device()->perform("back"));
    ASSERT_EQ(document.scenario().steps.size(), 3U);
    EXPECT_EQ(document.scenario().steps.back().kind, scenario::ActionKind::Back);
    EXPECT_EQ(workspace.playback()->step(), workspace.playback()->trace().actions.back());
    EXPECT_TRUE(workspace.playback()->playing());
    EXPECT_TRUE(document.modified());

    document.undo();
    EXPECT_EQ(document.scenario(), mail().scenario);
    EXPECT_EQ(workspace.playback()->stepNumber(), endOfSecond);
    EXPECT_FALSE(document.modified());

    document.redo();
    goToEnd(workspace);
    EXPECT_THAT(column(frontTask(workspace), "title"), ElementsAre("Inbox"));
}

TEST(Document, AnActionThatHasNotBegunIsReplaced) {
    Workspace workspace(mail());
    ASSERT_TRUE(workspace.device()->perform("tap", "com.android.settings"));
    ASSERT_EQ(workspace.document()->scenario().steps.size(), 1U);
    EXPECT_EQ(workspace.document()->scenario().steps[0].target, "com.android.settings");
}

TEST(Document, DoingWhatComesNextAnywayKeepsTheFuture) {
    Workspace workspace(mail());
    ASSERT_TRUE(workspace.device()->perform("tap", "com.example.mail"));
    EXPECT_TRUE(workspace.playback()->playing());
    EXPECT_FALSE(workspace.document()->modified());
}

TEST(Document, UndoLeadsBackFromAnySession) {
    const std::vector<std::pair<QString, QString>> actions{{"tap", "com.example.mail"},
                                                           {"tap", "com.android.settings"},
                                                           {"start", "com.example.mail/.Message"},
                                                           {"home", ""},
                                                           {"back", ""},
                                                           {"finish", ""},
                                                           {"kill", "com.example.mail"},
                                                           {"kill", "com.android.launcher3"},
                                                           {"recents", "com.example.mail"},
                                                           {"swipe", "com.example.mail"}};
    const QStringList modes{"standard", "singleTop", "singleTask", "singleInstance"};
    std::mt19937 random(1);
    const auto below = [&](auto count) { return static_cast<int>(random() % static_cast<unsigned>(count)); };
    Workspace workspace(mail());
    Document& document = *workspace.document();
    for (int round = 0; round < 30; ++round) {
        const auto& [kind, target] = actions[static_cast<std::size_t>(below(actions.size()))];
        workspace.playback()->setDetail(below(3));
        workspace.playback()->seekRow(workspace.playback()->rowCount() - 1 - below(40));
        workspace.device()->perform(kind, target);
        workspace.editor()->set(QString("app/0/activity/%1").arg(below(2)), "launchMode", modes[below(modes.size())]);
        document.setRelease(Library::releases()[below(Library::releases().size())]);
        ASSERT_EQ(workspace.playback()->trace().actions.size(), document.scenario().steps.size());
        ASSERT_LT(workspace.playback()->step(), workspace.playback()->trace().size());
    }
    ASSERT_TRUE(document.modified());
    while (document.canUndo()) {
        document.undo();
    }
    EXPECT_EQ(document.scenario(), mail().scenario);
    EXPECT_EQ(document.release(), 10);
}

TEST(Document, WhatIsSavedOpensTheSame) {
    const QTemporaryDir folder;
    const QUrl url = QUrl::fromLocalFile(folder.filePath("课堂 1.yaml"));
    Workspace workspace(mail());
    Document& document = *workspace.document();
    goToEnd(workspace);
    ASSERT_TRUE(workspace.device()->start(".Inbox", "", "mail://1", {"CLEAR_TOP"}, false, "activity"));
    const scenario::Scenario edited = document.scenario();

    EXPECT_FALSE(document.saveAs(QUrl::fromLocalFile(folder.filePath("absent/a.yaml"))));
    EXPECT_TRUE(document.modified());
    ASSERT_TRUE(document.saveAs(url));
    EXPECT_FALSE(document.modified());

    ASSERT_TRUE(document.open("boot") && document.setRelease(14) && document.openUrl(url));
    EXPECT_EQ(document.scenario().steps, edited.steps);
    EXPECT_EQ(document.scenario().apps, edited.apps);
    EXPECT_EQ(document.release(), 10);
}

TEST(Document, FollowsItsFileThroughAMistake) {
    const QTemporaryDir folder;
    const QString file = folder.filePath("mail.yaml");
    files::writeFile(pathOf(file), mailScenario);
    Workspace workspace(builtIn("boot"));
    Document& document = *workspace.document();
    ASSERT_TRUE(document.open(file));
    ASSERT_TRUE(workspace.device()->perform("home"));
    const scenario::Scenario unsaved = document.scenario();

    files::writeFile(pathOf(file), std::string(mailScenario) + "  - bakc\n");
    ASSERT_TRUE(eventually([&] { return workspace.notices()->error(); }));
    EXPECT_EQ(document.scenario(), unsaved);

    files::writeFile(pathOf(file), std::string(mailScenario) + "  - back\n");
    ASSERT_TRUE(eventually([&] { return document.scenario().steps.size() == 5; }));
    EXPECT_FALSE(document.modified());
    EXPECT_TRUE(document.atRisk());

    document.undo();
    EXPECT_EQ(document.scenario(), unsaved);
}

} // namespace launchscope::ui
