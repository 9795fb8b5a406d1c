#include "app/lanes/compare_view.h"
#include "app/lanes/lane_view.h"
#include "app/lanes/legend_view.h"
#include "app/lanes/map_view.h"
#include "tests/support/gui_test.h"
#include "tests/support/sample_traces.h"

#include <QQuickWindow>
#include <QTest>

namespace launchscope::lanes {
namespace {

SharedTrace shared(trace::Trace trace) {
    return std::make_shared<const trace::Trace>(std::move(trace));
}

trace::Trace longPhase(int hops = 40) {
    testing_support::TraceBuilder b;
    b.hop(trace::StepKind::Input, b.thread("a"), "X.run", [&] {
        for (int hop = 0; hop < hops; ++hop) {
            b.hop(trace::StepKind::Oneway, b.thread("b"), "Y.tell");
        }
    });
    return b.finish();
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
    void hover(QPointF position) { QTest::mouseMove(&window_, position.toPoint()); }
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
    click(view.headerRect("com.android.launcher3").center());
    EXPECT_EQ(view.shown()->lanes().size(), 5U);
    click(view.headerRect("com.android.launcher3").center());
    EXPECT_EQ(view.shown()->lanes().size(), 4U);
}

TEST_F(Views, TheCurrentRowIsAlwaysInView) {
    LaneView view;
    const SharedTrace trace = shared(testing_support::randomTrace(1));
    view.setTrace(trace);
    view.select({.detail = trace::Detail::Calls});
    show(view);
    view.setWidth(660);
    EXPECT_EQ(view.contentWidth(), view.width());
    for (trace::StepId jump = 0; jump < trace->size(); ++jump) {
        view.setCurrentStep(static_cast<int>(jump * 7 % trace->size()));
        const QRectF rows(0, view.headerHeight(), view.width(), view.height() - view.headerHeight());
        ASSERT_TRUE(rows.contains(view.labelRect(view.currentStep()))) << view.currentStep();
    }
}

TEST_F(Views, OnlyTheCurrentRowIsLit) {
    LaneView view;
    view.setTrace(shared(testing_support::smallLaunch()));
    view.setCurrentStep(2);
    show(view);
    const auto behind = [&](int step) {
        return picture().pixelColor(view.labelRect(step).center().toPoint() + QPoint(0, -7));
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
    view.select({.detail = trace::Detail::Calls});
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
    view.setTrace(shared(longPhase()));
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

TEST_F(Views, ZoomingToFitShowsTheWholeFlowOrSaysThatItCannot) {
    LaneView view;
    view.setTrace(shared(longPhase(24)));
    show(view);
    ASSERT_GT(view.contentHeight(), view.height());
    EXPECT_TRUE(view.zoomToFit());
    EXPECT_LE(view.contentHeight(), view.height());
    view.setZoom(1);
    view.setTrace(shared(longPhase(36)));
    EXPECT_FALSE(view.zoomToFit());
    EXPECT_EQ(view.zoom(), 1);
}

TEST_F(Views, AHeadersTipLiesBeneathItAndGoesWhenTheLanesChange) {
    LaneView view;
    view.setTrace(shared(testing_support::smallLaunch()));
    view.select({.detail = trace::Detail::Threads});
    show(view);
    const QPointF title = view.headerRect("system_server").center() - QPointF(0, 12);
    hover(title);
    EXPECT_TRUE(view.hoverText().contains("join its threads"));
    EXPECT_GE(view.tipPosition().y(), view.headerHeight());
    click(title);
    EXPECT_FALSE(view.hoverText().contains("join its threads"));
}

TEST_F(Views, ABreakpointsRowHasADot) {
    LaneView view;
    view.setTrace(shared(testing_support::smallLaunch()));
    show(view);
    view.setProperty("stops", QVariant::fromValue(SharedSteps(std::make_shared<std::vector<trace::StepId>>(1, 4))));
    const auto atLeftOf = [&](int step) {
        return picture().pixelColor(9, qRound(view.labelRect(step).center().y()) + 3);
    };
    EXPECT_EQ(atLeftOf(4), view.colours().danger);
    EXPECT_NE(atLeftOf(2), view.colours().danger);
}

TEST_F(Views, TheMapLightsTheCurrentArrowAndGoesToOneThatIsClicked) {
    MapView view;
    view.setTrace(shared(testing_support::smallLaunch()));
    view.setCurrentStep(2);
    show(view);
    const auto isLit = [&](int number) {
        const QRectF label = view.arrowRect(number);
        return picture().pixelColor(qRound(label.center().x()), qRound(label.top()) + 1) == view.colours().accent;
    };
    EXPECT_TRUE(isLit(1));
    EXPECT_FALSE(isLit(2));
    EXPECT_LT(view.alongArrow(0, 0).x(), view.alongArrow(0, 1).x());
    QObject::connect(&view, &MapView::stepClicked, &view, &MapView::setCurrentStep);
    click(view.arrowRect(2).center());
    EXPECT_EQ(view.currentStep(), 4);
    EXPECT_TRUE(isLit(2));
    EXPECT_GT(view.alongArrow(0, 0).x(), view.alongArrow(0, 1).x());
}

TEST_F(Views, TheLegendWrapsAndFollowsItsView) {
    LaneView view;
    view.setWidth(760);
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
    click({200, view.placed()->rowTop(1) + 5});
    EXPECT_EQ(std::pair(view.leftStep(), view.rightStep()), std::pair(2, 2));
    view.select({.detail = trace::Detail::Calls});
    EXPECT_EQ(view.leftStep(), 2);
    view.nextDifference();
    EXPECT_EQ(std::pair(view.leftStep(), view.rightStep()), std::pair(4, -1));
    EXPECT_FALSE(view.difference().isEmpty());
    view.setTraces(nullptr, nullptr);
    EXPECT_EQ(view.rowCount(), 0);
}

} // namespace
} // namespace launchscope::lanes
