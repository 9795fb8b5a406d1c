#include "core/android/engine.h"
#include "core/scenario/library.h"
#include "core/text/narrator.h"
#include "tests/core/android/random_scenario.h"
#include "tests/core/text/entry_key.h"

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <set>
#include <tuple>

namespace launchscope::text {

namespace {

using testing::HasSubstr;
using trace::StepId;
using trace::StepKind;
using Gaps = std::set<std::string>;

/// Every built-in scenario on every release that can run it.
const std::vector<trace::Trace>& builtInTraces() {
    static const std::vector<trace::Trace> traces = [] {
        std::vector<trace::Trace> all;
        for (const std::string& name : scenario::builtInNames()) {
            const scenario::Scenario scenario = scenario::loadScenario(name);
            for (const int release : android::releases()) {
                if (android::canRun(scenario, release)) {
                    all.push_back(android::run(scenario, release));
                }
            }
        }
        return all;
    }();
    return traces;
}

/// Only the plain calls and record changes that show at the finest level may borrow the words of a frame beneath.
bool needsOwnWords(const trace::Trace& trace, StepId id) {
    const trace::Step& step = trace.steps[id];
    const bool isPlain = step.kind == StepKind::Call || step.kind == StepKind::Update;
    return !isPlain || step.detail != trace::Detail::Calls ||
           (step.key && trace.operationOf(id).starts_with("callback."));
}

void findGapsInStep(const trace::Trace& trace, const Narrator& narrator, StepId id, Gaps& gaps) {
    const auto require = [&](bool holds, std::string_view gap) {
        if (!holds) {
            gaps.insert(fmt::format("{}={} {}", trace.operationOf(id), trace.labelOf(id), gap));
        }
    };
    const std::string caption = narrator.caption(id);
    const std::string explanation = narrator.explanation(id);
    require(!caption.empty(), "has no caption");
    require(!needsOwnWords(trace, id) || !narrator.ownExplanation(id).empty(), "has no explanation of its own");
    require((caption + explanation + narrator.misconception(id)).find('{') == std::string::npos,
            "has an unfilled placeholder");
    if (trace.steps[id].kind == StepKind::Branch) {
        require(!narrator.condition(id).empty(), "has no question");
        require(narrator.catalog().find(fmt::format("outcome.{}", trace.labelOf(id))).has_value(), "has no outcome");
    }
}

/// Steps that are alike in all that picks and fills their words are looked at once.
class StepSampler {
public:
    std::vector<StepId> newStepsOf(const trace::Trace& trace) {
        std::vector<StepId> steps;
        for (StepId id = 0; id < trace.size(); ++id) {
            const trace::Step& step = trace.steps[id];
            if (seen_
                    .emplace(trace.android, step.kind, step.key, step.argumentCount, trace.operationOf(id),
                             trace.labelOf(id))
                    .second) {
                steps.push_back(id);
            }
        }
        return steps;
    }

private:
    std::set<std::tuple<int, StepKind, bool, int, std::string_view, std::string_view>> seen_;
};

void findGaps(const trace::Trace& trace, const std::vector<StepId>& steps, Gaps& gaps) {
    for (const Language language : {Language::English, Language::Chinese}) {
        const Narrator narrator(trace, language);
        for (const StepId id : steps) {
            findGapsInStep(trace, narrator, id, gaps);
        }
        for (std::size_t phase = 0; phase < trace.phases.size(); ++phase) {
            if (const std::string title = narrator.phaseTitle(phase); title.starts_with("phase.")) {
                gaps.insert(title + " has no title");
            }
        }
    }
}

/// The explanation of the operation's first key step in a cold start.
std::string explainedInColdStart(std::string_view operation, int release) {
    const trace::Trace trace = android::run(scenario::loadScenario("cold-start"), release);
    for (StepId id = 0; id < trace.size(); ++id) {
        if (trace.steps[id].key && trace.operationOf(id) == operation) {
            return Narrator(trace, Language::English).explanation(id);
        }
    }
    return {};
}

TEST(Narration, BuiltInScenariosHaveWordsForEveryStep) {
    ASSERT_GT(builtInTraces().size(), scenario::builtInNames().size());
    Gaps gaps;
    StepSampler sampler;
    for (const trace::Trace& trace : builtInTraces()) {
        findGaps(trace, sampler.newStepsOf(trace), gaps);
    }
    EXPECT_EQ(gaps, Gaps());
}

TEST(Narration, RandomScenariosHaveWordsForEveryStep) {
    EXPECT_TRUE(rc::check([] {
        const int release = *rc::gen::elementOf(android::releases());
        Gaps gaps;
        const trace::Trace trace =
            android::run(android::randomScenario(
                             release, {.faults = *rc::gen::arbitrary<bool>(), .deeds = *rc::gen::arbitrary<bool>()}),
                         release);
        findGaps(trace, StepSampler().newStepsOf(trace), gaps);
        RC_ASSERT(gaps == Gaps());
    }));
}

TEST(Narration, EveryMythShowsInSomeBuiltInScenario) {
    std::set<std::string> shown;
    StepSampler sampler;
    for (const trace::Trace& trace : builtInTraces()) {
        const Narrator narrator(trace, Language::English);
        for (const StepId id : sampler.newStepsOf(trace)) {
            shown.insert(narrator.misconception(id));
        }
    }
    int myths = 0;
    for (const auto& [name, text] : Catalog::of(Language::English).entries()) {
        if (const auto key = EntryKey::parse(name); key && key->part == "myth") {
            ++myths;
            EXPECT_TRUE(shown.contains(text)) << name;
        }
    }
    EXPECT_GT(myths, 0);
}

TEST(Narration, AReleasesOwnWordsGoFirst) {
    EXPECT_THAT(explainedInColdStart("callback.onSaveInstanceState", 8), HasSubstr("before onStop"));
    EXPECT_THAT(explainedInColdStart("callback.onSaveInstanceState", 9), HasSubstr("follows onStop"));
}

TEST(Narration, AStepWithoutWordsBorrowsThoseOfTheFrameBeneath) {
    EXPECT_THAT(explainedInColdStart("client.performPause", 8), HasSubstr("the request to pause Launcher"));
}

} // namespace

} // namespace launchscope::text
