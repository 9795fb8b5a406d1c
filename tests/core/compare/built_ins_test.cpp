#include "core/android/engine.h"
#include "core/compare/comparison.h"
#include "core/scenario/library.h"

#include <gmock/gmock.h>

namespace launchscope::compare {
namespace {

/// The changes of the first row in which the right side enters a method of that name.
std::vector<Change> changesAt(const Comparison& comparison, std::string_view method) {
    for (const Entry& entry : comparison.entries()) {
        const trace::Method* entered =
            entry.steps.right == trace::none ? nullptr : comparison.trace(Side::Right).methodOf(entry.steps.right);
        if (entered != nullptr && entered->bareName() == method) {
            return entry.changes;
        }
    }
    throw std::out_of_range(std::string(method));
}

TEST(BuiltIns, AComparisonFindsWhatChangedFrom8To14) {
    const trace::Trace left = android::run(scenario::loadScenario("cold-start"), 8);
    const trace::Trace right = android::run(scenario::loadScenario("cold-start"), 14);
    const Comparison comparison(left, right, trace::Detail::Overview, text::Language::English);
    EXPECT_THAT(changesAt(comparison, "scheduleTransaction"), testing::ElementsAre(Change::Renamed));
    EXPECT_THAT(changesAt(comparison, "addStartingWindow"), testing::ElementsAre(Change::Added));
    EXPECT_THAT(changesAt(comparison, "processCommand"), testing::Contains(Change::Reordered));
    EXPECT_THAT(changesAt(comparison, "onResume"), testing::IsEmpty());
}

TEST(BuiltIns, EveryDifferenceHasAWholeSentence) {
    const scenario::Scenario scenario = scenario::loadScenario("boot-and-launch");
    const trace::Trace right = android::run(scenario, android::releases().back());
    for (const int release : {8, 10}) {
        const trace::Trace left = android::run(scenario, release);
        const Comparison comparison(left, right, trace::Detail::Calls,
                                    release == 8 ? text::Language::English : text::Language::Chinese);
        for (std::size_t row = 0; row < comparison.entries().size(); ++row) {
            const std::string sentence = comparison.sentence(row);
            ASSERT_EQ(sentence.empty(), comparison.entries()[row].changes.empty());
            ASSERT_THAT(sentence, testing::Not(testing::ContainsRegex("compare\\.|[{][a-z]+[}]")));
        }
    }
}

} // namespace
} // namespace launchscope::compare
