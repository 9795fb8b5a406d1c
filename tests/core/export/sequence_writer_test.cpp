#include "core/export/mermaid.h"
#include "core/export/plantuml.h"
#include "tests/support/sample_traces.h"

#include <gmock/gmock.h>

#include <map>
#include <sstream>

namespace launchscope::exporting {
namespace {

using testing::HasSubstr;

void expectBalanced(const std::string& text) {
    std::map<std::string, int> depth;
    std::istringstream lines(text);
    bool ended = false;
    for (std::string line; std::getline(lines, line);) {
        std::string word;
        std::string lane;
        std::istringstream(line) >> word >> lane;
        depth[lane] += static_cast<int>(word == "activate") - static_cast<int>(word == "deactivate");
        ASSERT_GE(depth[lane], 0) << text;
        ended = word == "deactivate" || (ended && !word.starts_with('p') && !word.starts_with('[') && word != "Note");
        ASSERT_FALSE(ended && word == "activate") << "a bar begins at an arrow where one has ended:\n" << text;
    }
    EXPECT_THAT(depth, testing::Each(testing::Pair(testing::_, 0))) << text;
}

TEST(SequenceWriter, BarsBalanceInEveryRange) {
    for (unsigned seed = 0; seed < 6; ++seed) {
        const trace::Trace trace = testing_support::randomTrace(seed, 6);
        const diagram::Diagram diagram(trace,
                                       {.detail = static_cast<trace::Detail>(seed % 3),
                                        .first = seed,
                                        .lanes = static_cast<diagram::LaneKind>(seed % 4)},
                                       text::Language::English);
        const MermaidWriter mermaid(diagram, {});
        const PlantUmlWriter plantUml(diagram, {});
        EXPECT_THAT(mermaid.write(diagram.allRows(), "t"), HasSubstr("\nactivate "));
        for (std::size_t begin = 0; begin < diagram.rows().size(); ++begin) {
            const diagram::RowRange rows{.begin = begin,
                                         .end = std::min(begin + 1 + (begin % 9), diagram.rows().size())};
            expectBalanced(mermaid.write(rows, "t"));
            expectBalanced(plantUml.write(rows, "t"));
        }
    }
}

TEST(SequenceWriter, APartHasEveryLaneAndReopensItsBars) {
    const trace::Trace trace = testing_support::smallLaunch();
    const diagram::Diagram diagram(trace, {}, text::Language::English);
    const std::string part = MermaidWriter(diagram, {}).write({.begin = 2, .end = 3}, "t");
    EXPECT_THAT(part, HasSubstr("participant p4 as com.example.mail\n"));
    EXPECT_THAT(part, HasSubstr("p2-)p1: schedulePause\nactivate p1\nactivate p2\nactivate p1\n"));
}

TEST(SequenceWriter, PlantUmlTellsTheArrowsApartWithoutColour) {
    const trace::Trace trace = testing_support::smallLaunch();
    const diagram::Diagram diagram(trace, {}, text::Language::English);
    const std::string text = PlantUmlWriter(diagram, {}).write(diagram.allRows(), "t");
    EXPECT_THAT(text, HasSubstr("p1 -[#000000]> p2 : startActivity\n"));
    EXPECT_THAT(text, HasSubstr("p2 -[#000000]>> p1 : schedulePause\n"));
    EXPECT_THAT(text, HasSubstr("p3 -[#000000]->o p4 : fork\n"));
}

TEST(SequenceWriter, APartOfClassesHasThoseThatActAndCallsBetweenThem) {
    const trace::Trace trace = testing_support::smallLaunch();
    const diagram::Diagram diagram(trace, {.lanes = diagram::LaneKind::Classes}, text::Language::English);
    const std::string part = MermaidWriter(diagram, {.numbers = true}).write({.begin = 1, .end = 3}, "t");
    EXPECT_THAT(part, HasSubstr("box transparent com.android.launcher3\nparticipant p1 as View\n"
                                "participant p2 as Activity\nend\n"));
    EXPECT_THAT(part, HasSubstr("p1->>p2: (2) startActivity\n"));
    EXPECT_THAT(part, HasSubstr("(3) «Binder» startActivity\n"));
    EXPECT_THAT(part, testing::Not(HasSubstr("zygote")));
}

TEST(Escaping, LeavesOrdinaryNamesReadable) {
    const std::string name = "ActivityThread$H.handle(EXECUTE_TRANSACTION, a/.B) 中文";
    EXPECT_EQ(escapeForPlantUml(name), name);
    EXPECT_EQ(escapeForMermaid(name), name);
}

TEST(Escaping, DisarmsMarkup) {
    EXPECT_EQ(escapeForPlantUml("!a\n__<b>"), "<U+0021>a <U+005F>_<U+003C>b<U+003E>");
    EXPECT_EQ(escapeForPlantUml("a\\n\\"), "a<U+005C>n<U+005C>");
    EXPECT_EQ(escapeForPlantUml("“中” – «a»"), "<U+201C>中<U+201D> <U+2013> <U+00AB>a<U+00BB>");
    EXPECT_EQ(escapeForPlantUml("\u00a0\ufeff\ue000"), "<U+00A0><U+FEFF><U+E000>");
    EXPECT_EQ(escapeForMermaid("a;b\n#1;$$"), "a#59;b #35;1#59;$#36;");
}

} // namespace
} // namespace launchscope::exporting
