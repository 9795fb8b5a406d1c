#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace launchscope::testing_support {
namespace {

class ExportCommand : public ::testing::Test {
protected:
    Outcome exportTo(std::string_view name, std::vector<std::string> options = {}) {
        options.insert(options.begin(), {"export", "cold-start", "-o", folder_.pathOf(name)});
        return runLaunchscope(options);
    }
    ScratchFolder& folder() { return folder_; }

private:
    ScratchFolder folder_;
};

TEST_F(ExportCommand, TakesTheFormatFromTheEndingAndPrintsTheFile) {
    const std::map<std::string, std::string> openings{
        {"图.svg", "<?xml"},     {"a.PNG", "\x89PNG"},         {"a.pdf", "%PDF"},
        {"a.puml", "@startuml"}, {"a.mmd", "sequenceDiagram"}, {"a.json", "{"}};
    for (const auto& [name, opening] : openings) {
        const Outcome outcome = exportTo(name);
        EXPECT_EQ(outcome.out + outcome.err, folder().pathOf(name) + '\n');
        EXPECT_TRUE(folder().read(name).starts_with(opening)) << name;
    }
}

TEST_F(ExportCommand, GivesTheSameBytesTwice) {
    exportTo("a.svg");
    exportTo("b.svg");
    EXPECT_FALSE(folder().read("a.svg").empty());
    EXPECT_EQ(folder().read("a.svg"), folder().read("b.svg"));
}

TEST_F(ExportCommand, KeepsToThePhaseTheRangeAndTheLanes) {
    exportTo("phase.mmd", {"--phase", "attach", "--hide", "system_server"});
    EXPECT_THAT(folder().read("phase.mmd"), ::testing::HasSubstr("attachApplication → system_server"));
    EXPECT_THAT(folder().read("phase.mmd"), ::testing::Not(::testing::HasSubstr("startActivity")));
    exportTo("range.mmd", {"--range", ":150"});
    EXPECT_THAT(folder().read("range.mmd"), ::testing::HasSubstr("startActivity"));
    EXPECT_THAT(folder().read("range.mmd"), ::testing::Not(::testing::HasSubstr("attachApplication")));
}

TEST_F(ExportCommand, DrawsClassesAndNamesThePhase) {
    exportTo("all.puml", {"--lanes", "classes", "--phase", "tap", "--android", "14"});
    EXPECT_THAT(folder().read("all.puml"), ::testing::HasSubstr("Android 14 · Classes · Tap\n"));
    EXPECT_THAT(folder().read("all.puml"), ::testing::HasSubstr("participant \"ItemClickHandler\""));
    for (const std::string fold : {"--fold-minor", "--fold=ItemClickHandler"}) {
        exportTo("few.puml", {"--lanes", "classes", "--phase", "tap", fold});
        EXPECT_THAT(folder().read("few.puml"), ::testing::HasSubstr("participant \"Instrumentation\""));
        EXPECT_THAT(folder().read("few.puml"), ::testing::Not(::testing::HasSubstr("ItemClickHandler")));
    }
}

TEST_F(ExportCommand, TellsBadUsageFromBadInputAndWritesNothing) {
    EXPECT_EQ(exportTo("a.jpg").status, 2);
    for (const std::string range : {"", "7", "9:3", "-1:4", "a:b", "1:2:3", "0:99999999999"}) {
        EXPECT_EQ(exportTo("a.mmd", {"--range", range}).status, 2) << range;
    }
    EXPECT_EQ(exportTo("a.mmd", {"--lanes", "people"}).status, 2);
    EXPECT_EQ(exportTo("a.mmd", {"--fold-minor"}).status, 2);
    const std::vector<std::vector<std::string>> badInputs{
        {"--fold", "Nothing", "--lanes", "classes"}, {"--range", "99999:"}, {"--phase", "0"}, {"--hide", "nobody"}};
    for (const auto& options : badInputs) {
        EXPECT_EQ(exportTo("a.mmd", options).status, 1) << options[0];
    }
    EXPECT_EQ(exportTo("missing/a.mmd").status, 1);
    EXPECT_EQ(folder().entryCount(), 0);
}

TEST(CompareCommand, PrintsRowsThatPointIntoBothTraces) {
    const auto jsonOf = [](const std::vector<std::string>& arguments) {
        return nlohmann::json::parse(runLaunchscope(arguments).out);
    };
    const auto comparison = jsonOf({"compare", "--android", "8", "--android", "14", "cold-start", "--format", "json"});
    const auto left = jsonOf({"run", "cold-start", "--android", "8", "--format", "json"});
    const auto& request = comparison.at("rows").at(1);
    EXPECT_EQ(comparison.at("android"), nlohmann::json({8, 14}));
    EXPECT_EQ(request.at("changes"), nlohmann::json({"renamed"}));
    EXPECT_EQ(request.at("left").at("method"),
              left.at("steps").at(request.at("left").at("step").get<std::size_t>()).at("method"));
}

TEST(CompareCommand, TakesAnEditedCopyOnOneRelease) {
    ScratchFolder folder;
    const auto scenarioWith = [&](const std::string& mode) {
        folder.write(mode + ".yaml", "apps: [{package: a.b, activities: [{name: .M, launcher: true, launchMode: " +
                                         mode + "}]}]\nsteps: [{tap: a.b}, {start: .M}]\n");
        return folder.pathOf(mode + ".yaml");
    };
    const std::string before = scenarioWith("standard");
    const std::string after = scenarioWith("singleTop");
    const auto json = nlohmann::json::parse(runLaunchscope({"compare", before, after, "--format", "json"}).out);
    EXPECT_EQ(json.at("tasks").at("left").at(0).at("activities").size(), 2U);
    EXPECT_EQ(json.at("tasks").at("right").at(0).at("activities").size(), 1U);
    EXPECT_EQ(json.at("firstDecision").at("right"), json.at("main").at(0).at("right"));
    EXPECT_THAT(runLaunchscope({"compare", before, after, "--android", "9"}).out, ::testing::HasSubstr(": M, M\n"));
    EXPECT_EQ(runLaunchscope({"compare", before, after, "--android", "8", "--android", "9"}).status, 2);
}

TEST(CompareCommand, NeedsTwoReleasesAndDrawsOnlyPictures) {
    EXPECT_EQ(runLaunchscope({"compare", "boot", "--android", "8"}).status, 2);
    EXPECT_EQ(runLaunchscope({"compare", "boot", "--android", "8", "--android", "8.0"}).status, 2);
    const ScratchFolder folder;
    const auto drawTo = [&](std::string_view name) {
        return runLaunchscope({"compare", "cold-start", "--android", "8", "--android", "9", "-o", folder.pathOf(name)})
            .status;
    };
    EXPECT_EQ(drawTo("a.puml"), 2);
    EXPECT_EQ(drawTo("a.svg"), 0);
    EXPECT_THAT(folder.read("a.svg"), ::testing::HasSubstr("Android 9"));
}

TEST_F(ExportCommand, NeverWritesOverWhatItReads) {
    const std::string scenario = R"({"steps": ["boot"]})";
    const std::string mine = folder().write("mine.json", scenario);
    std::filesystem::create_hard_link(mine, folder().pathOf("other.svg"));
    const std::string log = folder().write(
        "log.json", R"({"logcatMessages": [{"header": {"tag": "boot_progress_start"}, "message": "9"}]})");
    for (const std::vector<std::string>& arguments : {std::vector<std::string>{"export", mine, "-o", mine},
                                                      {"export", mine, "-o", folder().pathOf("other.svg")},
                                                      {"compare", "boot", mine, "-o", folder().pathOf("other.svg")},
                                                      {"export", log, "-o", log}}) {
        const Outcome outcome = runLaunchscope(arguments);
        EXPECT_EQ(outcome.status, 1);
        EXPECT_THAT(outcome.err, testing::HasSubstr("would be lost"));
    }
    EXPECT_EQ(folder().read("other.svg"), scenario);
}

TEST_F(ExportCommand, NamesThePartsThatAnEarlierExportLeft) {
    for (const char* name : {"a-1.puml", "a-2.puml", "a-01.puml", "a-14.puml"}) {
        folder().write(name, "old");
    }
    EXPECT_THAT(exportTo("a.puml").err, testing::EndsWith("earlier one: a-1.puml, a-2.puml, a-01.puml\n"));
    EXPECT_EQ(folder().read("a-2.puml"), "old");
}

TEST_F(ExportCommand, PutsALogsTimesIntoEveryFormatThatHasText) {
    const std::string log = folder().write("log.txt", "10:00:00.000 5 5 I wm_create_activity: [0,7,4321,a.b/.C]\n"
                                                      "10:00:00.234 5 5 I wm_restart_activity: [0,7,4321,a.b/.C]\n");
    for (const std::string name : {"a.svg", "a.puml", "a.mmd"}) {
        for (const char* lanes : {"processes", "classes", "map"}) {
            runLaunchscope({"export", log, "--launch", "1", "--lanes", lanes, "-o", folder().pathOf(name)});
            EXPECT_THAT(folder().read(name), testing::HasSubstr("234 ms")) << name << lanes;
        }
    }
    runLaunchscope({"export", log, "-o", folder().pathOf("a.json")});
    EXPECT_THAT(folder().read("a.json"), testing::HasSubstr(R"("ms":234)"));
    EXPECT_THAT(runLaunchscope({"export", log, "--launch", "2", "-o", folder().pathOf("a.svg")}).err,
                testing::HasSubstr("launches: 1"));
    EXPECT_EQ(exportTo("a.svg", {"--launch", "1"}).status, 2);
    EXPECT_THAT(runLaunchscope({"run", log}).err, testing::HasSubstr("is a log"));
}

TEST_F(ExportCommand, SaysOnceThatLettersOrAllFontsAreMissing) {
    const Outcome lacking = exportTo("a.png", {"--title", "नमस्ते"});
    EXPECT_EQ(lacking.status, 0);
    EXPECT_THAT(lacking.err, testing::Not(testing::HasSubstr("Qt:")));
    EXPECT_THAT(exportTo("a.png", {"--title", "\U00018B00"}).err,
                testing::HasSubstr("No installed font has")); // Khitan
    const Outcome none = runLaunchscope({"export", "cold-start", "-o", folder().pathOf("b.pdf")},
                                        {{"FONTCONFIG_FILE", folder().write("fonts.conf", "<fontconfig/>")}});
    EXPECT_EQ(none.status, 1);
    EXPECT_THAT(none.err, testing::HasSubstr("No font is installed"));
}

TEST(HistoryCommand, TellsOfAStepAnOperationOrAllThatChanged) {
    const std::string all = runLaunchscope({"history", "cold-start"}).out;
    EXPECT_THAT(all, ::testing::HasSubstr("Android 8–9    ActivityManagerService.startActivity"));
    EXPECT_THAT(all, ::testing::HasSubstr("SystemUI"));

    const auto eras = nlohmann::json::parse(runLaunchscope({"history", "cold-start", "--android", "8", "--operation",
                                                            "transaction.flush", "--format", "json"})
                                                .out)["histories"][0]["eras"];
    EXPECT_EQ(eras[0]["state"], "absent");
    EXPECT_EQ(eras[1]["android"][0], 15);
    EXPECT_THAT(runLaunchscope({"history", "cold-start", "--android", "15", "--step", eras[1]["steps"][0].dump()}).out,
                ::testing::HasSubstr("(transaction.flush)"));
}

TEST(HistoryCommand, RefusesWhatTheScenarioLacks) {
    EXPECT_THAT(runLaunchscope({"history", "cold-start", "--operation", "no.such"}).err,
                ::testing::HasSubstr("no.such"));
    EXPECT_EQ(runLaunchscope({"history", "cold-start", "--step", "99999"}).status, 1);
}

} // namespace
} // namespace launchscope::testing_support
