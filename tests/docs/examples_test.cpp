#include "tests/docs/examples.h"
#include "tests/docs/help.h"

#include <gmock/gmock.h>

namespace launchscope::docs {
namespace {

using testing::HasSubstr;

std::vector<SpecialCase> specialCases() {
    using enum Check;
    return {
        {"README.md", "scripts/test", NotRun, "it runs this test"},
        {"README.zh.md", "scripts/test", NotRun, "it runs this test"},
        {"docs/architecture.md", "flowchart LR", NotRun, "it is a drawing"},
        {"docs/architecture.md", "void ActivityCalls::finish", NotRun, "it is abridged"},
        {"docs/building.md", "sudo cmake --install", NotRun, "it changes the system"},
        {"docs/building.md", "(cd build && cpack)", NotRun, "it is slow, and scripts/check-clean-install does it"},
        {"docs/building.md", "sudo apt-get install", NotRun, "it changes the system"},
        {"docs/logs.md", "adb logcat", NotRun, "it needs a device"},
        {"docs/logs.md", "1. org.mail/.Inbox", OutputOf, "launchscope log log.txt"},
        {"README.md", "scripts/run course", NotRun, "it is slow, and tests/page runs it"},
        {"README.zh.md", "scripts/run course", NotRun, "it is slow, and tests/page runs it"},
        {"docs/page.md", "launchscope course", NotRun, "it is slow, and tests/page runs it"},
        {"docs/page.md", "<iframe", NotRun, "tests/page tries a frame"},
        {"docs/releases.md", "api: 34", ExcerptOf, "resources/releases/android-14.yaml"},
        {"docs/scenarios.md", "launchscope: mail.yaml", OutputOf, "launchscope run mail.yaml"},
    };
}

TEST(Examples, OfTheManualRun) {
    for (const Page& page : readManual()) {
        EXPECT_EQ(problemsWithExamples(page, specialCases()).toStdString(), "");
    }
}

TEST(Examples, OfTheHelpRun) {
    for (const QString language : {"en", "zh"}) {
        const QStringList lines = captures("^  (launchscope .*)", helpOf("", language));
        EXPECT_FALSE(lines.isEmpty());
        const Page help{.path = "--help", .blocks = {{.text = lines.join('\n'), .language = "sh"}}};
        EXPECT_EQ(problemsWithExamples(help, {}).toStdString(), "");
    }
}

TEST(Examples, ThatAreBrokenOrUnknownAreReportedWithTheirLine) {
    const std::vector<std::pair<QString, std::string>> pages{
        {"```sh\nscripts/run run cold-strat # typo\n```", "did you mean 'cold-start'"},
        {"```sh\nlaunchscope absent.yaml\n```", "ends with 1"},
        {"```sh\nlaunchscope export boot --detail calls -o a.puml\n```", "warning"},
        {"```sh\nlaunchscope list | sed d\n```", "has no result"},
        {"```sh\nmake install\n```", "neither run nor"},
        {"```json\n{}\n```", "neither run nor"},
        {"~~~\nlaunchscope list\n~~~", "neither run nor"},
        {"```yaml\nsteps: [hoem]\n```", "unknown step"},
        {"```yaml\nscenario: boot\nstops: [{at: nowhere, text: a}]\n```", "no operation"},
        {"```text\nlaunchscope list [--detail LEVEL]\n```", "has no --detail"},
        {"Try\n`launchscope run SCENARIO --colour`.", "ends with 2"},
        {"Try\n`launchscope lsit`.", "names no command"},
    };
    for (const auto& [text, problem] : pages) {
        EXPECT_THAT(problemsWithExamples(parseMarkdown("p.md", text), {}).toStdString(),
                    testing::AllOf(testing::StartsWith("p.md:2: "), HasSubstr(problem)));
    }
    EXPECT_THAT(problemsWithExamples(parseMarkdown("p.md", "Try:\n\n    make\n"), {}).toStdString(),
                HasSubstr("p.md:3: "));
    EXPECT_THAT(problemsWithExamples(parseManPage("p.1", ".nf\nlaunchscope list \\-\\-all\n.fi"), {}).toStdString(),
                HasSubstr("p.1:2: 'launchscope list --all' ends with 2"));
}

TEST(Examples, SpecialCasesAreHeldToTheirSubject) {
    const auto problemsAs = [](const SpecialCase& special) {
        return problemsWithExamples(parseMarkdown("p.md", "```text\nlate news\n```"), {special}).toStdString();
    };
    EXPECT_EQ(problemsAs({"p.md", "late", Check::OutputOf, "echo late news"}), "");
    EXPECT_THAT(problemsAs({"p.md", "late", Check::OutputOf, "echo late newspaper"}), HasSubstr("prints instead"));
    EXPECT_THAT(problemsAs({"p.md", "late", Check::ExcerptOf, "README.md"}), HasSubstr("does not go on with"));
    EXPECT_THAT(problemsAs({"p.md", "early", Check::NotRun, ""}), HasSubstr("no example begins with 'early'"));
}

} // namespace
} // namespace launchscope::docs
