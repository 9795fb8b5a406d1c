// Holds every built-in scenario, in every view and language, to what a window of 1280×720 must show.

#include "app/lanes/compare_view.h"
#include "app/lanes/lane_view.h"
#include "app/lanes/map_view.h"
#include "core/android/engine.h"
#include "core/drawing/map_painter.h"
#include "core/scenario/library.h"
#include "tests/support/gui_test.h"
#include "tests/support/recording_canvas.h"

#include <gmock/gmock.h>

namespace launchscope::lanes {
namespace {

using diagram::LaneKind;
using diagram::Selection;
using testing::IsEmpty;
using testing_support::RecordingCanvas;
using trace::Detail;

// What the panes leave of 1280×720. The window's own tests check that it is no less.
constexpr QSizeF usualPane(756, 400);
constexpr QSizeF lessonPane(606, 400);
constexpr QSizeF comparePane(1280, 270);

const std::vector<Selection>& laneViews() {
    static const std::vector<Selection> views{{.detail = Detail::Overview},
                                              {.detail = Detail::Threads},
                                              {.detail = Detail::Calls},
                                              {.lanes = LaneKind::Classes},
                                              {.lanes = LaneKind::Classes, .minorFolded = true}};
    return views;
}

SharedTrace traceOf(const std::string& name, std::optional<int> release = {}) {
    const scenario::Scenario scenario = scenario::loadScenario(name);
    return std::make_shared<const trace::Trace>(android::run(scenario, android::releaseFor(scenario, release)));
}

void expectWholeAndApart(const SpreadView& view) {
    const diagram::Layout& layout = *view.placed();
    RecordingCanvas canvas(view.typesetter());
    drawing::SpreadPainter(canvas, layout).paint(0, layout.height());
    EXPECT_THAT(canvas.faultsWithin({.width = view.width(), .height = layout.height()}), IsEmpty());
    // No label and no header has lost a letter, and no name is broken but where it may be.
    const std::string drawn = canvas.letters();
    for (const diagram::Section& section : layout.sections()) {
        RecordingCanvas head(view.typesetter());
        drawing::SpreadPainter(head, layout).paintHead(section, 0);
        ASSERT_THAT(head.letters(), testing::Not(testing::HasSubstr("…")));
    }
    for (std::size_t side = 0; side < layout.sides(); ++side) {
        const diagram::Diagram& shown = layout.diagram(side);
        for (diagram::LabelId id = 0; id < shown.labels().size(); ++id) {
            const diagram::Label& label = shown.labels()[id];
            ASSERT_NE(drawn.find(RecordingCanvas::withoutSpaces(label.text + label.aside)), std::string::npos)
                << label.text;
        }
        for (std::size_t row = 0; row < shown.rows().size(); ++row) {
            ASSERT_LE(layout.metrics(side).typeOf(row).narrow(), layout.placeOf(side, row).room + 0.01)
                << shown.labelOf(row).text;
        }
        for (diagram::LaneId lane = 0; lane < shown.lanes().size(); ++lane) {
            ASSERT_NE(drawn.find(RecordingCanvas::withoutSpaces(shown.nameOf(lane))), std::string::npos)
                << shown.nameOf(lane);
        }
    }
}

/// Its label, and both ends of its arrow.
void expectInView(const SpreadView& view, std::size_t row) {
    const diagram::Layout& layout = *view.placed();
    const QRectF seen(0, view.contentY() + view.headerHeight(), view.width(), view.height() - view.headerHeight());
    for (std::size_t side = 0; side < layout.sides(); ++side) {
        if (const auto own = layout.spread().ownRow(side, row)) {
            ASSERT_TRUE(seen.contains(render::toRect(diagram::shapeOf(layout, side, *own).bounds().grown(-0.01))))
                << layout.diagram(side).labelOf(*own).text;
        }
    }
}

/// Forward row by row, and then back in jumps.
template <typename Visit>
void walk(std::size_t rows, Visit visit) {
    for (std::size_t row = 0; row < rows && !testing::Test::HasFailure(); ++row) {
        visit(row);
    }
    for (std::size_t back = 1; back <= rows && !testing::Test::HasFailure(); back += 1 + (back % 23)) {
        visit(rows - back);
    }
}

class Geometry : public testing_support::GuiTest {
protected:
    void expectGoodLanes(const SharedTrace& trace, QSizeF pane) {
        lanes_->setTrace(nullptr);
        lanes_->setSize(pane);
        lanes_->setTrace(trace);
        for (const char* language : {"en", "zh"}) {
            for (const Selection& selection : laneViews()) {
                SCOPED_TRACE(testing::Message() << language << ", view " << &selection - laneViews().data());
                lanes_->select(selection);
                lanes_->setLanguage(language);
                expectWholeAndApart(*lanes_);
                walk(lanes_->shown()->rows().size(), [&](std::size_t row) {
                    lanes_->setCurrentStep(static_cast<int>(lanes_->shown()->rows()[row].step));
                    expectInView(*lanes_, row);
                });
            }
        }
    }

    static void expectGoodMaps(const SharedTrace& trace, QSizeF pane) {
        MapView view;
        view.setSize(pane);
        view.setTrace(trace);
        for (const char* language : {"en", "zh"}) {
            view.setLanguage(language);
            for (const trace::StepId action : trace->actions) {
                SCOPED_TRACE(testing::Message() << language << ", step " << action);
                view.setCurrentStep(static_cast<int>(action));
                const diagram::MapLayout& layout = view.placed();
                RecordingCanvas canvas(view.typesetter());
                drawing::drawMap(canvas, view.shown(), layout, view.typesetter());
                EXPECT_THAT(canvas.faultsWithin({.width = layout.width, .height = layout.height}), IsEmpty());
                EXPECT_THAT(canvas.letters(), testing::Not(testing::HasSubstr("…")));
                EXPECT_LE(view.contentWidth(), view.width());
                EXPECT_LE(view.contentHeight(), view.height());
            }
        }
    }

    void SetUp() override { lanes_ = std::make_unique<LaneView>(); }

private:
    std::unique_ptr<LaneView> lanes_;
};

TEST_F(Geometry, EveryBuiltInScenarioIsLegibleInEveryViewAndLanguage) {
    for (const std::string& name : scenario::builtInNames()) {
        SCOPED_TRACE(name);
        const SharedTrace trace = traceOf(name);
        expectGoodLanes(trace, usualPane);
        expectGoodMaps(trace, usualPane);
    }
}

TEST_F(Geometry, SoIsEveryReleaseBesideALesson) {
    for (const int release : android::releases()) {
        SCOPED_TRACE(release);
        const SharedTrace trace = traceOf("boot-and-launch", release);
        expectGoodLanes(trace, lessonPane);
        expectGoodMaps(trace, lessonPane);
    }
}

TEST_F(Geometry, SoIsAComparison) {
    CompareView view;
    view.setSize(comparePane);
    view.setTraces(traceOf("boot-and-launch", android::releases().front()),
                   traceOf("boot-and-launch", android::releases().back()));
    for (const Selection& selection : laneViews()) {
        view.select(selection);
        for (const char* language : {"en", "zh"}) {
            SCOPED_TRACE(testing::Message() << language << ", view " << &selection - laneViews().data());
            view.setLanguage(language);
            expectWholeAndApart(view);
            walk(static_cast<std::size_t>(view.rowCount()), [&](std::size_t row) {
                view.setCurrentRow(static_cast<int>(row));
                expectInView(view, row);
            });
        }
    }
}

} // namespace
} // namespace launchscope::lanes
