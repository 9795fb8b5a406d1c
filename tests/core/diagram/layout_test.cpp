#include "core/drawing/spread_painter.h"
#include "tests/support/fixed_measure.h"
#include "tests/support/recording_canvas.h"
#include "tests/support/sample_traces.h"

#include <gmock/gmock.h>

namespace launchscope::diagram {
namespace {

using testing::ElementsAre;
using testing_support::FixedMeasure;
using trace::Detail;
using Kind = trace::StepKind;

std::vector<std::string> lanesOf(const Layout& layout, std::size_t section) {
    std::vector<std::string> names;
    for (const Column& column : layout.sections().at(section).panels.front().columns) {
        names.push_back(layout.diagram(0).lanes().groupOf(column.lane).name + '/' +
                        layout.diagram(0).nameOf(column.lane));
    }
    return names;
}

TEST(Layout, NoLabelLeavesItsRowOrLiesAcrossAnything) {
    const FixedMeasure measure;
    for (unsigned seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const trace::Trace trace = testing_support::randomTrace(seed);
        const Diagram diagram(trace,
                              {.detail = static_cast<Detail>(seed % 3),
                               .first = seed % 7,
                               .hidden = {"com.example.p" + std::to_string(seed % 8)},
                               .lanes = static_cast<LaneKind>(seed % 4)},
                              text::Language::English);
        const Layout layout(Spread::of(diagram), measure, {.width = 500 + (20.0 * seed), .numbered = seed % 5 == 0});
        testing_support::RecordingCanvas canvas(measure);
        drawing::SpreadPainter(canvas, layout).paint(0, layout.height());
        EXPECT_THAT(canvas.faultsWithin({.width = 500 + (20.0 * seed), .height = layout.height()}), testing::IsEmpty());
        for (std::size_t row = 0; row < diagram.rows().size(); ++row) {
            const Box label = shapeOf(layout, 0, row).label;
            ASSERT_EQ(layout.rowAt(label.y), row);
            ASSERT_EQ(layout.rowAt(label.bottom()), row);
        }
    }
}

TEST(Layout, TheOverviewKeepsItsLanesForAsLongAsTheyFit) {
    const FixedMeasure measure;
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {}, text::Language::English);
    EXPECT_EQ(Layout(Spread::of(diagram), measure, {.width = 1000}).sections().size(), 1U);
    const Layout narrow(Spread::of(diagram), measure, {.width = 480});
    EXPECT_DOUBLE_EQ(narrow.width(), 480);
    EXPECT_THAT(lanesOf(narrow, 0), ElementsAre("com.android.launcher3/", "system_server/"));
}

TEST(Layout, APhaseHasTheLanesThatActAndNamesTheIdleProcesses) {
    const FixedMeasure measure;
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {.detail = Detail::Threads}, text::Language::English);
    const Layout layout(Spread::of(diagram), measure, {.width = 1400});
    ASSERT_EQ(layout.sections().size(), 2U);
    EXPECT_THAT(lanesOf(layout, 0),
                ElementsAre("com.android.launcher3/main", "com.android.launcher3/binder", "system_server/binder"));
    const Head head = headOf(layout, layout.sections()[0]);
    ASSERT_EQ(head.idle.size(), 1U) << "mail has yet to be forked";
    EXPECT_EQ(head.idle[0].run.text, "zygote");
}

TEST(Layout, SpareRoomGoesWhereALabelNeedsIt) {
    testing_support::TraceBuilder b;
    b.hop(Kind::Input, b.thread("a"), "X.y", [&] {
        b.hop(Kind::Oneway, b.thread("b"), "X." + std::string(30, 'z'));
        b.hop(Kind::Oneway, b.thread("c"), "X.z");
        b.hop(Kind::Oneway, b.thread("d"), "X.z");
    });
    const trace::Trace trace = b.finish();
    const FixedMeasure measure;
    const Diagram diagram(trace, {}, text::Language::English);
    const Layout layout(Spread::of(diagram), measure, {.width = 760});
    const RowShape shape = shapeOf(layout, 0, 1);
    EXPECT_EQ(shape.runs.size(), 1U);
    EXPECT_GT(shape.label.x, shape.path.front().x);
    EXPECT_LT(shape.label.right(), shape.path.back().x);
}

