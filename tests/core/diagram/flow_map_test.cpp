#include "core/android/engine.h"
#include "core/diagram/layout/metrics.h"
#include "core/drawing/map_painter.h"
#include "core/scenario/library.h"
#include "tests/support/fixed_measure.h"
#include "tests/support/recording_canvas.h"
#include "tests/support/sample_traces.h"

#include <gmock/gmock.h>

namespace launchscope::diagram {
namespace {

using text::Language;

std::vector<std::string> storyOf(const FlowMap& map) {
    std::vector<std::string> story;
    for (const MapArrow& arrow : map.arrows) {
        EXPECT_EQ(arrow.number, story.size() + 1);
        story.push_back(headingOf(map.processes[arrow.from].name).name + " > " +
                        headingOf(map.processes[arrow.to].name).name + ": " + arrow.text);
    }
    return story;
}

TEST(FlowMap, TellsAColdStartInNumberedArrows) {
    const trace::Trace trace = android::run(scenario::loadScenario("cold-start"), 10);
    EXPECT_THAT(storyOf(FlowMap::of(trace, 0, {}, Language::English)),
                testing::ElementsAre("launcher3 > system_server: start an activity", "system_server > launcher3: pause",
                                     "launcher3 > system_server: paused", "system_server > zygote: ask for a process",
                                     "zygote > mail: fork", "mail > system_server: attach",
                                     "system_server > mail: bind, launch", "mail > system_server: first frame drawn",
                                     "system_server > launcher3: stop"));
}

TEST(FlowMap, KeepsToTheRangeAndLeavesOutWhatIsHidden) {
    const trace::Trace trace = testing_support::smallLaunch();
    EXPECT_THAT(storyOf(FlowMap::of(trace, 0, {.first = 3, .hidden = {"zygote"}}, Language::English)),
                testing::ElementsAre("system_server > launcher3: schedulePause"));
    const FlowMap whole = FlowMap::of(trace, 0, {}, Language::English);
    EXPECT_LT(whole.processes.back().born, whole.processes.back().died);
    EXPECT_NE(whole.processes.back().died, trace::none);
}

TEST(FlowMap, EveryHopOfABuiltInScenarioHasWordsOfItsOwn) {
    for (const std::string& name : scenario::builtInNames()) {
        const scenario::Scenario scenario = scenario::loadScenario(name);
        for (const int release : {android::releases().front(), android::releaseFor(scenario, std::nullopt)}) {
            const trace::Trace trace =
                android::canRun(scenario, release) ? android::run(scenario, release) : trace::Trace();
            for (const FlowMap& map : mapsOf(trace, {}, Language::English)) {
                for (const MapArrow& arrow : map.arrows) {
                    const std::string key = "map.hop." + std::string(trace.operationOf(arrow.steps.back()));
                    EXPECT_TRUE(text::Catalog::of(Language::English).find(key)) << key;
                }
            }
        }
    }
}

TEST(FlowMap, NotesHaveTheNumbersOfTheirArrows) {
    const trace::Trace trace = testing_support::smallLaunch();
    const Selection selection{.notes = {{3, "on the log"}, {4, "on the pause"}}};
    const auto notes =
        notesOn(FlowMap::of(trace, 0, selection, Language::English), trace, selection, Language::English, false);
    ASSERT_EQ(notes.size(), 2U);
    EXPECT_EQ(notes[0].number, 0U);
    EXPECT_EQ(notes[1].number, 2U);
    EXPECT_THAT(notes[1].text, testing::HasSubstr("on the pause"));
}

TEST(MapLayout, NoWordsCollideWhoeverTalksToWhom) {
    const testing_support::FixedMeasure measure;
    for (unsigned seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        const trace::Trace trace = testing_support::randomTrace(seed, 4);
        const FlowMap map = FlowMap::of(trace, 0, {}, Language::English);
        const MapLayout layout = MapLayout::of(map, measure, 600 + (20.0 * seed), 30.0 * seed);
        testing_support::RecordingCanvas canvas(measure);
        drawing::drawMap(canvas, map, layout, measure);
        EXPECT_THAT(canvas.faultsWithin({.width = layout.width, .height = layout.height}), testing::IsEmpty());
    }
}

} // namespace
} // namespace launchscope::diagram
