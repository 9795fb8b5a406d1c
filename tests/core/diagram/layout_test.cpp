#include "core/diagram/row_shape.h"
#include "tests/support/fixed_measure.h"
#include "tests/support/sample_traces.h"

#include <gtest/gtest.h>

namespace launchscope::diagram {
namespace {

void expectLabelInsideItsRow(const Layout& layout, std::size_t row) {
    const Box label = shapeOf(layout, row).label;
    EXPECT_GE(label.x, layout.lanesLeft());
    EXPECT_LE(label.right(), layout.lanesRight());
    EXPECT_GE(label.y, layout.rowTop(row));
    EXPECT_LE(label.bottom(), layout.blockTop(row + 1));
    EXPECT_EQ(layout.rowAt(label.y), row);
}

TEST(Layout, NoLabelLeavesItsRowOrThePicture) {
    const testing_support::FixedMeasure measure;
    for (unsigned seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);
        const trace::Trace trace = testing_support::randomTrace(seed);
        const Diagram diagram(trace, {.detail = static_cast<trace::Detail>(seed % 3), .hidden = {"com.example.p0"}},
                              text::Language::English);
        const bool whole = seed % 2 == 0;
        const Layout layout(diagram, measure, {.width = 40.0 * seed, .wholeLabels = whole, .phaseColumn = whole});
        for (std::size_t row = 0; row < diagram.rows().size(); ++row) {
            expectLabelInsideItsRow(layout, row);
            EXPECT_FALSE(whole && shapeOf(layout, row).elided);
        }
    }
}

TEST(Layout, LanesShareTheWidthEvenly) {
    const testing_support::FixedMeasure measure;
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {}, text::Language::English);
    const Layout layout(diagram, measure, {.width = 1000});
    EXPECT_DOUBLE_EQ(layout.width(), 1000);
    EXPECT_NEAR(layout.laneX(1) - layout.laneX(0), layout.laneX(3) - layout.laneX(2), 1);
    EXPECT_EQ(layout.groupAt(layout.laneX(2)), 2U);
    EXPECT_EQ(layout.groupAt(-5), std::nullopt);
}

TEST(Layout, SpareRoomGoesWhereALabelNeedsIt) {
    testing_support::TraceBuilder b;
    b.hop(trace::StepKind::Input, b.thread("a"), "X.y", [&] {
        b.hop(trace::StepKind::Oneway, b.thread("b"), "X." + std::string(30, 'z'));
        b.hop(trace::StepKind::Oneway, b.thread("c"), "X.z");
        b.hop(trace::StepKind::Oneway, b.thread("d"), "X.z");
    });
    const trace::Trace trace = b.finish();
    const testing_support::FixedMeasure measure;
    const Diagram diagram(trace, {}, text::Language::English);
    const Layout layout(diagram, measure, {.width = 760});
    EXPECT_DOUBLE_EQ(layout.width(), 760);
    EXPECT_LT(shapeOf(layout, 1).label.right(), layout.laneX(1));
}

TEST(Layout, HeadersKeepTheirRoomInANarrowView) {
    const testing_support::FixedMeasure measure;
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {}, text::Language::English);
    const Layout layout(diagram, measure, {.width = 100});
    EXPECT_GT(layout.headerOf(1).width, measure.widthOf("system_server", Font::Process));
    EXPECT_LT(layout.headerOf(1).right(), layout.headerOf(2).x);
}

TEST(Layout, TheWindowsLayoutMeasuresNoMoreForALongerTrace) {
    const auto measured = [](int jobs) {
        const testing_support::FixedMeasure measure;
        const trace::Trace trace = testing_support::randomTrace(1, jobs);
        const Diagram diagram(trace, {.detail = trace::Detail::Calls}, text::Language::English);
        const Layout layout(diagram, measure, {.width = 760});
        const RowRange inView = layout.rowsBetween(1000, 1400);
        EXPECT_LE(inView.end - inView.begin, 16U);
        return measure.measured();
    };
    EXPECT_EQ(measured(50), measured(500));
}

TEST(Layout, AHeadingSetsThePackagePrefixApart) {
    EXPECT_EQ(headingOf("com.example.mail:a.b").prefix, "com.example.");
    EXPECT_EQ(headingOf("com.example.mail:a.b").name, "mail:a.b");
    EXPECT_EQ(headingOf("zygote").name, "zygote");
}

} // namespace
} // namespace launchscope::diagram
