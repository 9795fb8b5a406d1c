#include "core/files/foreign.h"

#include <gmock/gmock.h>

namespace launchscope::files {
namespace {

using namespace std::string_literals;

TEST(ForeignFiles, AreNamedWithWhatToBringInstead) {
    const std::vector<std::array<std::string, 3>> cases = {
        {"Starting: Intent { cmp=a.b/.C }\nStatus: ok\n", "am start -W", "adb logcat"},
        {"ACTIVITY MANAGER RECENT TASKS (dumpsys activity recents)\n", "dumpsys", "adb logcat"},
        {"\xFF\xFEm\0C\0u\0r\0r\0e\0n\0t\0F\0o\0c\0u\0s\0=\0"s, "dumpsys", "adb logcat"},
        {"TRACE:\n# tracer: nop\n", "trace", "adb logcat"},
        {"\n\x20\0linux.ftrace"s, "Perfetto", "adb logcat"},
        {"\x30\0\x1C\0"s + std::string(40, '\1'), "logcat -B", "adb logcat"},
        {"java.lang.Error\n\tat android.app.Activity.performCreate\n", "stack dump", "adb logcat"},
        {"[ro.build.version.sdk]: [34]\n", "getprop", "adb logcat"},
        {"[    0.000000] Booting Linux on CPU 0\n", "dmesg", "adb logcat"},
        {"package: name='a.b' versionCode='1'\n", "aapt dump", "APK"},
        {"plugins {}\nandroid {\n", "Gradle", "APK"},
        {"dex\n035", "code", "APK"},
        {"7z\xBC\xAF", "archive", "unpack"},
    };
    for (const auto& [start, kind, advice] : cases) {
        EXPECT_THAT(foreignKindOf(start).value_or(text::Words()).english,
                    testing::AllOf(testing::HasSubstr(kind), testing::HasSubstr(advice)));
    }
    EXPECT_FALSE(foreignKindOf("a shopping list\n"));
    EXPECT_FALSE(foreignKindOf(""));
}

} // namespace
} // namespace launchscope::files
