#include "core/scenario/library.h"

#include "core/scenario/input_error.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>

namespace launchscope::scenario {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing_support::ScratchFolder;

std::string loadError(const std::string& nameOrPath, const std::string& package = {}) {
    try {
        loadScenario(nameOrPath, package);
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

TEST(Library, ReadsAFileAsWindowsSavesIt) {
    ScratchFolder folder;
    const Scenario read = loadScenario(folder.write("场景.yaml", "title: \xC6\xF4\xB6\xAF \r\nsteps:\r\n- boot\r\n"));
    EXPECT_EQ(read.title, "启动");
    EXPECT_THAT(read.steps, ElementsAre(Action{ActionKind::Boot}));
    EXPECT_THAT(read.notes.messages, ElementsAre(HasSubstr("was read as GBK")));
}

TEST(Library, SaysWhyAFileCannotBeLoaded) {
    using namespace std::string_view_literals;
    ScratchFolder folder;
    EXPECT_THAT(loadError(folder.pathOf("absent.yaml")), HasSubstr("absent.yaml: No such file"));
    EXPECT_THAT(loadError(folder.write("odd.yaml", "a\n\x82\xA0")), HasSubstr("odd.yaml:2: the encoding"));
    EXPECT_THAT(loadError(folder.write("app.apk", "PK\3\4" + std::string(9 << 20, 'x'))),
                HasSubstr("archive cannot be read"));
    EXPECT_THAT(loadError(folder.write("compiled.xml", "\3\0\x08\0 and no more"sv)), HasSubstr("is damaged"));
    EXPECT_THAT(loadError(folder.write("state.txt", "  * Hist  #0: ActivityRecord{1}\n")), HasSubstr("dumpsys"));
    EXPECT_THAT(loadError(folder.write("s.yaml", "steps: []"), "p"), HasSubstr("only for an AndroidManifest.xml"));
}

} // namespace
} // namespace launchscope::scenario
