#include "app/ui/conversions.h"
#include "core/files/read.h"
#include "core/files/write.h"
#include "tests/app/ui/workbench.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QTemporaryDir>

namespace launchscope::ui {

class Exporting : public testing::Test {
protected:
    Exporting() { job.begin(&view); }

    void choose(const char* setting, int value) { job.settings()->setProperty(setting, value); }
    bool finishes() {
        return eventually([&] { return !job.busy(); });
    }

    QTemporaryDir folder;
    Workspace workspace{builtIn("cold-start")};
    ExportJob& job = *workspace.exportJob();
    lanes::LaneView view;
};

TEST_F(Exporting, ThePreviewEndsAtTheLastChoice) {
    choose("format", static_cast<int>(exporting::Format::Mermaid));
    choose("format", static_cast<int>(exporting::Format::PlantUml));
    ASSERT_TRUE(eventually([&] { return !textOf(&job, "previewText").empty(); }));
    EXPECT_THAT(textOf(&job, "previewText"), testing::HasSubstr("@startuml"));
}

TEST_F(Exporting, ARangeIsNumberedAsOnScreen) {
    choose("scope", ExportSettings::Range);
    choose("firstNumber", 3);
    choose("lastNumber", 7);
    const diagram::Selection selection = job.settings()->options().selection;
    EXPECT_EQ(selection.first, workspace.playback()->stepAt(2));
    EXPECT_EQ(selection.last, workspace.playback()->stepAt(7) - 1);
}

TEST_F(Exporting, ARangeThatIsReversedOrTooLongIsRefused) {
    choose("scope", ExportSettings::Range);
    choose("firstNumber", 7);
    choose("lastNumber", 3);
    EXPECT_THAT(textOf(job.settings(), "problem"), testing::HasSubstr("must not come after"));
    job.write(QUrl::fromLocalFile(folder.filePath("start.svg")));
    EXPECT_FALSE(job.busy());
    choose("lastNumber", workspace.playback()->rowCount() + 1);
    EXPECT_THAT(textOf(job.settings(), "problem"), testing::HasSubstr("numbered from 1 to"));
    choose("lastNumber", workspace.playback()->rowCount());
    EXPECT_EQ(textOf(job.settings(), "problem"), "");
}

TEST_F(Exporting, OnlyAnUntouchedTitleFollowsTheLanguage) {
    choose("language", static_cast<int>(text::Language::Chinese));
    EXPECT_EQ(job.settings()->options().title, text::Catalog::of(text::Language::Chinese).text("scenario.cold-start"));
    job.settings()->setProperty("title", "Mine");
    choose("language", static_cast<int>(text::Language::English));
    EXPECT_EQ(job.settings()->options().title, "Mine");
}

TEST_F(Exporting, AnErrorIsInTheWindowsLanguageAndGoesWithTheNextChoice) {
    choose("language", static_cast<int>(text::Language::Chinese));
    job.write(QUrl::fromLocalFile(folder.filePath("absent/start.svg")));
    ASSERT_TRUE(finishes());
    EXPECT_THAT(textOf(&job, "outcome"), testing::StartsWith("Cannot write"));
    choose("scope", ExportSettings::Phase);
    EXPECT_EQ(textOf(&job, "outcome"), "");
}

TEST_F(Exporting, WritesTheFileInTheBackground) {
    job.write(QUrl::fromLocalFile(folder.filePath("start.svg")));
    EXPECT_TRUE(job.busy());
    ASSERT_TRUE(finishes());
    EXPECT_THAT(files::readBytes(pathOf(folder.filePath("start.svg")), 8), testing::HasSubstr("onCreate"));
}

TEST_F(Exporting, APathThatCannotBeWrittenIsReported) {
    job.write(QUrl::fromLocalFile(folder.filePath("absent/start.svg")));
    ASSERT_TRUE(finishes());
    EXPECT_TRUE(job.property("failed").toBool());
    EXPECT_THAT(textOf(&job, "outcome"), testing::HasSubstr("absent"));
}

TEST_F(Exporting, CancellingWritesNothing) {
    const auto cancelling = QObject::connect(&job, &ExportJob::statusChanged, &job, &ExportJob::cancel);
    job.write(QUrl::fromLocalFile(folder.filePath("start.svg")));
    ASSERT_TRUE(finishes());
    QObject::disconnect(cancelling);
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
    EXPECT_THAT(textOf(&job, "outcome"), testing::HasSubstr("Cancelled"));
}

TEST_F(Exporting, CopiesTextAndImages) {
    job.copyMermaid();
    ASSERT_TRUE(finishes());
    EXPECT_TRUE(QGuiApplication::clipboard()->text().contains("sequenceDiagram"));
    job.copyImage();
    ASSERT_TRUE(finishes());
    EXPECT_FALSE(QGuiApplication::clipboard()->image().isNull());
}

TEST_F(Exporting, ItAsksAboutTheFilesThatItWillReallyWrite) {
    choose("format", static_cast<int>(exporting::Format::PlantUml));
    choose("view", 2);
    job.settings()->setProperty("split", true);
    const auto part = pathOf(folder.filePath("mine-1.puml"));
    files::writeFile(part, "precious");
    QString asked;
    QObject::connect(&job, &ExportJob::occupied, [&](const QString& names) { asked = names; });

    job.write(QUrl::fromLocalFile(folder.filePath("mine.puml")));
    ASSERT_TRUE(finishes());
    EXPECT_EQ(asked.toStdString(), "mine-1.puml");
    EXPECT_EQ(files::readBytes(part, 1), "precious");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 1);

    job.replace();
    ASSERT_TRUE(finishes());
    EXPECT_THAT(files::readBytes(part, 1), testing::StartsWith("@startuml"));
}

TEST_F(Exporting, TheOpenFileIsNotWrittenOver) {
    const QString file = folder.filePath("mine.json");
    files::writeFile(pathOf(file), R"({"steps": ["boot"]})");
    ASSERT_TRUE(workspace.document()->open(file));
    job.begin(&view);
    choose("format", static_cast<int>(exporting::Format::TraceEvents));
    job.write(QUrl::fromLocalFile(file));
    ASSERT_TRUE(finishes());
    EXPECT_THAT(textOf(&job, "outcome"), testing::HasSubstr("would be lost"));
}

} // namespace launchscope::ui
