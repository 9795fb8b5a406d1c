#include "core/android/engine.h"
#include "core/compare/report.h"
#include "core/scenario/library.h"

#include <gmock/gmock.h>

namespace launchscope::compare {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

trace::StepId firstStepOf(const trace::Trace& trace, std::string_view operation) {
    trace::StepId step = 0;
    while (!trace.steps.at(step).key || trace.operationOf(step) != operation) {
        ++step;
    }
    return step;
}

StepHistory historyIn(const std::string& name, int release, std::string_view operation) {
    const scenario::Scenario scenario = scenario::loadScenario(name);
    const trace::Trace trace = android::run(scenario, release);
    const trace::StepId step = firstStepOf(trace, operation);
    return Lineage(scenario, trace, trace.actionOf(step), text::Language::English).historyOf(release, step);
}

std::vector<std::string> erasOf(const StepHistory& history) {
    std::vector<std::string> eras;
    std::ranges::transform(history.eras, std::back_inserter(eras),
                           [](const Era& era) { return era.releases + ": " + era.what; });
    return eras;
}

TEST(Lineage, IsTheSameFromEveryRelease) {
    for (const int release : android::releases()) {
        const StepHistory history = historyIn("cold-start", release, "start.request");
        EXPECT_THAT(erasOf(history), ElementsAre("Android 8–9: ActivityManagerService.startActivity",
                                                 "Android 10–16: ActivityTaskManagerService.startActivity"));
        EXPECT_THAT(history.eras.back().sentence, HasSubstr("Android 10"));
    }
}

TEST(Lineage, SaysWhereAStepDoesNotHappenAndWhereTheScenarioCannotRun) {
    const StepHistory flush = historyIn("cold-start", 16, "transaction.flush");
    EXPECT_EQ(erasOf(flush).front(), "Android 8–14: Does not happen");
    EXPECT_THAT(flush.eras.at(1).changes, ElementsAre(Change::Added));

    const StepHistory anr = historyIn("process-bind-timeout", 15, "log.anr");
    EXPECT_THAT(erasOf(anr), ElementsAre("Android 8–14: Cannot run this scenario", "Android 15–16: am_anr"));
    EXPECT_FALSE(anr.hasChanged());
}

TEST(Lineage, FollowsEveryStepToOneOfTheSameOperation) {
    const scenario::Scenario scenario = scenario::loadScenario("cold-start");
    const trace::Trace trace = android::run(scenario, 12);
    Lineage lineage(scenario, trace, 0, text::Language::Chinese);
    for (trace::StepId step = 0; step < trace.size(); step += 3) {
        const StepHistory history = lineage.historyOf(12, step);
        std::vector<int> releases;
        for (const Era& era : history.eras) {
            EXPECT_THAT(era.what + era.sentence, testing::Not(testing::ContainsRegex("\\{|history\\.|compare\\.")));
            for (const auto& [release, there] : era.steps) {
                releases.push_back(release);
                EXPECT_EQ(there == trace::none ? history.operation : lineage.traceOn(release)->operationOf(there),
                          history.operation);
            }
        }
        EXPECT_EQ(releases, android::releases());
    }
}

TEST(Lineage, AReplyHasTheHistoryOfItsCall) {
    const scenario::Scenario scenario = scenario::loadScenario("cold-start");
    const trace::Trace trace = android::run(scenario, 10);
    Lineage lineage(scenario, trace, 0, text::Language::English);
    const trace::StepId call = firstStepOf(trace, "start.request");
    EXPECT_EQ(erasOf(lineage.historyOf(10, trace.steps[call].peer)), erasOf(lineage.historyOf(10, call)));
}

} // namespace
} // namespace launchscope::compare
