#include "core/drawing/spread_painter.h"
#include "core/export/svg.h"
#include "tests/support/fixed_measure.h"
#include "tests/support/sample_traces.h"

#include <gmock/gmock.h>

#include <regex>
#include <sstream>

namespace launchscope::exporting {
namespace {

using testing::HasSubstr;

struct Written {
    std::string whole;
    /// How much had not reached the stream when the drawing was done.
    std::size_t heldBack = 0;
};

Written svgOf(const trace::Trace& trace, const diagram::Selection& selection) {
    const testing_support::FixedMeasure measure;
    const diagram::Diagram diagram(trace, selection, text::Language::English);
    const diagram::Layout layout(diagram::Spread::of(diagram), measure, {.width = 1200});
    std::ostringstream out;
    SvgCanvas canvas(out, layout.width(), layout.height(), "t", [](drawing::Colour) { return "#000000"; });
    drawing::SpreadPainter(canvas, layout).paint(0, layout.height());
    const std::size_t early = out.view().size();
    canvas.finish();
    return {.whole = out.str(), .heldBack = out.view().size() - early};
}

TEST(Svg, HasAGroupForEachRowAndAStyleForEachClass) {
    const trace::Trace trace = testing_support::smallLaunch();
    const std::string svg = svgOf(trace, {.lanes = diagram::LaneKind::Classes}).whole;
    for (trace::StepId step = 0; step < trace.size(); ++step) {
        EXPECT_THAT(svg, HasSubstr("<g class=\"row\" data-step=\"" + std::to_string(step) + "\">"));
    }
    const std::string body = svg.substr(svg.find("</style>"));
    EXPECT_THAT(body, testing::Not(HasSubstr("#000000")));
    const std::regex colour(R"([" ]([fs]-[a-z-]+))");
    for (auto used = std::sregex_iterator(body.begin(), body.end(), colour); used != std::sregex_iterator(); ++used) {
        ASSERT_THAT(svg, HasSubstr('.' + used->str(1) + '{'));
    }
}

TEST(Svg, IsWrittenAsItIsDrawn) {
    const Written written = svgOf(testing_support::randomTrace(1, 300), {.detail = trace::Detail::Calls});
    EXPECT_GT(written.whole.size(), 500'000U);
    EXPECT_LT(written.heldBack, 70'000U);
}

} // namespace
} // namespace launchscope::exporting
