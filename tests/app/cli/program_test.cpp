#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace launchscope::testing_support {
namespace {

using nlohmann::json;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

constexpr const char* mailScenario = R"(title: Mail
android: 9
apps:
  - package: com.example.mail
    activities: [{name: .Inbox, launcher: true}, {name: .Message}]
steps:
  - tap: com.example.mail
  - start: .Message
)";

std::ptrdiff_t lineCount(const std::string& text) {
    return std::ranges::count(text, '\n');
}

std::vector<std::string> firstWordsOf(const std::string& text) {
    std::istringstream lines(text);
    std::vector<std::string> words;
    for (std::string line; std::getline(lines, line);) {
        words.push_back(line.substr(0, line.find(' ')));
    }
    return words;
}

json traceOf(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"run", "--format", "json"});
    const Outcome ran = runLaunchscope(arguments);
    EXPECT_EQ(ran.status, 0) << ran.err;
    return json::parse(ran.out);
}

TEST(Program, PrintsItsVersionAndHelp) {
    EXPECT_THAT(runLaunchscope({"--version"}).out, testing::MatchesRegex("launchscope [0-9.]+\n"));
    const Outcome help = runLaunchscope({"run", "--help"});
    EXPECT_EQ(help.status, 0);
    EXPECT_THAT(help.out, HasSubstr("--detail overview|threads|calls"));
    EXPECT_THAT(help.out, Not(HasSubstr("cli.")));
}

TEST(Program, ListsTheLaunchesOfALog) {
    ScratchFolder folder;
    const std::string log = folder.write("日志.txt", "I/ActivityManager(  500): Displayed a.b/.C: +1s278ms\r\n");
    const Outcome ran = runLaunchscope({"log", log, "--format", "json", "--android", "10"});
    EXPECT_EQ(json::parse(ran.out).at("launches").at(0).at("displayedMs"), 1278);
    EXPECT_EQ(json::parse(ran.out).at("release").at("modelled"), 10);
    EXPECT_THAT(ran.err, HasSubstr("adb logcat -b all"));
    EXPECT_THAT(runLaunchscope({"log", log, "--lang", "zh"}).out, HasSubstr("耗时 1278 ms"));
    EXPECT_EQ(runLaunchscope({"log", folder.write("list.txt", "milk")}).status, 1);
    EXPECT_EQ(runLaunchscope({"log"}).status, 2);
}

TEST(Program, FollowsTheLocaleUnlessALanguageIsGiven) {
    EXPECT_THAT(runLaunchscope({"--help"}, {{"LANG", "zh_CN.UTF-8"}}).out, HasSubstr("列出内置场景"));
    EXPECT_THAT(runLaunchscope({"--help", "--lang=en"}, {{"LANG", "zh_CN.UTF-8"}}).out, HasSubstr("List the built-in"));
    EXPECT_THAT(runLaunchscope({"run", "cold-start", "--lang", "zh"}).out, HasSubstr("结束时的任务栈"));
}

TEST(Program, TakesALessonInPlaceOfAScenario) {
    EXPECT_THAT(runLaunchscope({"lesson-10"}).out, HasSubstr("Android 8"));
    EXPECT_EQ(runLaunchscope({"lesson-10", "--android", "9"}).status, 2);
    ScratchFolder folder;
    const Outcome wrong = runLaunchscope({folder.write("l.yaml", "scenario: boot\nstops: {at: fork.ap, text: a}")});
    EXPECT_EQ(wrong.status, 1);
    EXPECT_THAT(wrong.err, HasSubstr("l.yaml:2: "));
}

