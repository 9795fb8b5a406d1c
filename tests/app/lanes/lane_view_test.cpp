#include "app/lanes/compare_view.h"
#include "app/lanes/legend_view.h"
#include "core/diagram/diagram.h"
#include "tests/support/gui_test.h"
#include "tests/support/sample_traces.h"

#include <QQuickWindow>
#include <QTest>

namespace launchscope::lanes {
namespace {

SharedTrace shared(trace::Trace trace) {
    return std::make_shared<const trace::Trace>(std::move(trace));
}

class Views : public testing_support::GuiTest {
protected:
    void show(QQuickItem& view) {
        window_.resize(760, 430);
        view.setParentItem(window_.contentItem());
        view.setSize(window_.size());
        window_.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&window_));
    }
    void click(QPointF position) { QTest::mouseClick(&window_, Qt::LeftButton, {}, position.toPoint()); }
    void turnWheel(int notches, Qt::KeyboardModifiers modifiers = {}) {
        QWheelEvent event({300, 200}, {300, 200}, {}, {0, 120 * notches}, {}, modifiers, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&window_, &event);
    }
    QImage picture() { return window_.grabWindow(); }

private:
    QQuickWindow window_;
};

TEST_F(Views, AClickOnARowNamesItsStepAtAnyZoom) {
    LaneView view;
    view.setTrace(shared(testing_support::smallLaunch()));
    show(view);
    std::vector<int> clicked;
    QObject::connect(&view, &LaneView::stepClicked, [&](int step) { clicked.push_back(step); });
    click(view.labelRect(2).center());
    view.setZoom(1.5);
    click(view.labelRect(4).center());
    EXPECT_EQ(clicked, (std::vector{2, 4}));
}

TEST_F(Views, AClickOnAHeaderOpensTheProcess) {
    LaneView view;
    view.setTrace(shared(testing_support::smallLaunch()));
    show(view);
    click({60, 20});
    EXPECT_EQ(view.shown()->lanes().size(), 5U);
    click({60, 20});
    EXPECT_EQ(view.shown()->lanes().size(), 4U);
}

TEST_F(Views, TheCurrentRowIsAlwaysInView) {
    LaneView view;
    const SharedTrace trace = shared(testing_support::randomTrace(1));
    view.setTrace(trace);
    view.setDetail(2);
    show(view);
    view.setWidth(660);
    ASSERT_GT(view.contentWidth(), view.width());
    const QRectF rows(0, view.headerHeight(), view.width(), view.height() - view.headerHeight());
    for (trace::StepId jump = 0; jump < trace->size(); ++jump) {
        view.setCurrentStep(static_cast<int>(jump * 7 % trace->size()));
        ASSERT_TRUE(rows.contains(view.labelRect(view.currentStep()))) << view.currentStep();
    }
}

TEST_F(Views, OnlyTheCurrentRowIsLit) {
    LaneView view;
    view.setTrace(shared(testing_support::smallLaunch()));
    view.setCurrentStep(2);
    show(view);
    const auto behind = [&](int step) {
        return picture().pixelColor(view.labelRect(step).center().toPoint() + QPoint(0, -8));
    };
    EXPECT_EQ(behind(2), view.colours().accent);
    view.setCurrentStep(4);
    EXPECT_NE(behind(2), view.colours().accent);
    EXPECT_EQ(behind(4), view.colours().accent);
}

TEST_F(Views, AHiddenFutureCanBeNeitherSeenNorClicked) {
    LaneView view;
    view.setTrace(shared(testing_support::smallLaunch()));
    show(view);
    const QRect later = view.labelRect(4).toRect();
    int clicks = 0;
    QObject::connect(&view, &LaneView::stepClicked, [&] { ++clicks; });
    EXPECT_FALSE(picture().copy(later).allGray());
    view.setProperty("futureHidden", true);
    click(later.center());
    EXPECT_TRUE(picture().copy(later).allGray());
    EXPECT_EQ(clicks, 0);
}

TEST_F(Views, TheChainLightsWhatLedHereAndNothingElse) {
    LaneView view;
    view.setTrace(shared(testing_support::smallLaunch()));
    view.setDetail(2);
    view.setCurrentStep(4);
    show(view);
    view.setProperty("chainShown", true);
    const auto marked = [&](int step) {
        return picture().pixelColor(1, view.labelRect(step).toRect().center().y()) != view.colours().background;
    };
    EXPECT_TRUE(marked(0) && marked(1) && marked(2));
    EXPECT_FALSE(marked(3));
}

TEST_F(Views, HeadersStayPutWhileTheWheelScrollsAndZooms) {
    LaneView view;
    view.setTrace(shared(testing_support::randomTrace(1)));
    show(view);
    const QRect headers(0, 0, 760, static_cast<int>(view.headerHeight()) - 2);
    const QImage before = picture();
    turnWheel(-2);
    EXPECT_GT(view.contentY(), 0);
    EXPECT_NE(picture(), before);
    EXPECT_EQ(picture().copy(headers), before.copy(headers));
    turnWheel(1, Qt::ControlModifier);
    EXPECT_GT(view.zoom(), 1);
}

TEST_F(Views, ZoomingToFitEndsScrollingSideways) {
    LaneView view;
    view.setTrace(shared(testing_support::awkwardTrace()));
    show(view);
    view.setWidth(1200);
    ASSERT_GT(view.contentWidth(), view.width());
    view.zoomToFit();
    EXPECT_NEAR(view.contentWidth(), view.width(), 0.01);
}

TEST_F(Views, TheLegendWrapsAndFollowsItsView) {
    LaneView view;
    LegendView legend;
    legend.setView(&view);
    legend.setWidth(2000);
    EXPECT_EQ(legend.implicitHeight(), 0);
    view.setTrace(shared(testing_support::smallLaunch()));
    const qreal oneLine = legend.implicitHeight();
    legend.setWidth(300);
    EXPECT_GT(oneLine, 0);
    EXPECT_GT(legend.implicitHeight(), oneLine);
}

TEST_F(Views, SteppingAComparisonMovesBothSidesAndKeepsItsPlace) {
    CompareView view;
    trace::Trace changed = testing_support::smallLaunch();
    changed.steps[4].operation = changed.texts.intern("another");
    view.setTraces(shared(testing_support::smallLaunch()), shared(std::move(changed)));
    show(view);
    click({200, view.headerHeight() + 60});
    EXPECT_EQ(std::pair(view.leftStep(), view.rightStep()), std::pair(2, 2));
    view.setDetail(2);
    EXPECT_EQ(view.leftStep(), 2);
    view.nextDifference();
    EXPECT_EQ(std::pair(view.leftStep(), view.rightStep()), std::pair(4, -1));
    EXPECT_FALSE(view.difference().isEmpty());
    view.setTraces(nullptr, nullptr);
    EXPECT_EQ(view.rowCount(), 0);
}

} // namespace
} // namespace launchscope::lanes
