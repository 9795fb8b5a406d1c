#include "core/scenario/library.h"
#include "core/scenario/names.h"
#include "core/scenario/reader.h"
#include "core/scenario/writer.h"
#include "tests/core/scenario/manifests.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>

namespace launchscope::scenario {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing_support::ScratchFolder;

Scenario withComponents(const std::string& components, const std::string& permission = {}) {
    std::string text = manifestWith(mainActivity + components);
    return fromManifest(text.insert(text.find("<application"), permission));
}

Scenario withConfigChanges(const std::string& value) {
    return withComponents("<activity android:name='.B' android:configChanges='" + value + "'/>");
}

Activity secondActivityOf(const Scenario& scenario) {
    return scenario.apps.at(0).activities.at(1);
}

TEST(ManifestConfigChanges, AreNamesOrAMask) {
    for (const char* value : {"assetsPaths|screenSize | orientation|orientation|", "0x80000480", "-2147482496"}) {
        const Scenario read = withConfigChanges(value);
        EXPECT_THAT(secondActivityOf(read).configChanges, ElementsAre("orientation", "screenSize", "assetsPaths"))
            << value;
        EXPECT_THAT(read.notes.messages, IsEmpty());
    }
}

TEST(ManifestConfigChanges, EachNameOfAScenarioHasABit) {
    const Scenario read = withConfigChanges("0xffffffff");
    EXPECT_THAT(secondActivityOf(read).configChanges, testing::ElementsAreArray(configChangeNames()));
    EXPECT_THAT(read.notes.messages, ElementsAre(HasSubstr("'0x27ff0000' in android:configChanges is not known")));
}

TEST(ManifestConfigChanges, WhatIsNotKnownIsLeftOutWithANote) {
    const Scenario misspelt = withConfigChanges("locale|orientaton");
    EXPECT_THAT(secondActivityOf(misspelt).configChanges, ElementsAre("locale"));
    EXPECT_THAT(misspelt.notes.messages,
                ElementsAre(testing::ContainsRegex("m.xml:2: 'orientaton' .* did you mean 'orientation'")));
    const Scenario open = withConfigChanges("${changes}");
    EXPECT_THAT(secondActivityOf(open).configChanges, IsEmpty());
    EXPECT_THAT(open.notes.messages, ElementsAre(HasSubstr("android:configChanges is '${changes}'")));
}

TEST(ManifestNoDisplay, FinishesInOnCreate) {
    for (const std::string theme : {"@android:style/Theme.NoDisplay", "@ref/0x01030055"}) {
        const Scenario read = withComponents("<activity android:name='.B' android:theme='" + theme + "'/>");
        EXPECT_EQ(secondActivityOf(read),
                  (Activity{.name = ".B", .translucent = true, .noDisplay = true, .onCreate = {{ActionKind::Finish}}}));
        EXPECT_THAT(read.notes.messages, ElementsAre(testing::AllOf(HasSubstr("m.xml:2: '.B' has no window"),
                                                                    HasSubstr("onCreate: [finish]"))));
    }
}

TEST(ManifestNoDisplay, IsNotGuessedFromTheNameOfAnAppsOwnTheme) {
    const Scenario read = withComponents("<activity android:name='.B' android:theme='@style/Theme.NoDisplay'/>");
    EXPECT_EQ(secondActivityOf(read), Activity{.name = ".B"});
    EXPECT_THAT(read.notes.messages, testing::Contains(HasSubstr("may set windowNoDisplay")));
}

TEST(ManifestNoDisplay, ComesFromTheApplicationsThemeButLeavesAnAliasWithoutCode) {
    ScratchFolder folder;
    folder.write(
        "m.xml",
        manifestWith(mainActivity + std::string("<activity-alias android:name='.A' android:targetActivity='.Main'/>"),
                     "o.p", "android:theme='@android:style/Theme.NoDisplay'"));
    const Scenario read = loadScenario(folder.write("s.yaml", "steps: []\n\napps: [{manifest: m.xml}]"));
    EXPECT_EQ(read.apps.at(0).activities.at(0).onCreate.at(0).line.number, 3);
    EXPECT_EQ(secondActivityOf(read), (Activity{.name = ".A", .targetActivity = ".Main"}));
    EXPECT_EQ(parseScenario(toYaml(read), "").apps, read.apps);
}

TEST(ManifestReceivers, KeepTheirAttributesAndFilters) {
    const Scenario read = withComponents(R"(
        <receiver android:name=".Push" android:process=":push" android:exported="false" android:directBootAware="true">
          <intent-filter android:priority="3"><action android:name="${applicationId}.PUSH"/><data android:scheme="s"/></intent-filter>
          <intent-filter><category android:name="without.action"/></intent-filter>
        </receiver>
        <receiver android:name=".Off" android:enabled="false"/>
        <receiver android:name="lib.Gone" tools:node="remove"/>)");
    EXPECT_THAT(read.apps.at(0).receivers,
                ElementsAre(Receiver{.name = ".Push",
                                     .process = ":push",
                                     .exported = false,
                                     .directBootAware = true,
                                     .intentFilters = {{.actions = {"o.p.PUSH"}, .schemes = {"s"}, .priority = 3}}},
                            Receiver{.name = ".Off", .enabled = false}));
    EXPECT_THAT(read.notes.messages, IsEmpty());
}

constexpr const char* bootReceivers = R"(
    <receiver android:name=".Boot"><intent-filter><action android:name="android.intent.action.BOOT_COMPLETED"/></intent-filter></receiver>
    <receiver android:name=".Both"><intent-filter>
      <action android:name="android.intent.action.LOCKED_BOOT_COMPLETED"/><action android:name="o.p.WAKE"/>
    </intent-filter></receiver>)";

