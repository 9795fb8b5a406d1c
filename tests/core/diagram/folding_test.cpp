#include "core/diagram/diagram.h"
#include "core/diagram/folding.h"
#include "tests/support/sample_traces.h"

#include <gmock/gmock.h>

namespace launchscope::diagram {
namespace {

TEST(Folding, TakesTheInnermostCallThatHidesARow) {
    const trace::Trace trace = testing_support::smallLaunch();
    Selection selection{.detail = trace::Detail::Calls};
    toggleCallFold(selection, trace, 4);
    const Diagram diagram(trace, selection, text::Language::English);
    EXPECT_EQ(diagram.caption(2), "startActivity … +2");
    EXPECT_EQ(diagram.rows()[3].mark, Mark::Reply);
    toggleCallFold(selection, trace, 2);
    EXPECT_THAT(selection.foldedCalls, testing::IsEmpty());
}

TEST(Folding, APhaseKeepsItsFirstRow) {
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {.foldedPhases = {0}}, text::Language::English);
    EXPECT_EQ(diagram.bands().at(0).rows.end, 1U);
    EXPECT_EQ(diagram.caption(0), "View.onClick … +3");
}

TEST(Folding, LosesNoRowAndUncoveringBringsAnyStepBack) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        const trace::Trace trace = testing_support::randomTrace(seed);
        Selection selection{.detail = trace::Detail::Calls, .foldedPhases = {seed % 3}};
        for (trace::StepId step = seed % 4; step < trace.size(); step += 5) {
            toggleCallFold(selection, trace, step);
        }
        const Rows rows(trace, selection);
        std::size_t total = rows.size();
        for (const auto& [step, count] : rows.folded()) {
            total += count;
        }
        EXPECT_EQ(total, trace.size());

        selection.hidden = {"com.example.p1", "com.example.p2"};
        const trace::StepId wanted = seed * 7 % trace.size();
        uncover(selection, trace, wanted);
        const Rows uncovered(trace, selection);
        EXPECT_EQ(uncovered.stepAt(uncovered.rowOf(wanted)), wanted);
    }
}

TEST(Chain, RunsThroughSendersAndCallers) {
    EXPECT_THAT(chainTo(testing_support::smallLaunch(), 4), testing::ElementsAre(4, 2, 1, 0));
}

TEST(Lanes, FollowTheChosenOrder) {
    const trace::Trace trace = testing_support::smallLaunch();
    const Diagram diagram(trace, {.order = {"zygote", "absent", "system_server"}}, text::Language::English);
    EXPECT_EQ(diagram.lanes().groups().at(0).name, "zygote");
    EXPECT_EQ(diagram.lanes().groups().at(2).name, "com.android.launcher3");
}

} // namespace
} // namespace launchscope::diagram
