#include "core/android/engine.h"
#include "core/scenario/library.h"
#include "core/source/frames.h"
#include "core/source/java.h"
#include "core/source/sdk.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>

namespace launchscope::source {

namespace {

using testing::ElementsAre;

constexpr std::string_view kettle = R"(class Kettle {
    void boil() { boil(1); }
    // void boil(long never) {
    void boil(int cups) throws Dry, a.Cold {
        say("heat() }\"", '}'); /* heat()
            } */

        if (heat(cups)) { later(this::heat); }
    }
    native int weigh(int cups);
    void pour() {
        later(new Runnable() {
            public void pour() { }
        });
    }
})";

/// Each line as "number:indent:text", with a letter and brackets around what is not plain.
std::vector<std::string> shown(std::string_view name, int line, std::string_view callee = {}) {
    std::vector<std::string> lines;
    for (const CodeLine& code : methodIn(kettle, name, line, callee)) {
        std::string text = std::to_string(code.number) + ':' + std::to_string(code.indent) + ':';
        for (const Piece& piece : code.pieces) {
            const char letter = std::string_view(" KLCA!").at(static_cast<std::size_t>(piece.style));
            text += piece.style == Style::Plain ? piece.text : letter + ('[' + piece.text + ']');
        }
        lines.push_back(text);
    }
    return lines;
}

TEST(Java, CutsOutAMethodAndMarksOnlyRealCalls) {
    EXPECT_THAT(shown("boil", 4, "heat"),
                ElementsAre("4:0:K[void] boil(K[int] cups) K[throws] Dry, a.Cold {",
                            R"(5:4:say(L["heat() }\""], L['}']); C[/* heat()])", "6:8:C[} */]",
                            "7:0:", "8:4:K[if] (![heat](cups)) { later(K[this]::![heat]); }", "9:0:}"));
    EXPECT_THAT(shown("boil", 2, "boil"), ElementsAre("2:0:K[void] boil() { ![boil](L[1]); }"));
}

TEST(Java, TakesTheNearestDeclaration) {
    EXPECT_THAT(shown("boil", 500).front(), testing::StartsWith("4:"));
    EXPECT_THAT(shown("pour", 11).front(), testing::StartsWith("11:"));
    EXPECT_THAT(shown("pour", 13), ElementsAre(testing::StartsWith("13:")));
    EXPECT_THAT(shown("weigh", 1), ElementsAre("10:0:K[native] K[int] weigh(K[int] cups);"));
    EXPECT_THAT(shown("heat", 8), testing::IsEmpty());
    EXPECT_THAT(shown("Runnable", 12), testing::IsEmpty());
}

TEST(Java, AFileMayEndAnywhere) {
    const std::size_t body = kettle.find('{', kettle.find("boil"));
    for (std::size_t length = 0; length < kettle.size(); ++length) {
        EXPECT_EQ(methodIn(kettle.substr(0, length), "boil", 4, "heat").empty(), length <= body) << length;
    }
}

TEST(Sdk, FindsTheLevelThatIsAskedForAndNoOther) {
    testing_support::ScratchFolder folder;
    folder.write("sdk/sources/android-29/android/app/A.java", "");
    folder.write("sdk/sources/android-34/android/app/A.java", "");
    folder.write("unnamed/android/app/A.java", "");
    for (const char* chosen : {"sdk", "sdk/sources", "sdk/sources/android-34", "sdk/sources/android-29"}) {
        EXPECT_EQ(sourcesFolder(folder.pathOf(chosen), 34), folder.pathOf("sdk/sources/android-34")) << chosen;
        EXPECT_EQ(sourcesFolder(folder.pathOf(chosen), 33), std::nullopt) << chosen;
    }
    EXPECT_EQ(sourcesFolder(folder.pathOf("unnamed"), 34), std::nullopt);
}

TEST(Sdk, LinksToTheFileInThePlatformTree) {
    EXPECT_EQ(codeSearchLink({.file = "android/os/Looper.java", .line = 7}, 8),
              "https://cs.android.com/android/platform/superproject/+/android-8.0.0_r1:"
              "frameworks/base/core/java/android/os/Looper.java;l=7");
    EXPECT_THAT(codeSearchLink({.file = "com/android/server/wm/Task.java"}, 14),
                testing::HasSubstr("14.0.0_r1:frameworks/base/services/core/java/com/"));
    EXPECT_THAT(codeSearchLink({.file = "com/android/server/SystemServer.java"}, 14),
                testing::HasSubstr("/services/java/com/"));
}

TEST(CallSites, LieInTheSdkAndFollowHopsBack) {
    const trace::Trace trace = android::run(scenario::loadScenario("cold-start"), 10);
    const auto stepOf = [&](std::string_view operation) {
        trace::StepId step = 0;
        while (!trace.steps.at(step).key || trace.operationOf(step) != operation) {
            ++step;
        }
        return step;
    };
    const auto describe = [&](CallSite site) {
        return std::string(trace.methodOf(site.frame)->shortName()) + " > " +
               std::string(trace.methodOf(site.callee)->bareName());
    };
    EXPECT_EQ(siteAt(trace, 0).frame, trace::none);
    EXPECT_EQ(describe(siteAt(trace, stepOf("callback.onCreate"))), "Activity.performCreate > onCreate");
    const trace::StepId request = stepOf("start.request");
    EXPECT_EQ(describe(siteAt(trace, request)), "ActivityTaskManagerService.startActivity > startActivityAsUser");
    EXPECT_EQ(describe(siteLeadingTo(trace, request)), "Instrumentation.execStartActivity > startActivity");
    EXPECT_EQ(describe(siteAt(trace, trace.steps[request].peer)), "Instrumentation.execStartActivity > startActivity");
}

TEST(CallSites, StayInSystemServerWhereTheSdkLeavesItOut) {
    for (const int release : {14, 15}) {
        const trace::Trace trace = android::run(scenario::loadScenario("boot"), release);
        trace::StepId step = 0;
        while (!trace.steps.at(step).entersFrame() || trace.methodOf(step)->shortName() != "SystemServer.run") {
            ++step;
        }
        EXPECT_EQ(siteAt(trace, step).frame, step);
        EXPECT_EQ(isLeftOutOfSdk(*trace.methodOf(step)), release == 15);
    }
}

TEST(Decisions, MarkTheirConditionAndNotTheNextCall) {
    const auto method =
        methodIn("class A {\n void f(int ready) {\n  // not ready\n  if (! ready) {\n   g();\n  }\n }\n}", "f", 2, "");
    EXPECT_EQ(lineWith(method, std::vector<std::string_view>{"absent", "ready", "g("}), 4);
    EXPECT_EQ(lineWith(method, std::vector<std::string_view>{"if(!ready"}), 4);
    EXPECT_EQ(lineWith(method, std::vector<std::string_view>{"absent"}), std::nullopt);

    const trace::Trace trace = android::run(scenario::loadScenario("cold-start"), 10);
    int known = 0;
    for (trace::StepId step = 0; step < trace.size(); ++step) {
        if (trace.steps[step].kind == trace::StepKind::Branch) {
            EXPECT_EQ(siteAt(trace, step).callee, trace::none);
            known += conditionsOf(trace, step).empty() ? 0 : 1;
        }
    }
    EXPECT_GT(known, 5);
}

} // namespace

} // namespace launchscope::source
