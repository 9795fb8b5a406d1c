#include "core/drawing/strip.h"
#include "tests/support/fixed_measure.h"
#include "tests/support/recording_canvas.h"
#include "tests/support/sample_traces.h"

#include <gmock/gmock.h>

namespace launchscope::drawing {
namespace {

using testing_support::FixedMeasure;
using testing_support::RecordingCanvas;

/// The letters of each sheet, which must all lie on it.
std::vector<std::string> lettersOfSheets(const Strips& strips, double width, double height, Breaks breaks) {
    const FixedMeasure measure;
    std::vector<std::string> letters;
    for (const Sheet& sheet : cutIntoSheets(strips, height, breaks)) {
        RecordingCanvas canvas(measure);
        double y = 0;
        for (const Piece& piece : sheet) {
            const Grouping placed(canvas, {.offset = {0, y + piece.strip->repeatedAt(piece.top) - piece.top}});
            piece.strip->draw(canvas, piece.top, piece.bottom, [](double) {});
            y += piece.height();
        }
        EXPECT_THAT(canvas.faultsWithin({.width = width, .height = height}), testing::IsEmpty());
        letters.push_back(canvas.letters());
    }
    return letters;
}

std::ptrdiff_t countOf(char letter, const std::vector<std::string>& sheets) {
    std::ptrdiff_t count = 0;
    for (const std::string& sheet : sheets) {
        count += std::ranges::count(sheet, letter);
    }
    return count;
}

Strips stripsOfLanes(const diagram::Diagram& diagram, const FixedMeasure& measure, double width) {
    Strips strips;
    strips.push_back(
        stripOf(diagram::Layout(diagram::Spread::of(diagram), measure,
                                {.width = width, .commentary = diagram.commentary(false), .numbered = true})));
    return strips;
}

TEST(Sheets, HoldEveryLabelOnceAndNothingLeavesThem) {
    const FixedMeasure measure;
    for (unsigned seed = 0; seed < 24; ++seed) {
        SCOPED_TRACE(seed);
        const trace::Trace trace = testing_support::randomTrace(seed);
        const diagram::Diagram diagram(
            trace, {.detail = static_cast<trace::Detail>(seed % 3), .lanes = static_cast<diagram::LaneKind>(seed % 4)},
            text::Language::English);
        const Strips strips = stripsOfLanes(diagram, measure, 900);
        // Only labels have this letter, but for the "example" of a header.
        const auto inLabels = [&](double height) {
            const auto sheets = lettersOfSheets(strips, 900, height, static_cast<Breaks>(seed / 8));
            std::ptrdiff_t count = 0;
            for (const std::string& sheet : sheets) {
                for (auto at = sheet.find("example"); at != std::string::npos; at = sheet.find("example", at + 1)) {
                    --count;
                }
            }
            return count + countOf('x', sheets);
        };
        EXPECT_EQ(inLabels(300 + (10.0 * seed)), inLabels(1e6));
    }
}

TEST(Sheets, ANoteLongerThanASheetGoesOnOnTheNext) {
    const FixedMeasure measure;
    const trace::Trace trace = testing_support::smallLaunch();
    const diagram::Diagram diagram(trace, {.notes = {{2, std::string(4000, 'Q')}}}, text::Language::English);
    const auto sheets = lettersOfSheets(stripsOfLanes(diagram, measure, 1200), 1200, 400, Breaks::NearPhases);
    EXPECT_GT(sheets.size(), 3U);
    EXPECT_EQ(countOf('Q', sheets), 4000);
    EXPECT_THAT(sheets, testing::Each(testing::HasSubstr("system_server"))) << "the head is repeated";
}

TEST(Sheets, BreakAtPhasesAsTheyAreAskedTo) {
    const FixedMeasure measure;
    const trace::Trace trace = testing_support::smallLaunch();
    const diagram::Diagram diagram(trace, {}, text::Language::English);
    const Strips strips = stripsOfLanes(diagram, measure, 1200);
    const double nearlyAll = strips[0]->height() - 10;
    EXPECT_EQ(cutIntoSheets(strips, 1000, Breaks::AtPhases).size(), 1U);
    const double atPhase = cutIntoSheets(strips, 1000, Breaks::EveryPhase).at(1).at(0).top;
    EXPECT_EQ(cutIntoSheets(strips, nearlyAll, Breaks::AtPhases).at(1).at(0).top, atPhase);
    EXPECT_GT(cutIntoSheets(strips, nearlyAll, Breaks::NearPhases).at(1).at(0).top, atPhase);
}

TEST(Sheets, AMapThatIsTooTallIsCutBetweenItsArrows) {
    testing_support::TraceBuilder b;
    b.hop(trace::StepKind::Input, b.thread("system_server"), "X.run", [&] {
        for (int app = 0; app < 30; ++app) {
            b.hop(trace::StepKind::Socket, b.thread("app" + std::to_string(app)), "X.Q");
        }
    });
    const trace::Trace trace = b.finish();
    const FixedMeasure measure;
    const Strips strips = stripsOf(diagram::FlowMap::of(trace, 0, {}, text::Language::English), measure, 800, 500);
    const auto sheets = lettersOfSheets(strips, 800, 500, Breaks::AtPhases);
    EXPECT_GT(sheets.size(), 1U);
    EXPECT_EQ(countOf('Q', sheets), 30);
}

} // namespace
} // namespace launchscope::drawing
