#include "core/diagram/diagram.h"
#include "tests/support/sample_traces.h"

#include <gmock/gmock.h>

namespace launchscope::diagram {
namespace {

using testing::ElementsAre;
using text::Language;
using trace::Detail;

std::vector<std::string> laneNames(const Diagram& diagram) {
    std::vector<std::string> names;
    names.reserve(diagram.lanes().size());
    for (LaneId lane = 0; lane < diagram.lanes().size(); ++lane) {
        names.push_back(diagram.lanes().groupOf(lane).name + '/' + diagram.nameOf(lane));
    }
    return names;
}

std::vector<std::string> captions(const Diagram& diagram) {
    std::vector<std::string> all;
    all.reserve(diagram.rows().size());
    for (std::size_t row = 0; row < diagram.rows().size(); ++row) {
        all.push_back(diagram.caption(row));
    }
    return all;
}

TEST(Diagram, OverviewHasALaneForEachProcessInOrderOfAppearance) {
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {}, Language::English);
    EXPECT_THAT(laneNames(diagram),
                ElementsAre("com.android.launcher3/", "system_server/", "zygote/", "com.example.mail/"));
    EXPECT_THAT(diagram.marks(), ElementsAre(Mark::Binder, Mark::Oneway, Mark::Socket, Mark::Fork, Mark::Input,
                                             Mark::Callback, Mark::Death));
}

TEST(Diagram, AToggledProcessGoesAgainstTheLevel) {
    const trace::Trace trace = testing_support::smallLaunch();
    EXPECT_THAT(laneNames(Diagram(trace, {.toggled = {"system_server"}}, Language::English)),
                ElementsAre("com.android.launcher3/", "system_server/binder", "system_server/android.display",
                            "zygote/", "com.example.mail/"));
    EXPECT_THAT(laneNames(Diagram(trace, {.detail = Detail::Threads, .toggled = {"system_server"}}, Language::English)),
                ElementsAre("com.android.launcher3/main", "com.android.launcher3/binder", "system_server/",
                            "zygote/main", "com.example.mail/main"));
}

TEST(Diagram, TheKindOfLanesGoesBeforeTheLevel) {
    const trace::Trace trace = testing_support::smallLaunch();
    EXPECT_THAT(laneNames(Diagram(trace, {.detail = Detail::Calls, .lanes = LaneKind::Processes}, Language::English)),
                ElementsAre("com.android.launcher3/", "system_server/", "zygote/", "com.example.mail/"));
    EXPECT_THAT(laneNames(Diagram(trace, {.lanes = LaneKind::Threads}, Language::English)),
                testing::Contains("system_server/android.display"));
}

TEST(Diagram, AnArrowToAHiddenProcessStaysAndNamesIt) {
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {.hidden = {"com.android.launcher3", "zygote", "com.example.mail"}},
                          Language::English);
    EXPECT_THAT(captions(diagram), ElementsAre("startActivity ← com.android.launcher3",
                                               "schedulePause → com.android.launcher3", "process → zygote"));
}

TEST(Diagram, ALaneRunsFromForkToDeath) {
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {}, Language::English);
    const auto lives = diagram.livesIn(3, diagram.allRows());
    ASSERT_EQ(lives.size(), 1U);
    EXPECT_TRUE(lives[0].forked && lives[0].dies);
    EXPECT_EQ(diagram.rows()[lives[0].rows.begin].mark, Mark::Fork);
    EXPECT_EQ(diagram.rows()[lives[0].rows.end - 1].mark, Mark::Death);
    EXPECT_EQ(diagram.livesIn(0, diagram.allRows())[0].rows, diagram.allRows());
}

TEST(Diagram, ARestartedProcessKeepsItsLane) {
    testing_support::TraceBuilder b;
    for (int life = 0; life < 3; ++life) {
        b.hop(trace::StepKind::Fork, b.thread("com.example.mail"), "main");
        b.kill("com.example.mail");
    }
    const trace::Trace trace = b.finish();
    const Diagram diagram(trace, {.detail = Detail::Threads}, Language::English);
    EXPECT_EQ(diagram.lanes().size(), 1U);
    EXPECT_EQ(diagram.livesIn(0, diagram.allRows()).size(), 3U);
    EXPECT_TRUE(diagram.barsIn(0, diagram.allRows()).empty()) << "a resident frame has no bar";
}

TEST(Diagram, AWaitingCallKeepsItsBarUntilTheReply) {
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {.detail = Detail::Threads}, Language::English);
    const Bar bar = diagram.barsIn(2, diagram.allRows()).at(0);
    EXPECT_EQ(diagram.rows()[bar.firstRow].mark, Mark::Binder);
    EXPECT_EQ(diagram.rows()[bar.lastRow].mark, Mark::Reply);
}

TEST(Diagram, ASenderLooksBusyThoughItsFrameIsNotShown) {
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {}, Language::English);
    EXPECT_EQ(std::ranges::find(diagram.rows(), Mark::Socket, &Row::mark)->from.depth, 1);
}

void expectBarsNestAndAreFound(const Diagram& diagram, LaneId lane) {
    const std::vector<Bar> all = diagram.barsIn(lane, diagram.allRows());
    for (const Bar& bar : all) {
        const Bar& outer = bar.outer == trace::none ? bar : all[bar.outer];
        ASSERT_TRUE(outer.firstRow <= bar.firstRow && bar.firstRow <= bar.lastRow && bar.lastRow <= outer.lastRow);
    }
    for (std::size_t row = 0; row < diagram.rows().size(); ++row) {
        const auto open =
            std::ranges::count_if(all, [&](const Bar& bar) { return bar.firstRow <= row && row <= bar.lastRow; });
        ASSERT_EQ(std::ssize(diagram.barsIn(lane, {.begin = row, .end = row + 1})), open);
        const End end = diagram.rows()[row].to;
        ASSERT_TRUE(end.lane != lane || end.depth == open);
    }
}

TEST(Diagram, BarsNestInEverySelectionAndAreFoundFromAnyRow) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const trace::Trace trace = testing_support::randomTrace(seed);
        const Selection selection{.detail = static_cast<Detail>(seed % 3),
                                  .first = seed % 7,
                                  .last = trace.size() - (seed % 5),
                                  .hidden = {"com.example.p" + std::to_string(seed % 8)},
                                  .toggled = {"com.example.p1"},
                                  .lanes = static_cast<LaneKind>(seed % 4)};
        const Diagram diagram(trace, selection, Language::English);
        for (LaneId lane = 0; lane < diagram.lanes().size(); ++lane) {
            expectBarsNestAndAreFound(diagram, lane);
        }
    }
}

TEST(Marks, OnlyIdentifiersAreSetAsCode) {
    EXPECT_TRUE(isIdentifier("scheduleTransaction(Launch, Resume)"));
    EXPECT_FALSE(isIdentifier("first frame"));
    EXPECT_FALSE(isIdentifier("返回"));
}

} // namespace
} // namespace launchscope::diagram
