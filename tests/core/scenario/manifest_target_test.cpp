#include "core/scenario/library.h"
#include "tests/core/scenario/manifests.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>

namespace launchscope::scenario {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing_support::ScratchFolder;

/// Its activity lacks android:exported, which is worth a warning from level 31.
std::string manifestWithLevels(const std::string& levels, const std::string& onRoot = {}) {
    std::string text = manifestWith(mainActivity);
    constexpr std::string_view usual = "android:targetSdkVersion='30'";
    text.replace(text.find(usual), usual.size(), levels);
    return text.insert(text.find('>'), ' ' + onRoot);
}

int targetOf(const std::string& manifest, const std::string& path = "/absent/m.xml") {
    return scenarioForManifest(manifest, path, "").apps.at(0).targetSdkVersion;
}

TEST(ManifestTarget, IsThatOfUsesSdkOrElseTheReleasesOwn) {
    EXPECT_EQ(targetOf(manifestWithLevels("android:minSdkVersion='21' android:targetSdkVersion='28'")), 28);
    EXPECT_EQ(targetOf(manifestWithLevels("")), 0);
    for (const std::string value : {"Baklava", "-3", "99999999999", "${target}"}) {
        EXPECT_EQ(targetOf(manifestWithLevels("android:targetSdkVersion='" + value + "'")), 0) << value;
    }
    EXPECT_THAT(fromManifest(manifestWithLevels("android:targetSdkVersion='${target}'")).notes.messages,
                testing::Contains(HasSubstr("android:targetSdkVersion is '${target}'")));
}

TEST(ManifestTarget, FallsBackToMinSdkVersionOnlyAfterTheBuild) {
    const std::string least = "android:minSdkVersion='24'";
    EXPECT_EQ(targetOf(manifestWithLevels(least)), 0);
    EXPECT_EQ(targetOf(manifestWithLevels(least), "/absent/build/intermediates/merged_manifests/debug/m.xml"), 24);
    EXPECT_EQ(targetOf(manifestWithLevels(least, "android:compileSdkVersion='34'")), 24);
    EXPECT_EQ(targetOf(manifestWithLevels("", "platformBuildVersionCode='34'")), 0);
}

TEST(ManifestTarget, IsAPlainNumberInTheModulesGradleFile) {
    ScratchFolder folder;
    const std::string path =
        folder.write("app/src/main/AndroidManifest.xml", manifestWithLevels("android:targetSdkVersion='33'"));
    const std::vector<std::pair<std::string, int>> cases = {
        {"android {\r\n  targetSdk 29 // for now\r\n}", 29},
        {"// targetSdk = 21\ntargetSdk = 30", 30},
        {"targetSdkVersion(28);", 28},
        {"targetSdkVersion rootProject.ext.target", 33},
        {"targetSdk = 30 + extra", 33},
        {"targetSdkPreview = \"Baklava\"\ntargetSdk", 33},
    };
    for (const auto& [script, level] : cases) {
        folder.write("app/build.gradle", script);
        EXPECT_EQ(loadScenario(path).apps.at(0).targetSdkVersion, level) << script;
    }
}

TEST(ManifestTarget, FromGradleIsNamedAndDecidesTheWarnings) {
    ScratchFolder folder;
    const std::string script = folder.write("build.gradle.kts", "targetSdk = 30");
    const std::string path = folder.write("m.xml", manifestWithLevels(""));
    const Notes notes = loadScenario(path).notes;
    EXPECT_THAT(notes.messages, ElementsAre(HasSubstr("m.xml:1: targetSdkVersion 30 is taken from " + script)));
    EXPECT_THAT(notes.files, ElementsAre(path, script));
}

} // namespace
} // namespace launchscope::scenario
