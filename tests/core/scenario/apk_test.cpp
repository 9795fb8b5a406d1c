#include "core/files/archive.h"
#include "core/scenario/input_error.h"
#include "core/scenario/library.h"
#include "core/scenario/reader.h"
#include "core/scenario/writer.h"
#include "tests/support/archives.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>

#include <random>

namespace launchscope::scenario {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing_support::ScratchFolder;
using testing_support::zipOf;

std::string apkNamed(const std::string& name) {
    return LAUNCHSCOPE_APK_DIR "/" + name;
}

std::string fromApk(const std::string& entry) {
    std::ifstream stream = files::openForReading(apkNamed("by-aapt2.apk"));
    const files::ZipArchive archive(stream, "");
    return archive.read(*archive.find(entry), 1);
}

TEST(Apk, GivesTheAppWithWhatItsResourcesSay) {
    const Scenario expected = parseScenario(R"(title: Notes & 笔记
apps:
- package: org.notes
  label: Notes & 笔记
  targetSdkVersion: 33
  application: .App
  activities:
  - {name: .List, launcher: true, launchMode: singleTask, taskAffinity: "", exported: true}
  - {name: .Sheet, process: ":sheet", translucent: true}
  - {name: .Ask, noHistory: true, translucent: true}
  - {name: .Solid}
  - {name: .Wide, intentFilters: {actions: android.intent.action.VIEW, schemes: notes, priority: -5}}
  - {name: .Quiet, translucent: true, noDisplay: true, onCreate: finish}
  - {name: .Relay, noDisplay: true, onCreate: finish, configChanges: orientation|screenSize|fontScale}
  receivers: {name: .Boot, exported: false, process: ":boot", directBootAware: true,
              intentFilters: {actions: android.intent.action.LOCKED_BOOT_COMPLETED}}
  providers: {name: .Store, authorities: [org.notes, org.notes.old], exported: true, initOrder: 7}
steps: {tap: org.notes})",
                                            "");
    for (const char* name : {"by-aapt.apk", "by-aapt2.apk"}) {
        const Scenario read = loadScenario(apkNamed(name));
        EXPECT_EQ(toYaml(read), toYaml(expected)) << name;
        EXPECT_THAT(read.notes.messages,
                    testing::ElementsAre(
                        HasSubstr(".apk:10: android:enabled is a resource that differs between devices"),
                        HasSubstr(".apk:10: the theme"), HasSubstr(".apk:13: '.Quiet' has no window"),
                        HasSubstr(".apk:14: '.Relay' has no window"), HasSubstr(".apk:10: Android 12 and later")));
    }
}

TEST(Apk, AScenarioCanNameOne) {
    ScratchFolder folder;
    std::filesystem::copy_file(apkNamed("by-aapt.apk"), folder.pathOf("a.apk"));
    const Scenario read = loadScenario(folder.write("s.yaml", "steps: []\napps: [{manifest: a.apk}]"));
    EXPECT_TRUE(read.apps.at(0).activities.at(1).translucent);
    EXPECT_THAT(read.notes.files, testing::ElementsAre(folder.pathOf("s.yaml"), folder.pathOf("a.apk")));
}

TEST(Apk, ItsManifestIsReadAloneAndWithItsAttributeNamesScrambled) {
    ScratchFolder folder;
    std::string bytes = fromApk("AndroidManifest.xml");
    const std::size_t name = bytes.find(std::string_view("l\0a\0u\0n\0c\0h\0M", 13));
    ASSERT_NE(name, std::string::npos);
    bytes[name] = '<';
    const Scenario read = loadScenario(folder.write("AndroidManifest.xml", bytes));
    EXPECT_EQ(read.apps.at(0).activities.at(0).launchMode, LaunchMode::SingleTask);
    EXPECT_TRUE(read.apps.at(0).activities.at(5).translucent);
    EXPECT_TRUE(read.apps.at(0).activities.at(5).noDisplay);
    EXPECT_FALSE(read.apps.at(0).activities.at(6).noDisplay);
    EXPECT_THAT(read.notes.messages, Contains(HasSubstr("open the APK")));
}

TEST(Apk, WithoutATargetHasItsMinSdkVersionOrElseOneWhateverGradleSays) {
    ScratchFolder folder;
    folder.write("build.gradle", "targetSdk 35");
    std::string bytes = fromApk("AndroidManifest.xml");
    const auto targetWithout = [&](std::string_view attributeId) {
        bytes.at(bytes.find(attributeId) + 3) = '\x7f';
        return loadScenario(folder.write("AndroidManifest.xml", bytes)).apps.at(0).targetSdkVersion;
    };
    EXPECT_EQ(targetWithout("\x70\x02\x01\x01"), 21);
    EXPECT_EQ(targetWithout("\x0c\x02\x01\x01"), 1);
}

TEST(Apk, DamagedResourcesLeaveTheManifest) {
    ScratchFolder folder;
    const Scenario read = loadScenario(folder.write(
        "a.apk", zipOf({{"AndroidManifest.xml", fromApk("AndroidManifest.xml")}, {"resources.arsc", "?"}})));
    EXPECT_EQ(read.apps.at(0).package, "org.notes");
    EXPECT_THAT(read.notes.messages, Contains(HasSubstr("resources.arsc is damaged")));
}

TEST(Apk, AnyOtherArchiveIsNamed) {
    ScratchFolder folder;
    const std::vector<std::pair<std::string, std::string>> cases = {
        {zipOf({{"base/manifest/AndroidManifest.xml", ""}}), "App Bundle"},
        {zipOf({{"base.apk", ""}, {"split_config.en.apk", ""}}), "a set of APKs"},
        {zipOf({{"photo.jpg", ""}}), "no AndroidManifest.xml"},
        {zipOf({{"AndroidManifest.xml", fromApk("AndroidManifest.xml").substr(0, 500)}}), "damaged or cut short"},
    };
    for (const auto& example : cases) {
        EXPECT_THAT([&] { loadScenario(folder.write("a.zip", example.first)); },
                    testing::ThrowsMessage<InputError>(HasSubstr(example.second)));
    }
}

TEST(Apk, WithAnyByteChangedIsReadOrRefused) {
    ScratchFolder folder;
    const std::array whole = {fromApk("AndroidManifest.xml"), fromApk("resources.arsc")};
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    int read = 0;
    int refused = 0;
    for (std::size_t round = 0; round < 300; ++round) {
        std::array parts = whole;
        std::string& part = parts.at(round % 2);
        part[random() % part.size()] = static_cast<char>(random());
        try {
            loadScenario(
                folder.write("a.apk", zipOf({{"AndroidManifest.xml", parts[0]}, {"resources.arsc", parts[1]}})));
            ++read;
        } catch (const InputError&) {
            ++refused;
        }
    }
    EXPECT_GT(read, 0);
    EXPECT_GT(refused, 0);
}

} // namespace
} // namespace launchscope::scenario
