#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace launchscope::testing_support {
namespace {

using testing::HasSubstr;

std::string saidInChinese(std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"--lang", "zh"});
    return runLaunchscope(arguments).err;
}

TEST(ChineseErrors, NameTheFileAndLineOfEachKindOfMistake) {
    ScratchFolder folder;
    folder.write("inner.xml", "<manifest package='a.b'/>");
    const std::vector<std::pair<std::string, std::string>> samples{
        {"steps:\n  - hmoe", "input:2: 未知的步骤 'hmoe'；是否想写 'home'？"},
        {"steps:\n\t- home", "input:2: 这一行用了制表符缩进"},
        {"device: {lockScreen: maybe}", "input:1: lockScreen: 应为 true 或 false，而不是 'maybe'"},
        {"apps: [{label: Mail}]", "input:1: 应用缺少 'package'"},
        {"apps: [{manifest: inner.xml}]", "inner.xml:1: 清单文件中没有 <application>"},
        {"<manifest>", "input:1: XML 格式有误："},
        {std::string("ab\0c", 4), "input: 这不是文本文件"},
        {"steps: [home, boot]", "input:1: 'boot' 只能是第一个步骤"},
        {"android: 8\ndevice: {usapPool: true}\nsteps: [boot]", "input:2: Android 8 不支持 USAP 进程池"},
    };
    for (const auto& [content, message] : samples) {
        EXPECT_THAT(saidInChinese({"run", folder.write("input", content)}), HasSubstr(message));
    }
}

TEST(ChineseErrors, CoverLessonsLogsExportsAndUsage) {
    ScratchFolder folder;
    const std::string lesson = folder.write("lesson.yaml", "scenario: boot\nstops: [{at: nowhere, text: x}]");
    EXPECT_THAT(saidInChinese({lesson}), HasSubstr("lesson.yaml:2: 该场景在 Android 16 上没有操作 'nowhere'"));
    EXPECT_THAT(saidInChinese({folder.write("outer.yaml", "scenario: bot\nstops: [{text: x}]")}),
                HasSubstr("outer.yaml:1: bot: 没有叫这个名字的内置场景或文件；是否想写 'boot'？"));
    EXPECT_THAT(saidInChinese({"log", lesson}), HasSubstr("lesson.yaml: 没有任何一行符合 logcat 的格式"));
    EXPECT_THAT(saidInChinese({"run", lesson + ".absent"}), HasSubstr("absent: 文件或文件夹不存在"));
    EXPECT_THAT(saidInChinese({"export", "boot", "-o", lesson + ".absent/a.mmd"}), HasSubstr("文件或文件夹不存在"));
    EXPECT_THAT(saidInChinese({"run", "boot", "--detail", "all"}), HasSubstr("命令行有误：--detail"));
}

TEST(ChineseErrors, CoverNotesAndWarningsButLeaveJsonInEnglish) {
    ScratchFolder folder;
    const std::string file = folder.write("input", "title: caf\xE9 au lait\nsteps:\n  - start: a.b/.C");
    const Outcome ran = runLaunchscope({"run", file, "--format", "json", "--lang", "zh"});
    EXPECT_THAT(ran.err, HasSubstr("input: 文件不是 UTF-8 编码，已按 Windows-1252 读取"));
    EXPECT_THAT(ran.err, HasSubstr("input:3: 没有安装 Activity a.b/.C，因此启动会失败"));
    EXPECT_EQ(nlohmann::json::parse(ran.out).at("warnings").at(0).at("message"),
              "no activity a.b/.C is installed, so the start fails");
}

} // namespace
} // namespace launchscope::testing_support