std::string bootPermissionIn(const std::string& element) {
    return "<" + element + " android:name='android.permission.RECEIVE_BOOT_COMPLETED'/>";
}

TEST(ManifestReceivers, HearOfTheBootWithThePermission) {
    for (const char* element : {"uses-permission", "uses-permission-sdk-23"}) {
        const Scenario read = withComponents(bootReceivers, bootPermissionIn(element));
        EXPECT_THAT(read.apps.at(0).receivers.at(0).intentFilters.at(0).actions,
                    ElementsAre("android.intent.action.BOOT_COMPLETED"));
        EXPECT_THAT(read.notes.messages, IsEmpty());
    }
}

TEST(ManifestReceivers, LoseTheBootActionsWithoutIt) {
    for (const char* element :
         {"permission", "uses-permission tools:node='remove'", "uses-permission android:maxSdkVersion='25'"}) {
        const Scenario read = withComponents(bootReceivers, bootPermissionIn(element));
        EXPECT_THAT(read.apps.at(0).receivers,
                    ElementsAre(Receiver{.name = ".Boot", .exported = true},
                                Receiver{.name = ".Both", .intentFilters = {{.actions = {"o.p.WAKE"}}}}))
            << element;
        EXPECT_THAT(read.notes.messages,
                    ElementsAre(testing::ContainsRegex("m.xml:3: .*RECEIVE_BOOT_COMPLETED.*'.Boot'"),
                                testing::ContainsRegex("m.xml:4: .*'.Both'")));
    }
}

TEST(ManifestProviders, KeepTheirAuthoritiesAndExported) {
    const Scenario read = withComponents(R"(
        <provider android:name=".A" android:authorities="${applicationId}.a;old" android:exported="true"/>
        <provider android:name=".B" android:authorities="@string/b" android:readPermission="p"/>)");
    EXPECT_THAT(read.apps.at(0).providers,
                ElementsAre(Provider{.name = ".A", .authorities = {"o.p.a", "old"}, .exported = true},
                            Provider{.name = ".B", .authorities = {"@string/b"}}));
    EXPECT_THAT(read.notes.messages, ElementsAre(HasSubstr("m.xml:4: android:readPermission is not modelled"),
                                                 HasSubstr("m.xml:4: android:authorities is '@string/b'")));
}

} // namespace
} // namespace launchscope::scenario
