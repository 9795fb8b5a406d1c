#include "app/export/exporter.h"
#include "app/render/typesetter.h"
#include "core/android/engine.h"
#include "core/compare/side_by_side.h"
#include "core/diagram/row_shape.h"
#include "core/scenario/library.h"
#include "tests/support/gui_test.h"

#include <gmock/gmock.h>

namespace launchscope::exporting {
namespace {

using BuiltIns = testing_support::GuiTest;

trace::Trace coldStartOn(int release) {
    return android::run(scenario::loadScenario("cold-start"), release);
}

void expectToFitASmallWindow(const diagram::Diagram& diagram) {
    const render::Typesetter type;
    const diagram::Layout layout(diagram, type, {.width = 760});
    EXPECT_DOUBLE_EQ(layout.width(), 760);
    for (std::size_t row = 0; row < diagram.rows().size(); ++row) {
        EXPECT_FALSE(diagram::shapeOf(layout, row).elided) << diagram.caption(row);
    }
}

TEST_F(BuiltIns, TheOverviewOfAColdStartFitsASmallWindowAndOneSlide) {
    for (const int release : android::releases()) {
        SCOPED_TRACE(release);
        const trace::Trace trace = coldStartOn(release);
        for (const auto language : {text::Language::English, text::Language::Chinese}) {
            expectToFitASmallWindow(diagram::Diagram(trace, {}, language));
            EXPECT_EQ(preview(trace, {.format = Format::Pdf, .language = language, .paper = Paper::Slide}, 64).parts,
                      1U);
        }
    }
}

/// The changes of the first row in which the right side enters a method of that name.
std::vector<compare::Change> changesAt(const compare::Comparison& comparison, std::string_view method) {
    for (const compare::Entry& entry : comparison.entries()) {
        const trace::Method* entered = entry.steps.right == trace::none
                                           ? nullptr
                                           : comparison.trace(compare::Side::Right).methodOf(entry.steps.right);
        if (entered != nullptr && entered->bareName() == method) {
            return entry.changes;
        }
    }
    throw std::out_of_range(std::string(method));
}

TEST_F(BuiltIns, AComparisonFindsWhatChangedFrom8To14) {
    using compare::Change;
    const trace::Trace left = coldStartOn(8);
    const trace::Trace right = coldStartOn(14);
    const compare::Comparison comparison(left, right, trace::Detail::Overview, text::Language::English);
    EXPECT_THAT(changesAt(comparison, "scheduleTransaction"), testing::ElementsAre(Change::Renamed));
    EXPECT_THAT(changesAt(comparison, "addStartingWindow"), testing::ElementsAre(Change::Added));
    EXPECT_THAT(changesAt(comparison, "processCommand"), testing::Contains(Change::Reordered));
    EXPECT_THAT(changesAt(comparison, "onResume"), testing::IsEmpty());
}

TEST_F(BuiltIns, EveryDifferenceHasAWholeSentence) {
    const scenario::Scenario scenario = scenario::loadScenario("boot-and-launch");
    const trace::Trace right = android::run(scenario, android::releases().back());
    for (const int release : {8, 10}) {
        const trace::Trace left = android::run(scenario, release);
        const compare::Comparison comparison(left, right, trace::Detail::Calls,
                                             release == 8 ? text::Language::English : text::Language::Chinese);
        for (std::size_t row = 0; row < comparison.entries().size(); ++row) {
            const std::string sentence = comparison.sentence(row);
            ASSERT_EQ(sentence.empty(), comparison.entries()[row].changes.empty());
            ASSERT_THAT(sentence, testing::Not(testing::ContainsRegex("compare\\.|[{][a-z]+[}]")));
        }
    }
}

} // namespace
} // namespace launchscope::exporting
