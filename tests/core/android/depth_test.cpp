// The flow from init to pixels: the native boot, Binder itself, input and the first frame.

#include "core/android/engine.h"
#include "core/diagram/flow_map.h"
#include "core/diagram/lanes.h"
#include "core/diagram/rows.h"
#include "core/scenario/library.h"
#include "core/scenario/reader.h"
#include "core/trace/snapshot.h"

#include <gmock/gmock.h>

namespace launchscope::android {
namespace {

using Names = std::vector<std::string>;
using testing::ElementsAre;
using trace::Layer;
using trace::StepId;
using trace::StepKind;

class FromInitToPixels : public testing::TestWithParam<int> {
protected:
    static trace::Trace builtIn(const std::string& name) { return run(scenario::loadScenario(name), GetParam()); }
};

bool standsFor(const trace::Trace& trace, StepId step, std::string_view operation) {
    const trace::Step& at = trace.steps[step];
    return trace.operationOf(step) == operation && at.key && at.kind != StepKind::Reply;
}

/// The size of the trace if there is none.
StepId firstOf(const trace::Trace& trace, std::string_view operation, StepId from = 0) {
    while (from < trace.size() && !standsFor(trace, from, operation)) {
        ++from;
    }
    return from;
}

Names labelsOf(const trace::Trace& trace, std::string_view operation) {
    Names labels;
    for (StepId step = firstOf(trace, operation); step < trace.size(); step = firstOf(trace, operation, step + 1)) {
        labels.emplace_back(trace.labelOf(step));
    }
    return labels;
}

void expectInOrder(const trace::Trace& trace, std::initializer_list<std::string_view> operations) {
    StepId step = 0;
    for (const std::string_view operation : operations) {
        step = firstOf(trace, operation, step);
        ASSERT_LT(step, trace.size()) << operation;
    }
}

TEST_P(FromInitToPixels, InitStartsTheDaemonsAndSurfaceFlingerAsksForTheAnimation) {
    const trace::Trace trace = builtIn("boot");
    Names children;
    for (const trace::Process& process : trace.processes) {
        const StepId cause = process.born == trace::none ? trace::none : trace.steps[process.born].cause;
        if (cause != trace::none && trace.processOf(cause).name == "init") {
            children.push_back(process.name);
        }
    }
    EXPECT_THAT(children, ElementsAre("servicemanager", "zygote", "surfaceflinger", "installd", "bootanimation"));
    EXPECT_EQ(trace.processOf(trace.steps[firstOf(trace, "property.control")].cause).name, "surfaceflinger");
    EXPECT_EQ(trace::Snapshot(trace, firstOf(trace, "zygote.main")).device(trace::Field::Screen), "bootAnimation");
}

TEST_P(FromInitToPixels, TheAnimationEndsOnlyAfterTheKeyguardAndAWindow) {
    const trace::Trace trace = builtIn("boot");
    expectInOrder(trace, {"idle.report", "boot.keyguardReply", "boot.windowsReady", "animation.exit", "init.reap",
                          "boot.animationComplete"});
    EXPECT_THAT(labelsOf(trace, "boot.keyguardReady"), ElementsAre("no", "yes"));
    EXPECT_EQ(firstOf(trace, "flinger.bootFinished") < firstOf(trace, "animation.exit"), GetParam() == 8);

    const auto withoutSystemUi = scenario::parseScenario("device: {without: com.android.systemui}\nsteps: [boot]", "s");
    expectInOrder(run(withoutSystemUi, GetParam()),
                  {"boot.keyguardTimeout", "animation.exit", "boot.animationComplete"});
    expectInOrder(builtIn("home-factory-error"), {"boot.timeout", "boot.animationComplete"});
}

TEST_P(FromInitToPixels, TheAnimationIsDeadAfterABootThatWasNotRecorded) {
    const trace::Trace trace = builtIn("cold-start");
    const auto animation = std::ranges::find(trace.processes, "bootanimation", &trace::Process::name);
    ASSERT_NE(animation, trace.processes.end());
    EXPECT_EQ(animation->died, 0U);
}

TEST_P(FromInitToPixels, ServicesAreMadeStartedAndPublishedAndEachPackageIsScanned) {
    const trace::Trace trace = builtIn("boot-and-launch");
    expectInOrder(trace,
                  {"services.makePower", "services.startPower", "manager.add", "scan.begin", "installd.createData"});
    EXPECT_THAT(labelsOf(trace, "manager.add"),
                testing::IsSupersetOf({"installd", "SurfaceFlinger", "package", "activity", "window"}));
    EXPECT_EQ(labelsOf(trace, "scan.commit").back(), "com.example.mail");
    EXPECT_EQ(firstOf(trace, "watchdog.start") < firstOf(trace, "scan.begin"), GetParam() >= 10);
}

TEST_P(FromInitToPixels, AProcessAsksServiceManagerOnceForEachService) {
    const trace::Trace trace = builtIn("start-same-process");
    EXPECT_EQ(labelsOf(trace, "manager.find"),
              GetParam() < 10 ? Names{"activity"} : (Names{"activity", "activity_task"}));
    EXPECT_EQ(labelsOf(trace, "lookup.cached").back(), GetParam() < 12 ? "yes" : "no");
    for (StepId step = firstOf(trace, "manager.find"); step < trace.size();
         step = firstOf(trace, "manager.find", step + 1)) {
        EXPECT_EQ(trace.labelOf(trace.steps[step].peer), "BinderProxy");
    }
}

TEST_P(FromInitToPixels, EveryHopOverBinderCanBeOpenedAndNoneIsByDefault) {
    const trace::Trace trace = builtIn("boot-and-launch");
    for (StepId step = 1; step < trace.size(); ++step) {
        const bool isHop = trace.steps[step].kind == StepKind::Binder || trace.steps[step].kind == StepKind::Oneway;
        EXPECT_TRUE(!isHop || (trace.steps[step - 1].layer == Layer::Binder && trace.hopOf(step - 1) == step)) << step;
    }
    const StepId attach = firstOf(trace, "attach.request");
    const diagram::Rows opened(trace, {.openedHops = {attach}});
    Names inside;
    for (std::size_t row = 0; row < opened.size(); ++row) {
        if (trace.steps[opened.stepAt(row)].layer != Layer::None) {
            inside.emplace_back(trace.methodOf(opened.stepAt(row))->shortName());
        }
    }
    EXPECT_THAT(inside, ElementsAre("IActivityManager$Stub$Proxy.attachApplication", "Parcel.writeInterfaceToken",
                                    "binder_ioctl", "BBinder::transact", "IActivityManager$Stub.onTransact"));
}

TEST_P(FromInitToPixels, ATouchBecomesAClickAndAKeyGoesToTheFocusedWindow) {
    expectInOrder(builtIn("cold-start"), {"input.read", "input.findTouched", "input.receive", "input.toActivity",
                                          "input.touchView", "input.finished", "input.icon", "start.request"});
    expectInOrder(builtIn("task-back"),
                  {"action.back", "input.findFocused", "input.receive", "input.back", "back.effect"});
}

TEST_P(FromInitToPixels, TheScreenChangesOnlyWhenSurfaceFlingerPresents) {
    const trace::Trace trace = builtIn("cold-start");
    expectInOrder(trace, {"app.classLoader", "client.baseContext", "content.installDecor", "content.inflate",
                          "callback.onResume", "vsync.signal", "frame.measure", "frame.layout", "frame.record",
                          "render.queue", "frame.finish", "flinger.transaction", "flinger.present"});
    EXPECT_EQ(labelsOf(trace, "vsync.signal").size(), GetParam() < 10 ? 2U : 1U);
    Names screens;
    for (StepId step = 1; step < trace.size(); ++step) {
        const std::string_view now = trace::Snapshot(trace, step).device(trace::Field::Screen);
        if (now != trace::Snapshot(trace, step - 1).device(trace::Field::Screen)) {
            screens.emplace_back(now);
            EXPECT_EQ(trace.operationOf(step), "flinger.present");
        }
    }
    EXPECT_THAT(screens, ElementsAre("splash", "app"));
}

TEST_P(FromInitToPixels, TheLauncherLoadsAnIconForEachLauncherActivity) {
    EXPECT_THAT(labelsOf(builtIn("boot-and-launch"), "icons.add"), ElementsAre("Inbox", "Settings"));
}

TEST_P(FromInitToPixels, TheLauncherKeepsTheFirstLaneThoughTheTouchBeginsInSystemServer) {
    const trace::Trace trace = builtIn("cold-start");
    for (const diagram::Selection& selection : {diagram::Selection{}, {.layers = trace::Layers().with(Layer::Input)}}) {
        const diagram::Lanes lanes(trace, selection, diagram::Rows(trace, selection));
        EXPECT_EQ(lanes.groups().front().name, "com.android.launcher3");
    }
}

TEST_P(FromInitToPixels, DepthLeavesAColdStartsOverviewAndMapShort) {
    const trace::Trace trace = builtIn("cold-start");
    EXPECT_LE(diagram::Rows(trace, trace::Detail::Overview).size(), 30U);
    EXPECT_LE(diagram::FlowMap::of(trace, 0, {}, {}).arrows.size(), 10U);
    const diagram::Rows calls(trace, trace::Detail::Calls);
    for (std::size_t row = 0; row < calls.size(); ++row) {
        ASSERT_EQ(trace.steps[calls.stepAt(row)].layer, Layer::None);
    }
    for (const Layer layer : {Layer::Input, Layer::Graphics, Layer::Binder}) {
        EXPECT_GT(diagram::Rows(trace, trace::Detail::Overview, trace::Layers().with(layer)).size(),
                  diagram::Rows(trace, trace::Detail::Overview).size() + 3);
    }
}

INSTANTIATE_TEST_SUITE_P(Depth, FromInitToPixels, testing::ValuesIn(releases()), testing::PrintToStringParamName());

} // namespace
} // namespace launchscope::android
