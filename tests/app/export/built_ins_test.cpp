#include "app/export/deck.h"
#include "app/export/picture.h"
#include "app/export/web.h"
#include "core/android/engine.h"
#include "core/scenario/library.h"
#include "tests/support/gui_test.h"
#include "tests/support/recording_canvas.h"

#include <gmock/gmock.h>

namespace launchscope::exporting {
namespace {

using diagram::LaneKind;
using trace::Detail;
using BuiltIns = testing_support::GuiTest;

trace::Trace traceOf(const std::string& name, int release) {
    return android::run(scenario::loadScenario(name), release);
}

const std::vector<diagram::Selection>& everyView() {
    static const std::vector<diagram::Selection> views{{},
                                                       {.detail = Detail::Threads},
                                                       {.detail = Detail::Calls},
                                                       {.lanes = LaneKind::Classes},
                                                       {.lanes = LaneKind::Map}};
    return views;
}

void expectLegiblePages(const Sheets& picture) {
    const double points = picture.page().paintRect(QPageLayout::Point).width() / picture.sizeOf(0).width();
    EXPECT_GE(points * std::ranges::min(diagram::faces, {}, &diagram::Face::pixels).pixels, 8);
    for (std::size_t sheet = 0; sheet < picture.sheets(); ++sheet) {
        const QSizeF size = picture.sizeOf(sheet);
        testing_support::RecordingCanvas canvas(picture.typesetter());
        picture.draw(canvas, sheet, {}, size.height());
        ASSERT_THAT(canvas.faultsWithin({.width = size.width(), .height = size.height()}), testing::IsEmpty())
            << "page " << sheet + 1;
        ASSERT_LE(size.height() * points, picture.page().paintRect(QPageLayout::Point).height());
    }
}

TEST_F(BuiltIns, TheOverviewOfAColdStartFitsASmallWindowAndOneSlide) {
    const render::Typesetter type;
    for (const int release : android::releases()) {
        SCOPED_TRACE(release);
        const trace::Trace trace = traceOf("cold-start", release);
        for (const auto language : {text::Language::English, text::Language::Chinese}) {
            const diagram::Diagram diagram(trace, {}, language);
            EXPECT_EQ(diagram::Layout(diagram::Spread::of(diagram), type, {.width = 756}).sections().size(), 1U);
            EXPECT_EQ(preview(trace, {.format = Format::Pdf, .language = language, .paper = Paper::Slide}, 64).parts,
                      1U);
        }
    }
}

TEST_F(BuiltIns, NoTextOfAPdfIsUnderEightPointsOrLeavesItsPage) {
    const trace::Trace trace = traceOf("boot-and-launch", 14);
    unsigned turn = 0;
    for (const diagram::Selection& selection : everyView()) {
        for (const Paper paper : {Paper::A4, Paper::Letter, Paper::Slide}) {
            SCOPED_TRACE(++turn);
            const Options options{.format = Format::Pdf,
                                  .selection = selection,
                                  .title = std::string(turn % 4 == 0 ? 3000 : 10, 'T'),
                                  .language = turn % 4 < 2 ? text::Language::English : text::Language::Chinese,
                                  .explanations = turn % 2 == 0,
                                  .paper = paper,
                                  .phasePerPage = turn % 5 == 0};
            expectLegiblePages(Picture(figureOf(trace, options), options));
        }
    }
}

TEST_F(BuiltIns, NorOfAComparison) {
    const trace::Trace left = traceOf("cold-start", 8);
    const trace::Trace right = traceOf("cold-start", 14);
    for (const diagram::Selection& selection : everyView()) {
        SCOPED_TRACE(&selection - everyView().data());
        const Options options{.format = Format::Pdf, .selection = selection};
        expectLegiblePages(Picture(figureOf(left, right, options), options));
    }
}

TEST_F(BuiltIns, NorWithThirtyApps) {
    scenario::Scenario scenario = scenario::loadScenario("cold-start");
    for (int app = 1; app < 30; ++app) {
        scenario.apps.push_back({.package = "com.example.app" + std::to_string(app)});
        scenario.apps.back().activities.push_back(scenario.apps.front().activities.front());
        scenario.steps.push_back(scenario.steps.front());
        scenario.steps.back().target = scenario.apps.back().package;
    }
    const trace::Trace trace = android::run(scenario, 14);
    const Options options{.format = Format::Pdf};
    expectLegiblePages(Picture(figureOf(trace, options), options));
    EXPECT_LE(Picture(figureOf(trace, {}), {.format = Format::Png}).sizeOf(0).width(), 1760);
}

TEST_F(BuiltIns, ADeckHasItsMapFirstAndEveryNoteInLargeTypeOnItsSlides) {
    const scenario::Scenario scenario = scenario::loadScenario("boot-and-launch");
    const trace::Trace trace = android::run(scenario, 14);
    std::string longNote;
    for (int word = 0; word < 900; ++word) {
        longNote += " word" + std::to_string(word);
    }
    for (const diagram::Selection& view : std::span(everyView()).first(4)) {
        SCOPED_TRACE(&view - everyView().data());
        Options options{.format = Format::Pdf,
                        .selection = view,
                        .language = view.detail == Detail::Threads ? text::Language::Chinese : text::Language::English,
                        .apps = scene::Apps(scenario)};
        options.selection.first = view.level() == Detail::Calls ? trace.actions.back() : 0;
        options.selection.notes = {{trace.actions.back(), longNote}};
        const Deck deck(trace, options);
        expectLegiblePages(deck);
        EXPECT_GE(diagram::faceOf(diagram::Font::Lecture).pixels * deck.page().paintRect(QPageLayout::Point).width() /
                      deck.sizeOf(0).width(),
                  16);
        std::string all;
        for (std::size_t slide = 0; slide < deck.sheets(); ++slide) {
            testing_support::RecordingCanvas canvas(deck.typesetter());
            deck.draw(canvas, slide, {}, 540);
            all += canvas.letters();
            EXPECT_TRUE(slide > 0 || all.find("zygote") != std::string::npos);
        }
        for (const std::string wanted : {"word0word1", "word899", "RESUMED", "Mail"}) {
            EXPECT_NE(all.find(wanted), std::string::npos) << wanted;
        }
    }
}

TEST_F(BuiltIns, ATraceTooLongForAPageIsRefusedWithTheOptionThatNarrowsIt) {
    scenario::Scenario scenario = scenario::loadScenario("hot-start");
    scenario.steps.resize(80, scenario.steps.back());
    const trace::Trace trace = android::run(scenario, 14);
    EXPECT_THAT([&] { checkFitsPage(trace, {}); }, testing::ThrowsMessage<Error>(testing::HasSubstr("--range 0:5999")));
    EXPECT_THAT(htmlOf(trace, {.selection = {.first = 20, .last = 90}}, {}), testing::StartsWith("<!DOCTYPE html>"));
}

} // namespace
} // namespace launchscope::exporting
