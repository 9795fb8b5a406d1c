#include "core/android/engine.h"
#include "core/compare/highlights.h"
#include "core/scenario/library.h"

#include <gmock/gmock.h>

#include <regex>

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

std::vector<std::string> textsOf(const std::vector<Highlight>& highlights) {
    std::vector<std::string> texts;
    std::ranges::transform(highlights, std::back_inserter(texts), &Highlight::text);
    return texts;
}

TEST(BuiltIns, TheMainChangesFrom8To14AreThoseThatATeacherCameFor) {
    const trace::Trace left = android::run(scenario::loadScenario("cold-start"), 8);
    const trace::Trace right = android::run(scenario::loadScenario("cold-start"), 14);
    const auto texts = textsOf(mainChanges(Comparison(left, right, trace::Detail::Overview, text::Language::English)));
    EXPECT_THAT(texts, testing::SizeIs(6));
    for (const char* name : {"ActivityTaskManagerService", "ClientTransaction", "SystemUI", "zygote"}) {
        EXPECT_THAT(texts, testing::Contains(testing::HasSubstr(name)));
    }
    EXPECT_EQ(textsOf(mainChanges(Comparison(left, right, trace::Detail::Calls, text::Language::English))), texts);
}

TEST(BuiltIns, NoSentenceTellsOfAReleaseAfterItsOwn) {
    const std::regex dated(R"(op\..*\.differs(?:@(\d+))?)");
    const std::regex release(R"(\b(9|1[0-9])\b)");
    for (const auto language : {text::Language::English, text::Language::Chinese}) {
        for (const auto& [key, sentence] : text::Catalog::of(language).entries()) {
            std::smatch own;
            if (key.find(".differs") == std::string::npos || !std::regex_match(key, own, dated)) {
                continue;
            }
            ASSERT_TRUE(own[1].matched) << key << " has no release, and would never be shown";
            for (auto at = std::sregex_iterator(sentence.begin(), sentence.end(), release);
                 at != std::sregex_iterator(); ++at) {
                EXPECT_LE(std::stoi(at->str()), std::stoi(own[1])) << key;
            }
        }
    }
}

TEST(BuiltIns, AnEditShowsTheFirstDecisionThatDiffersAndBothStacks) {
    const scenario::Scenario after = scenario::loadScenario("task-single-top");
    scenario::Scenario before = after;
    for (scenario::Activity& activity : before.apps.at(0).activities) {
        activity.launchMode = scenario::LaunchMode::Standard;
    }
    const trace::Trace left = android::run(before, 14);
    const trace::Trace right = android::run(after, 14);
    const Comparison comparison(left, right, trace::Detail::Overview, text::Language::English);
    const Highlight first = mainChanges(comparison).at(0);
    EXPECT_EQ(right.steps[first.entry.steps.right].kind, trace::StepKind::Branch);
    EXPECT_EQ(right.operationOf(first.entry.steps.right), "place.singleTop");
    EXPECT_THAT(first.text, testing::HasSubstr("the edit"));
    EXPECT_GT(finalTasks(comparison, Side::Left).at(0).activities.size(),
              finalTasks(comparison, Side::Right).at(0).activities.size());
}

TEST(BuiltIns, AStepThatAnEditPutsInDoesNotShiftThoseAfterIt) {
    const scenario::Scenario before = scenario::loadScenario("hot-start");
    scenario::Scenario after = before;
    after.steps.insert(after.steps.begin(), {.kind = scenario::ActionKind::Home});
    const trace::Trace left = android::run(before, 14);
    const trace::Trace right = android::run(after, 14);
    for (const Pair& pair : align(left, right)) {
        if (pair.left != trace::none && pair.right != trace::none) {
            ASSERT_EQ(left.actionOf(pair.left) + 1, right.actionOf(pair.right));
        }
    }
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