TEST(Program, BadUsageEndsWithTwo) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> mistakes = {
        {{"run"}, "SCENARIO"},
        {{"rnu", "boot"}, "did you mean 'run'?"},
        {{"run", "boot", "--android", "7"}, "Android 7 is not modelled; choose one of 8, 9, 10, 11"},
        {{"run", "boot", "--detail", "all"}, "--detail"},
        {{"run", "boot", "--lang", "fr"}, "--lang"},
        {{"run", "boot", "--colour"}, "--colour"},
        {{"--android", "8", "run", "boot"}, "--android belongs after the command"},
        {{"--step", "-1"}, "--step"},
    };
    for (const auto& [arguments, message] : mistakes) {
        const Outcome refused = runLaunchscope(arguments);
        EXPECT_EQ(refused.status, 2) << message;
        EXPECT_THAT(refused.out, IsEmpty());
        EXPECT_THAT(refused.err, HasSubstr(message));
    }
}

TEST(Program, BadInputEndsWithOne) {
    ScratchFolder folder;
    const std::vector<std::pair<std::string, std::string>> mistakes = {
        {"cold-strat", "did you mean 'cold-start'?"},
        {folder.pathOf("absent.yaml"), "absent.yaml: No such file"},
        {folder.write("key.yaml", "steps:\n- hoem"), "key.yaml:2: unknown step 'hoem'; did you mean 'home'?"},
        {folder.write("app.yaml", std::string(mailScenario) + "  - tap: com.example.mial"), "app.yaml:9: "},
    };
    for (const auto& [scenario, message] : mistakes) {
        for (const Outcome& refused : {runLaunchscope({"run", scenario}), runLaunchscope({scenario})}) {
            EXPECT_EQ(refused.status, 1) << message;
            EXPECT_THAT(refused.out, IsEmpty());
            EXPECT_THAT(refused.err, HasSubstr(message));
            EXPECT_EQ(lineCount(refused.err), 1);
        }
    }
}

TEST(List, BeginsWithTheMainFlowsAndLeavesOutWhatAReleaseLacks) {
    const Outcome listed = runLaunchscope({"list"});
    const std::vector<std::string> names = firstWordsOf(listed.out);
    ASSERT_GT(names.size(), 3);
    EXPECT_THAT(std::vector(names.begin(), names.begin() + 3),
                testing::ElementsAre("boot", "cold-start", "boot-and-launch"));
    EXPECT_TRUE(std::is_sorted(names.begin() + 3, names.end()));

    const std::vector<std::string> oldest = firstWordsOf(runLaunchscope({"list", "--android", "8"}).out);
    EXPECT_LT(oldest.size(), names.size());
    for (const std::string& name : names) {
        const bool runs = runLaunchscope({"run", name, "--android", "8"}).status == 0;
        EXPECT_EQ(runs, std::ranges::count(oldest, name) == 1) << name;
    }
}

TEST(Run, TheOptionGoesBeforeTheFileAndTheFileBeforeTheNewestRelease) {
    ScratchFolder folder;
    const std::string file = folder.write("邮件.yaml", mailScenario);
    EXPECT_EQ(traceOf({file, "--android", "8.0"}).at("android"), 8);
    EXPECT_EQ(traceOf({file}).at("android"), 9);
    EXPECT_EQ(traceOf({folder.write("any.yaml", "steps: [home]")}).at("android"), 16);
}

TEST(Run, JsonHasAStateForEachStep) {
    ScratchFolder folder;
    const json states = traceOf({folder.write("s.yaml", mailScenario)}).at("states");
    ASSERT_EQ(states.size(), 2);
    EXPECT_EQ(states[0].at("start"), "cold");
    EXPECT_EQ(states[1].at("tasks")[0].at("activities"), json::parse(R"([
        {"component": "com.example.mail/.Message", "state": "RESUMED"},
        {"component": "com.example.mail/.Inbox", "state": "STOPPED"}])"));
    EXPECT_EQ(states[1].at("tasks")[1].at("type"), "home");
}

