#include "app/ui/conversions.h"
#include "core/files/write.h"
#include "tests/app/ui/workbench.h"

#include <QDir>
#include <QTemporaryDir>

namespace launchscope::ui {

class KeptWork : public testing::Test {
protected:
    QString write(const QString& name, std::string_view content) const {
        QDir().mkpath(QFileInfo(folder.filePath(name)).path());
        files::writeFile(pathOf(folder.filePath(name)), content);
        return folder.filePath(name);
    }
    [[nodiscard]] std::unique_ptr<Workspace> window() const {
        auto workspace = std::make_unique<Workspace>(builtIn("cold-start"));
        workspace->drafts()->keepIn(drafts().path());
        return workspace;
    }
    [[nodiscard]] QDir drafts() const { return {folder.filePath("drafts"), "*.json"}; }
    static void retitle(Workspace& workspace) {
        scenario::Scenario edited = workspace.document()->scenario();
        edited.title = "Unsaved";
        ASSERT_TRUE(workspace.document()->edit(edited));
    }
    /// Leaves on disk what a kill would: the draft, and no living owner.
    void editAndDie(const QString& file) const {
        const auto workspace = window();
        ASSERT_TRUE(workspace->document()->open(file));
        retitle(*workspace);
        ASSERT_TRUE(eventually([&] { return !drafts().isEmpty(); }));
        QFile::copy(drafts().entryInfoList().front().filePath(), drafts().filePath("left.json"));
    }

    QTemporaryDir folder;
};

TEST_F(KeptWork, ComesBackAsAnUnsavedChangeToItsFile) {
    const QString file = write("mail.yaml", mailScenario);
    editAndDie(file);
    const auto next = window();
    EXPECT_THAT(next->drafts()->offer().toStdString(), testing::HasSubstr("Unsaved"));
    next->drafts()->restore();
    EXPECT_EQ(next->document()->title().toStdString(), "Unsaved");
    EXPECT_EQ(next->document()->file(), file);
    EXPECT_TRUE(next->document()->modified());
    EXPECT_EQ(drafts().count(), 1) << "the new window's own copy";
    ASSERT_TRUE(next->document()->save());
    EXPECT_TRUE(eventually([&] { return drafts().isEmpty(); }));
}

TEST_F(KeptWork, ComesBackThoughItsFileHasGone) {
    const QString file = write("mail.yaml", mailScenario);
    editAndDie(file);
    QFile::remove(file);
    const auto next = window();
    next->drafts()->restore();
    EXPECT_EQ(next->document()->scenario().steps.size(), 4);
    EXPECT_TRUE(next->document()->atRisk());
}

TEST_F(KeptWork, StaysOnOfferUntilItIsDiscarded) {
    editAndDie("boot");
    EXPECT_FALSE(window()->drafts()->offer().isEmpty());
    window()->drafts()->discard();
    EXPECT_TRUE(window()->drafts()->offer().isEmpty());
}

TEST_F(KeptWork, OfAWindowThatIsOpenOrWasClosedIsNotOffered) {
    auto first = window();
    retitle(*first);
    ASSERT_TRUE(eventually([&] { return !drafts().isEmpty(); }));
    EXPECT_TRUE(window()->drafts()->offer().isEmpty());
    first.reset();
    EXPECT_TRUE(drafts().isEmpty());
}

TEST_F(KeptWork, SavingKnowsWhenItWouldDropText) {
    const auto losesText = [&](const std::string& text) {
        const auto workspace = window();
        return workspace->document()->open(write("a.yaml", text)) && workspace->document()->savingLosesText();
    };
    EXPECT_TRUE(losesText("steps: [boot] # why\n"));
    EXPECT_FALSE(losesText("title: 'Lesson #1'\nsteps: [boot]\n"));
    write("m.xml", "<manifest package='a.b'><application/></manifest>");
    EXPECT_TRUE(losesText("apps: [{manifest: m.xml}]\nsteps: [boot]\n"));
}

TEST_F(KeptWork, TheWatchGoesOnWhenTheFolderIsMadeAnew) {
    const auto workspace = window();
    ASSERT_TRUE(workspace->document()->open(write("branch/a.yaml", "steps: [boot]\n")));
    for (const std::string title : {"Second", "Third one"}) {
        QDir(folder.filePath("branch")).removeRecursively();
        QEventLoop meanwhile;
        QTimer::singleShot(300, &meanwhile, &QEventLoop::quit);
        meanwhile.exec();
        write("branch/a.yaml", "steps: [boot]\ntitle: " + title);
        EXPECT_TRUE(eventually([&] { return workspace->document()->title() == qs(title); }));
    }
}

} // namespace launchscope::ui
