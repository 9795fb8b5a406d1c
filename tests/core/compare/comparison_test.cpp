#include "core/compare/report.h"
#include "core/diagram/layout/row_shape.h"
#include "tests/support/fixed_measure.h"
#include "tests/support/sample_traces.h"

#include <gmock/gmock.h>

namespace launchscope::compare {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing_support::TraceBuilder;
using trace::Detail;
using Kind = trace::StepKind;

struct Hop {
    std::string method;
    std::string process = "system_server";
    std::string thread = "main";
    Kind kind = Kind::Oneway;
};

trace::Trace traceOf(int android, const std::vector<Hop>& hops) {
    TraceBuilder b(android);
    for (const Hop& hop : hops) {
        b.hop(hop.kind, b.thread(hop.process, hop.thread), hop.method);
    }
    return b.finish();
}

/// For each row: which sides it has, and its changes.
std::vector<std::string> outline(const std::vector<Hop>& before, const std::vector<Hop>& after) {
    const trace::Trace left = traceOf(8, before);
    const trace::Trace right = traceOf(14, after);
    const Comparison comparison(left, right, Detail::Overview, text::Language::English);
    std::vector<std::string> rows;
    for (std::size_t row = 0; row < comparison.entries().size(); ++row) {
        rows.push_back(comparison.caption(row, Side::Left) + '|' + comparison.caption(row, Side::Right));
        for (const Change change : comparison.entries()[row].changes) {
            rows.back().append(" ").append(nameOf(change));
        }
        EXPECT_EQ(comparison.sentence(row).empty(), comparison.entries()[row].changes.empty());
        EXPECT_THAT(comparison.sentence(row), testing::Not(HasSubstr("compare.")));
    }
    return rows;
}

TEST(Comparison, PairsByOperationWhateverTheClassIsCalled) {
    EXPECT_THAT(outline({{"Old.a"}, {"X.b"}, {"X.c"}}, {{"New.a"}, {"X.c"}, {"X.d"}}),
                ElementsAre("a|a renamed", "b| gone", "c|c", "|d added"));
}

TEST(Comparison, NoticesAnotherProcessOrThread) {
    EXPECT_THAT(outline({{"X.splash"}, {"X.fork"}},
                        {{"X.splash", "com.android.systemui"}, {"X.fork", "system_server", "procStart"}}),
                ElementsAre("splash|splash process", "fork|fork thread"));
}

TEST(Comparison, ShowsWhatIsReorderedWhereEachSideDoesIt) {
    EXPECT_THAT(outline({{"X.a"}, {"X.b"}, {"X.fork"}}, {{"X.fork"}, {"X.a"}, {"X.b"}}),
                ElementsAre("|fork reordered", "a|a", "b|b", "fork| reordered"));
}

TEST(Comparison, DoesNotTakeOneAppsStepForAnothers) {
    EXPECT_THAT(outline({{"X.bind", "a.one"}, {"X.bind", "a.two"}}, {{"X.bind", "a.two"}, {"X.bind", "a.one"}}),
                ElementsAre("bind| reordered", "bind|bind", "|bind reordered"));
}

TEST(Comparison, ShowsAPartnerThatItsOwnLevelWouldHide) {
    EXPECT_THAT(outline({{"X.a"}}, {{"X.a", "system_server", "main", Kind::Message}}), ElementsAre("a|X.a mechanism"));
}

TEST(Comparison, SaysWhichWayAStepMovedAndCountsItOnce) {
    const trace::Trace left = traceOf(8, {{"X.a"}, {"X.b"}, {"X.fork"}});
    const trace::Trace right = traceOf(14, {{"X.fork"}, {"X.a"}, {"X.b"}});
    const Comparison comparison(left, right, Detail::Overview, text::Language::English);
    EXPECT_EQ(comparison.summary(), "1 reordered");
    EXPECT_THAT(comparison.sentence(3), HasSubstr("Android 14 does it earlier than Android 8"));
    EXPECT_THAT(writeText(comparison, "t"), HasSubstr("+ system_server: fork  [reordered]\n"));
    EXPECT_THAT(writeJson(comparison), HasSubstr(R"("elsewhere": 2)"));
}

TEST(Alignment, ATraceDoesNotDifferFromItself) {
    const trace::Trace trace = testing_support::randomTrace(3);
    const Comparison comparison(trace, trace, Detail::Calls, text::Language::English);
    EXPECT_EQ(comparison.entries().size(), trace.size());
    EXPECT_TRUE(std::ranges::all_of(comparison.entries(), [](const Entry& entry) { return entry.changes.empty(); }));
}

TEST(Alignment, KeepsEveryStepOnceAndInOrder) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        const trace::Trace left = testing_support::randomTrace(seed);
        const trace::Trace right = testing_support::randomTrace(seed + 1);
        std::pair<trace::StepId, trace::StepId> next;
        for (const Pair& pair : align(left, right)) {
            next.first += pair.left == next.first ? 1U : 0U;
            next.second += pair.right == next.second ? 1U : 0U;
        }
        EXPECT_EQ(next, std::pair(left.size(), right.size()));
    }
}

TEST(Comparison, ARenamedRowNeverReadsTheSameOnBothSides) {
    const trace::Trace left = traceOf(8, {{"Old.a"}, {"X.b"}});
    const trace::Trace right = traceOf(14, {{"New.a"}, {"X.b"}});
    const Comparison comparison(left, right, Detail::Overview, text::Language::English);
    EXPECT_EQ(comparison.diagram(Side::Left).labelOf(0).text, "Old.a");
    EXPECT_EQ(comparison.diagram(Side::Right).labelOf(0).text, "New.a");
    EXPECT_EQ(comparison.diagram(Side::Right).labelOf(1).text, "b");
}

TEST(Comparison, HasTheLanesOfItsLevelAndBothSidesOfARowAtOneHeight) {
    const trace::Trace left = testing_support::randomTrace(1);
    const trace::Trace right = testing_support::randomTrace(2);
    const Comparison comparison(left, right, Detail::Threads, text::Language::English);
    EXPECT_THAT(comparison.diagram(Side::Left).nameOf(0), testing::AnyOf("main", "binder"));
    const testing_support::FixedMeasure measure;
    const diagram::Layout layout(comparison.spread(), measure, {.width = 1280});
    EXPECT_DOUBLE_EQ(layout.width(), 1280);
    for (std::size_t row = 0; row < comparison.entries().size(); ++row) {
        for (const Side side : bothSides) {
            const auto index = static_cast<std::size_t>(side);
            const auto own = layout.spread().ownRow(index, row);
            ASSERT_EQ(!own, comparison.entries()[row].stepOn(side) == trace::none);
            ASSERT_TRUE(!own || layout.rowAt(diagram::shapeOf(layout, index, *own).label.middle()) == row);
        }
    }
}

} // namespace
} // namespace launchscope::compare
