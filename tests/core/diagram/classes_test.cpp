#include "core/android/engine.h"
#include "core/android/release/release.h"
#include "core/diagram/diagram.h"
#include "core/diagram/folding.h"
#include "core/scenario/library.h"
#include "tests/support/trace_builder.h"

#include <gmock/gmock.h>

namespace launchscope::diagram {
namespace {

using testing::ElementsAre;
using text::Language;
using trace::Detail;
using Kind = trace::StepKind;

trace::Trace callThroughAHelper() {
    testing_support::TraceBuilder b;
    b.hop(Kind::Input, b.thread("app"), "android.app.Activity.tap", [&] {
        b.call("android.app.Activity.start", Detail::Calls, [&] {
            b.call("android.app.Helper.pass", Detail::Calls, [&] {
                b.note(Kind::Log, "inside");
                b.call("android.app.Instrumentation.exec", Detail::Calls,
                       [&] { b.hop(Kind::Oneway, b.thread("server"), "android.os.Stub.take"); });
            });
        });
    });
    return b.finish();
}

/// "Sender > Receiver: label" for each row.
std::vector<std::string> arrowsOf(const trace::Trace& trace, Selection selection) {
    selection.lanes = LaneKind::Classes;
    const Diagram diagram(trace, selection, Language::English);
    std::vector<std::string> arrows;
    for (std::size_t index = 0; index < diagram.rows().size(); ++index) {
        const Row& row = diagram.rows()[index];
        arrows.push_back((row.from.lane == noLane ? "" : diagram.nameOf(row.from.lane) + " > ") +
                         diagram.nameOf(row.home()) + ": " + diagram.labelOf(index).text);
    }
    return arrows;
}

TEST(Classes, EveryCallIsAnArrowWithTheBareName) {
    EXPECT_THAT(arrowsOf(callThroughAHelper(), {}),
                ElementsAre("Activity: tap", "Activity > Activity: start", "Activity > Helper: pass", "Helper: inside",
                            "Helper > Instrumentation: exec", "Instrumentation > Stub: take"));
}

TEST(Classes, AFoldedClassLeavesItsCallsToItsCallerAndSaysSo) {
    const auto folded = ElementsAre("Activity: tap", "Activity > Activity: start", "Activity > Instrumentation: …exec",
                                    "Instrumentation > Stub: take");
    EXPECT_THAT(arrowsOf(callThroughAHelper(), {.foldedClasses = {"Helper"}}), folded);
    EXPECT_THAT(arrowsOf(callThroughAHelper(), {.minorFolded = true}), folded) << "a hop's class has no caller to join";
}

TEST(Classes, UncoveringAStepUnfoldsItsClass) {
    const trace::Trace trace = callThroughAHelper();
    Selection selection{.lanes = LaneKind::Classes, .foldedClasses = {"Helper", "Other"}, .minorFolded = true};
    uncover(selection, trace, 3);
    const Rows rows(trace, selection);
    EXPECT_EQ(rows.stepAt(rows.rowOf(3)), 3U);
    EXPECT_THAT(selection.foldedClasses, ElementsAre("Other"));
}

TEST(Classes, AreReadFromEachKindOfFrame) {
    const auto partsOf = [](const std::string& name) {
        const trace::Method method{.name = name};
        return std::string(classOf(method)) + ' ' + std::string(memberOf(method));
    };
    EXPECT_EQ(partsOf("android.app.ActivityThread$H.handleMessage"), "android.app.ActivityThread$H handleMessage");
    EXPECT_EQ(partsOf("a.FallbackHome$1.onReceive"), "a.FallbackHome onReceive");
    EXPECT_EQ(partsOf("init::main"), "init main");
    EXPECT_EQ(partsOf("onClick"), " onClick");
}

TEST(Classes, AnAppsClassIsNotTakenForAndroidsOfTheSameName) {
    const trace::Trace trace = callThroughAHelper();
    const text::Narrator narrator(trace, Language::English);
    EXPECT_EQ(purposeOf("com.example.Task", narrator), narrator.catalog().text("diagram.class.own"));
    EXPECT_THAT(purposeOf("android.app.IActivityManager$Stub$Proxy", narrator), testing::HasSubstr("Parcel"));
    EXPECT_NE(purposeOf("Service", narrator), purposeOf("android.app.Service", narrator));
}

TEST(Classes, EachOfAndroidsHasItsPurposeOnEveryRelease) {
    for (const int release : android::releases()) {
        const trace::Trace trace{.android = release, .traits = android::Release::of(release).traits};
        const text::Narrator narrator(trace, Language::English);
        for (const sim::Operation& operation : android::Release::of(release).vocabulary.operations()) {
            for (const auto& frame : operation.frames) {
                // A name that begins with a dot is completed by an app's class, and Aidl by an interface.
                EXPECT_TRUE(frame.method.name.starts_with('.') || frame.method.name.starts_with("Aidl.") ||
                            purposeOf(classOf(frame.method), narrator) != narrator.catalog().text("diagram.class.own"))
                    << frame.method.name << " on " << release;
            }
        }
    }
}

TEST(Classes, AColdStartHasTheChainOfTheTextbooks) {
    EXPECT_THAT(arrowsOf(android::run(scenario::loadScenario("cold-start"), 14), {}),
                testing::IsSupersetOf({"Activity > Instrumentation: execStartActivity",
                                       "Instrumentation > ActivityTaskManagerService: startActivity(Inbox)",
                                       "ActivityTaskManagerService > ActivityStarter: execute",
                                       "ActivityStarter > ActivityStarter: executeRequest"}));
}

TEST(Labels, AreNotSharedBetweenStepsWhoseArgumentsDiffer) {
    const trace::Trace trace = android::run(scenario::loadScenario("boot-and-launch"), 10);
    for (const Language language : {Language::English, Language::Chinese}) {
        const Diagram diagram(trace, {.detail = Detail::Threads}, language);
        for (std::size_t row = 0; row < diagram.rows().size(); ++row) {
            ASSERT_EQ(diagram.labelOf(row).whole(), diagram.caption(row));
        }
    }
}

} // namespace
} // namespace launchscope::diagram
