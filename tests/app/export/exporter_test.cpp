#include "app/export/exporter.h"
#include "core/diagram/marks.h"
#include "tests/support/gui_test.h"
#include "tests/support/sample_traces.h"
#include "tests/support/scratch_folder.h"

#include <QImageReader>
#include <QXmlStreamReader>
#include <gmock/gmock.h>

namespace launchscope::exporting {
namespace {

using testing::HasSubstr;
using trace::Detail;

constexpr std::array allFormats{Format::Svg,      Format::Png,     Format::Pdf,
                                Format::PlantUml, Format::Mermaid, Format::TraceEvents};

class Exporter : public testing_support::GuiTest {
protected:
    Result write(const trace::Trace& trace, const Options& options, const Progress& progress = {}) {
        return exportTrace(trace, options, folder_.pathOf(nameFor(options.format)), progress);
    }
    static std::string nameFor(Format format) { return "out" + std::string(endingOf(format)); }
    testing_support::ScratchFolder& folder() { return folder_; }

private:
    testing_support::ScratchFolder folder_;
};

/// All that its text elements say, in order.
std::string textOfSvg(const std::string& svg) {
    QXmlStreamReader reader(QByteArray::fromStdString(svg));
    QString text;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
            text += reader.readElementText();
        }
    }
    EXPECT_FALSE(reader.hasError()) << reader.errorString().toStdString();
    return text.toStdString();
}

TEST_F(Exporter, SvgKeepsAwkwardTextAsText) {
    write(testing_support::awkwardTrace(), {.selection = {.detail = Detail::Calls}, .title = "</title><&\x02"});
    const std::string text = textOfSvg(folder().read("out.svg"));
    EXPECT_THAT(text, testing::StartsWith("Android 10 · Calls</title><&"));
    for (const std::string& name : testing_support::awkwardNames()) {
        EXPECT_THAT(text, HasSubstr("call(" + diagram::oneLine(name) + ')'));
    }
    EXPECT_THAT(folder().read("out.svg"), HasSubstr("monospace"));
    EXPECT_THAT(folder().read("out.svg"), testing::Not(HasSubstr("<image")));
}

TEST_F(Exporter, TheUsersNotesAreExportedThoughExplanationsAreNot) {
    for (const Format format : {Format::Svg, Format::PlantUml, Format::Mermaid, Format::TraceEvents}) {
        write(testing_support::smallLaunch(),
              {.format = format, .selection = {.last = 6, .notes = {{3, "Ask why"}, {9, "Too late"}}}});
        EXPECT_THAT(folder().read(nameFor(format)), HasSubstr("Ask why"));
        EXPECT_THAT(folder().read(nameFor(format)), testing::Not(HasSubstr("Too late")));
    }
}

TEST_F(Exporter, ASlideHasTheShapeOfOne) {
    const Result result = write(testing_support::smallLaunch(), {.format = Format::Png, .paper = Paper::Slide});
    const QSize size = QImageReader(QString::fromStdString(result.files.at(0).string())).size();
    EXPECT_EQ(size.width() * 9, size.height() * 16);
    EXPECT_THAT(result.warnings, testing::IsEmpty());
    EXPECT_THAT(preview(testing_support::randomTrace(1, 60), {.paper = Paper::Slide}, 100).warnings,
                testing::SizeIs(1));
}

TEST_F(Exporter, ATallPngIsSplitIntoPartsOfOneWidth) {
    const Result result =
        write(testing_support::randomTrace(1, 50), {.format = Format::Png, .selection = {.detail = Detail::Threads}});
    ASSERT_GT(result.files.size(), 1U);
    EXPECT_EQ(result.files[1].filename(), "out-2.png");
    const auto sizeOf = [](const std::filesystem::path& file) {
        return QImageReader(QString::fromStdString(file.string())).size();
    };
    for (const auto& file : result.files) {
        EXPECT_LE(sizeOf(file).height(), 8192);
        EXPECT_EQ(sizeOf(file).width(), sizeOf(result.files[0]).width());
    }
}

TEST_F(Exporter, ATallSvgWarnsUnlessItIsSplit) {
    const trace::Trace trace = testing_support::randomTrace(1, 300);
    Options options{.selection = {.detail = Detail::Calls}};
    EXPECT_THAT(write(trace, options).warnings, testing::ElementsAre(HasSubstr("32767")));
    std::filesystem::remove(folder().pathOf("out.svg"));
    options.split = true;
    const Result result = write(trace, options);
    EXPECT_THAT(result.warnings, testing::IsEmpty());
    EXPECT_GT(result.files.size(), 1U);
}

