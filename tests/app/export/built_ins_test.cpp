#include "app/export/exporter.h"
#include "app/render/typesetter.h"
#include "core/android/engine.h"
#include "core/diagram/row_shape.h"
#include "core/scenario/library.h"
#include "tests/support/gui_test.h"

#include <gmock/gmock.h>

namespace launchscope::exporting {
namespace {

using BuiltIns = testing_support::GuiTest;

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
        const trace::Trace trace = android::run(scenario::loadScenario("cold-start"), release);
        for (const auto language : {text::Language::English, text::Language::Chinese}) {
            expectToFitASmallWindow(diagram::Diagram(trace, {}, language));
            EXPECT_EQ(preview(trace, {.format = Format::Pdf, .language = language, .paper = Paper::Slide}, 64).parts,
                      1U);
        }
    }
}

} // namespace
} // namespace launchscope::exporting