TEST(Layout, CallsShareALeftEdgeAndAreIndentedUnderTheirCallers) {
    testing_support::TraceBuilder b;
    b.hop(Kind::Input, b.thread("app"), "A.root", [&] {
        b.call("A.first", Detail::Calls, [&] { b.hop(Kind::Oneway, b.thread("server"), "B.far"); });
        b.call("A.second");
    });
    b.hop(Kind::Message, b.thread("server"), "B.later");
    const trace::Trace trace = b.finish();
    const FixedMeasure measure;
    const Diagram diagram(trace, {.detail = Detail::Calls}, text::Language::English);
    const Layout layout(Spread::of(diagram), measure, {.width = 760});
    const Panel& panel = layout.sections()[0].panels[0];
    std::vector<double> levels(diagram.rows().size());
    for (std::size_t row = 0; row < levels.size(); ++row) {
        levels[row] = (shapeOf(layout, 0, row).label.x - panel.edge) / panel.indent;
    }
    EXPECT_THAT(levels, ElementsAre(0, 1, 2, 1, 0));
    EXPECT_EQ(diagram.labelOf(2).text, "B.far");
    EXPECT_EQ(layout.placeOf(0, 2).guides, 0b10U) << "the line to A.second passes it";
}

TEST(Layout, MeasuresEachLabelOnceHoweverLongTheTrace) {
    const auto measured = [](int jobs) {
        testing_support::TraceBuilder b;
        for (int job = 0; job < jobs; ++job) {
            b.phase("again");
            b.hop(Kind::Message, b.thread("a"), "X.run", [&] { b.hop(Kind::Binder, b.thread("b"), "Y.ask"); });
        }
        const trace::Trace trace = b.finish();
        const FixedMeasure measure;
        const Diagram diagram(trace, {.detail = Detail::Threads}, text::Language::English);
        EXPECT_EQ(Layout(Spread::of(diagram), measure, {.width = 760}).sections().size(), jobs);
        return measure.measured();
    };
    EXPECT_EQ(measured(5), measured(500));
}

TEST(LabelType, BreaksWhereItReadsBest) {
    const FixedMeasure measure;
    const auto linesOf = [&](const std::string& text) {
        const LabelType type(measure, text, Font::Code);
        std::vector<std::string> lines;
        for (const diagram::Run& run : type.setIn(type.narrow()).runs) {
            lines.push_back(run.text);
        }
        return lines;
    };
    EXPECT_THAT(linesOf("scheduleTransaction(PauseItem)"), ElementsAre("scheduleTransaction", "(PauseItem)"));
    EXPECT_THAT(linesOf("Reuse which task? None fits"), ElementsAre("Reuse which task?", "None fits"));
    EXPECT_THAT(linesOf("ActivityStarter.executeRequest"), ElementsAre("ActivityStarter.", "executeRequest"));
    EXPECT_THAT(linesOf("复用哪个任务？ 都不合适"), ElementsAre("复用哪个任务？", "都不合适"));
    EXPECT_THAT(linesOf("resumeTopActivityUncheckedLocked"), testing::SizeIs(1));
}

TEST(Layout, AHeadingSetsThePackagePrefixApart) {
    EXPECT_EQ(headingOf("com.example.mail:a.b").prefix, "com.example.");
    EXPECT_EQ(headingOf("com.example.mail:a.b").name, "mail:a.b");
    EXPECT_EQ(headingOf("com.example.mail:com.example.mail.Sandbox").name, "Sandbox");
    EXPECT_EQ(headingOf("zygote").name, "zygote");
}

} // namespace
} // namespace launchscope::diagram