TEST_F(Exporter, ALongTitleLeavesMermaidWithinItsLimit) {
    for (const auto lanes : {diagram::LaneKind::OfLevel, diagram::LaneKind::Map}) {
        const Options options{
            .format = Format::Mermaid, .selection = {.lanes = lanes}, .title = std::string(60'000, '#')};
        const Result result = write(testing_support::smallLaunch(), options);
        ASSERT_EQ(result.files.size(), 1U);
        EXPECT_LE(std::filesystem::file_size(result.files[0]), 50'000U);
    }
}

TEST_F(Exporter, ClassesAndMapsGoIntoEveryFormatButTraceEvents) {
    for (const auto lanes : {diagram::LaneKind::Classes, diagram::LaneKind::Map}) {
        for (const Format format : {Format::Svg, Format::PlantUml, Format::Mermaid}) {
            write(testing_support::smallLaunch(), {.format = format, .selection = {.lanes = lanes}});
            EXPECT_EQ(folder().read(nameFor(format)).find("Inbox") != std::string::npos,
                      lanes != diagram::LaneKind::Map);
            EXPECT_THAT(folder().read(nameFor(format)), HasSubstr("schedulePause"));
        }
        const auto attempt = [&] {
            write(testing_support::smallLaunch(), {.format = Format::TraceEvents, .selection = {.lanes = lanes}});
        };
        EXPECT_THAT(attempt, testing::ThrowsMessage<Error>(HasSubstr("another format")));
    }
}

TEST_F(Exporter, AnArrowAndItsNoteHaveOneNumber) {
    const Options options{.selection = {.notes = {{4, "Ask why"}}}, .numbered = true};
    write(testing_support::smallLaunch(), options);
    EXPECT_THAT(textOfSvg(folder().read("out.svg")),
                testing::AllOf(HasSubstr("3schedulePause"), HasSubstr("3Note: Ask why")));
    Options asText = options;
    asText.format = Format::PlantUml;
    EXPECT_THAT(clipboardText(testing_support::smallLaunch(), asText),
                testing::AllOf(HasSubstr("(3) schedulePause"), HasSubstr("(3) Note: Ask why")));
}

TEST_F(Exporter, LongMermaidIsSplitAndCannotBeCopied) {
    const trace::Trace trace = testing_support::randomTrace(1, 300);
    const Options options{.format = Format::Mermaid, .selection = {.detail = Detail::Calls}};
    const Result result = write(trace, options);
    EXPECT_GT(result.files.size(), 1U);
    EXPECT_TRUE(
        std::ranges::all_of(result.files, [](const auto& file) { return std::filesystem::file_size(file) <= 50'000; }));
    EXPECT_THROW(clipboardText(trace, options), Error);
}

TEST_F(Exporter, LongPlantUmlWarnsUnlessItIsSplit) {
    const trace::Trace trace = testing_support::randomTrace(1, 100);
    EXPECT_THAT(write(trace, {.format = Format::PlantUml}).warnings, testing::ElementsAre(HasSubstr("4096")));
    std::filesystem::remove(folder().pathOf("out.puml"));
    const Result result = write(trace, {.format = Format::PlantUml, .split = true});
    EXPECT_THAT(result.warnings, testing::IsEmpty());
    EXPECT_GT(result.files.size(), 1U);
}

TEST_F(Exporter, APdfCanHaveAPageForEachPhase) {
    write(testing_support::smallLaunch(), {.format = Format::Pdf});
    EXPECT_THAT(folder().read("out.pdf"), HasSubstr("/Count 1"));
    write(testing_support::smallLaunch(), {.format = Format::Pdf, .phasePerPage = true});
    EXPECT_THAT(folder().read("out.pdf"), HasSubstr("/Count 2"));
}

TEST_F(Exporter, CancellingLeavesAnExistingFileWhole) {
    for (const Format format : allFormats) {
        folder().write(nameFor(format), "old");
        for (const double when : {0.0, 1.0}) {
            EXPECT_TRUE(write(testing_support::smallLaunch(), {.format = format}, [&](double done) {
                            return done < when;
                        }).files.empty());
        }
        EXPECT_EQ(folder().read(nameFor(format)), "old");
    }
    EXPECT_EQ(folder().entryCount(), std::ssize(allFormats));
}

TEST_F(Exporter, NoPartIsWrittenIfOneCannotBe) {
    folder().write("out-1.puml", "old");
    folder().write("out-2.puml/in-the-way", "");
    const auto attempt = [&] {
        write(testing_support::randomTrace(1, 40), {.format = Format::PlantUml, .split = true});
    };
    EXPECT_THAT(attempt, testing::ThrowsMessage<Error>(HasSubstr("out-2.puml")));
    EXPECT_EQ(folder().read("out-1.puml"), "old");
}

TEST_F(Exporter, AnEmptySelectionIsRefused) {
    for (const Format format : allFormats) {
        const auto attempt = [&] {
            write(testing_support::smallLaunch(), {.format = format, .selection = {.first = 1, .last = 1}});
        };
        EXPECT_THAT(attempt, testing::ThrowsMessage<Error>(HasSubstr("nothing to export")));
    }
}

TEST_F(Exporter, ARangeThatShowsOnlyAnActionIsExported) {
    for (const Format format : allFormats) {
        const Options options{.format = format, .selection = {.first = 0, .last = 0}};
        EXPECT_EQ(write(testing_support::smallLaunch(), options).files.size(), 1U);
    }
}

TEST_F(Exporter, GreyscaleHasNoColour) {
    const Options options{.selection = {.detail = Detail::Calls}, .theme = render::Theme::Greyscale};
    EXPECT_TRUE(clipboardImage(testing_support::smallLaunch(), options).allGray());
    EXPECT_FALSE(clipboardImage(testing_support::smallLaunch(), {}).allGray());
}

TEST_F(Exporter, AComparisonIsAPicture) {
    const trace::Trace left = testing_support::smallLaunch();
    const trace::Trace right = testing_support::randomTrace(1, 2);
    exportComparison(left, right, {}, folder().pathOf("out.svg"));
    EXPECT_THAT(textOfSvg(folder().read("out.svg")), HasSubstr("gone"));
    EXPECT_EQ(previewComparison(left, right, {}, 300).image.width(), 300);
    EXPECT_THROW(exportComparison(left, right, {.format = Format::Mermaid}, folder().pathOf("out.mmd")), Error);
}

TEST(Formats, GoByTheEndingInAnyCase) {
    EXPECT_EQ(formatOf("图.b.PUML"), Format::PlantUml);
    EXPECT_EQ(formatOf("svg"), std::nullopt);
}

} // namespace
} // namespace launchscope::exporting