TEST(Run, JsonIsTheSameBytesWhateverTheDetailLanguageAndLogging) {
    const Outcome plain = runLaunchscope({"run", "boot-and-launch", "--format", "json"});
    const Outcome other = runLaunchscope(
        {"run", "boot-and-launch", "--format", "json", "--detail", "calls", "--lang", "zh", "--verbose"});
    EXPECT_THAT(plain.out, StartsWith(R"({"format": 1)"));
    EXPECT_TRUE(plain.out == other.out);
    EXPECT_THAT(plain.err, IsEmpty());
    EXPECT_THAT(other.err, HasSubstr("ran on Android"));
}

TEST(Run, TextGrowsWithTheDetail) {
    const auto linesAt = [](const char* detail) {
        return lineCount(runLaunchscope({"run", "cold-start", "--detail", detail}).out);
    };
    EXPECT_LT(linesAt("overview"), linesAt("threads"));
    EXPECT_LT(linesAt("threads"), linesAt("calls"));
}

TEST(Run, ALaunchThatFailsIsAResult) {
    ScratchFolder folder;
    const Outcome ran =
        runLaunchscope({"run", folder.write("s.yaml", std::string(mailScenario) + "  - start: {action: NOBODY}")});
    EXPECT_EQ(ran.status, 0);
    EXPECT_THAT(ran.out, testing::ContainsRegex("The last step ended in .*ActivityNotFoundException"));
}

TEST(Run, TakesAManifestAndWarnsOfWhatItAssumed) {
    ScratchFolder folder;
    const std::string file = folder.write("a/b/AndroidManifest.xml", R"(<manifest><application>
        <activity android:name=".Main" android:exported="true"><intent-filter><action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/></intent-filter></activity></application></manifest>)");
    EXPECT_THAT(runLaunchscope({"run", file}).err, HasSubstr("com.example.app is assumed"));
    const Outcome named = runLaunchscope({"run", file, "--package", "org.mine"});
    EXPECT_THAT(named.out, testing::ContainsRegex("RESUMED +org.mine/.Main"));
    EXPECT_THAT(named.err, IsEmpty());
}

TEST(Show, GivesAFileThatRunsAsTheOriginalDoes) {
    ScratchFolder folder;
    EXPECT_TRUE(traceOf({folder.write("copy.yaml", runLaunchscope({"show", "cold-start"}).out)}) ==
                traceOf({"cold-start"}));
}

TEST(Window, WithNoDisplayThatOpensItSaysSoInOneLineAndPrintsTheFlow) {
    const std::string flow = runLaunchscope({"run", "boot-and-launch"}).out;
    for (const Outcome& ran : {runLaunchscope({}), runLaunchscope({}, {{"QT_QPA_PLATFORM", "absent"}}),
                               runLaunchscope({}, {{"DISPLAY", "malformed"}})}) {
        EXPECT_EQ(ran.status, 0);
        EXPECT_EQ(ran.err, "launchscope: no display can be opened, so here is the flow as text\n");
        EXPECT_TRUE(ran.out == flow);
    }
}

TEST(Window, RefusesAStepThatTheTraceLacks) {
    const Outcome refused = runLaunchscope({"cold-start", "--step", "999999"}, {{"QT_QPA_PLATFORM", "offscreen"}});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, HasSubstr("999999"));
}

TEST(Window, TakesALogWithAReleaseButWithNoStepOrPackage) {
    ScratchFolder folder;
    const std::string log = folder.write("log.txt", "I/ActivityManager(  500): Displayed a.b/.C: +278ms\n");
    EXPECT_THAT(runLaunchscope({log, "--android", "13"}).out, HasSubstr("Android 13 is used, as you chose"));
    for (const Outcome& refused : {runLaunchscope({log, "--step", "3"}), runLaunchscope({log, "--package", "a.b"})}) {
        EXPECT_EQ(refused.status, 2);
        EXPECT_THAT(refused.out, IsEmpty());
        EXPECT_THAT(refused.err, HasSubstr("takes no --step or --package"));
    }
}

} // namespace
} // namespace launchscope::testing_support
