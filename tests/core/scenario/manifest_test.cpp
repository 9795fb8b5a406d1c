#include "core/scenario/manifest/manifest.h"

#include "core/android/engine.h"
#include "core/report/json_report.h"
#include "core/scenario/input_error.h"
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

TEST(Manifest, InstallsEveryKindOfComponentAndTapsTheEnabledIcon) {
    const Scenario read = fromManifest(manifestWith(R"(
        <activity android:name=".Main" android:launchMode="singleTask" android:taskAffinity="${applicationId}.main"/>
        <activity-alias android:name=".Old" android:targetActivity=".Main" android:enabled="false">ICON</activity-alias>
        <activity-alias android:name=".New" android:targetActivity=".Main">ICON</activity-alias>
        <activity android:name=".Link" android:launchMode="3" android:theme="@android:style/Theme.Translucent">
          <intent-filter android:priority="5">
            <action android:name="VIEW"/><data android:scheme="https"/><data android:host="h" android:mimeType="a/b"/>
          </intent-filter>
        </activity>
        <service android:name=".Sync" android:process=":sync"><intent-filter/></service>
        <service android:name=".Off" android:enabled="false"/>
        <provider android:name="lib.Store" android:initOrder="9" android:authorities="s"/>
        <provider android:name="lib.Gone" tools:node="remove"/>
        <receiver android:name=".Boot"/>)",
                                                    "o.p", R"(android:name=".App" android:label="Tom &amp; Jerry")"));

    const Scenario expected = parseScenario(R"(title: Tom & Jerry
apps:
- package: o.p
  label: Tom & Jerry
  targetSdkVersion: 30
  application: .App
  activities:
  - {name: .Main, launchMode: singleTask, taskAffinity: o.p.main}
  - {name: .Old, targetActivity: .Main, enabled: false, launcher: true}
  - {name: .New, targetActivity: .Main, launcher: true}
  - {name: .Link, launchMode: singleInstance, translucent: true,
     intentFilters: {actions: =VIEW, schemes: https, hosts: h, mimeTypes: a/b, priority: 5}}
  services: {name: .Sync, process: ":sync", exported: true}
  receivers: {name: .Boot}
  providers: {name: lib.Store, authorities: s, initOrder: 9}
steps: {tap: o.p})",
                                            "");
    EXPECT_EQ(toYaml(read), toYaml(expected));
    EXPECT_THAT(read.notes.messages, IsEmpty());
}

TEST(Manifest, ReportsWhatItCannotKnow) {
    const Scenario read = fromManifest(manifestWith(
        R"(<activity android:name=".Main" android:launchMode="${mode}" android:process="${where}">ICON</activity>
           <activity android:name=".Sheet" android:theme="@style/My.Dialog" android:exported="@bool/open"/>
           <activity android:name=".Sheet" android:alwaysRetainTaskState="true"/>
           <activity-alias android:name=".Too" android:targetActivity="lib.Start" android:permission="x">ICON</activity-alias>)",
        "", R"(android:name="${applicationName}")"));

    EXPECT_THAT(read.notes.messages,
                ElementsAre(HasSubstr("m.xml:1: the manifest names no package, so com.example.app is assumed"),
                            HasSubstr("m.xml:1: the Application class is '${applicationName}'"),
                            HasSubstr("m.xml:2: android:launchMode is '${mode}'"),
                            HasSubstr("m.xml:2: android:process is '${where}'"),
                            HasSubstr("m.xml:3: android:exported is '@bool/open'"),
                            HasSubstr("m.xml:3: the theme '@style/My.Dialog' may be translucent"),
                            HasSubstr("m.xml:4: '.Sheet' is declared again"),
                            HasSubstr("m.xml:5: android:permission is not modelled"),
                            HasSubstr("m.xml:5: the target 'lib.Start' is declared in some other manifest"),
                            HasSubstr("m.xml:2: the app has 2 icons")));
    EXPECT_EQ(read.apps[0].application, "");
    EXPECT_THAT(read.apps[0].activities,
                ElementsAre(Activity{.name = ".Main", .launcher = true, .process = "${where}"},
                            Activity{.name = ".Sheet"},
                            Activity{.name = ".Too", .launcher = true, .targetActivity = "lib.Start"},
                            Activity{.name = "lib.Start"}));
    EXPECT_THAT(read.steps, ElementsAre(Action{ActionKind::Tap, "com.example.app/.Main"}));
}

TEST(Manifest, BootsIntoAHomeAppWithoutAnIcon) {
    const Scenario read = fromManifest(manifestWith(R"(<activity android:name=".Home"><intent-filter>
        <action android:name="android.intent.action.MAIN"/><category android:name="android.intent.category.HOME"/>
        </intent-filter></activity>)"));
    EXPECT_EQ(read.device.preferredHome, "o.p");
    EXPECT_THAT(read.steps, ElementsAre(Action{ActionKind::Boot}));
}

TEST(Manifest, ClassesStayInTheirNamespaceUnderAnotherApplicationId) {
    const App app = fromManifest(manifestWith(mainActivity, "code", R"(android:name="App")"), "store.id").apps[0];
    EXPECT_EQ(app.package, "store.id");
    EXPECT_EQ(app.application, "code.App");
    EXPECT_EQ(app.activities[0].name, "code.Main");
}

TEST(Manifest, TakesThePackageFromTheModulesGradleFile) {
    const auto loadedBeside = [](std::string_view script) {
        ScratchFolder folder;
        folder.write("app/build.gradle", script);
        const App app =
            loadScenario(folder.write("app/src/main/AndroidManifest.xml", manifestWith(mainActivity, ""))).apps[0];
        return app.package + "/" + app.activities[0].name;
    };
    EXPECT_EQ(loadedBeside("android {\r\n  namespace 'a.code' // ours\r\n}"), "a.code/.Main");
    EXPECT_EQ(loadedBeside("// applicationId = \"old\"\napplicationIdSuffix = \".debug\"\n"
                           "namespace = \"a.code\"\n  applicationId = \"a.id\""),
              "a.id/a.code.Main");
    EXPECT_EQ(loadedBeside("applicationId \"a.${flavor}\"\nnamespace = base + \".x\""), "com.example.app/.Main");
}

TEST(Manifest, AScenarioNamesOneRelativeToItself) {
    ScratchFolder folder;
    folder.write("app/m.xml", manifestWith(mainActivity, ""));
    const Scenario read =
        loadScenario(folder.write("s.yaml", "steps: []\n\napps: [{manifest: app/m.xml, package: q}]"));
    ASSERT_THAT(
        read.apps,
        ElementsAre(App{.package = "q", .activities = {{.name = ".Main", .launcher = true}}, .targetSdkVersion = 30}));
    EXPECT_EQ(read.apps[0].activities[0].line.number, 3);
    EXPECT_THAT([&] { loadScenario(folder.write("s.yaml", "steps: []\napps: [{manifest: no.xml}]")); },
                testing::ThrowsMessage<InputError>(testing::ContainsRegex("s.yaml:2: .*no.xml: No such file")));
}

TEST(Manifest, FollowsItsDeclaredEncodingAndNamespacePrefix) {
    ScratchFolder folder;
    folder.write("m.xml", "<?xml version='1.0' encoding='windows-1251'?>"
                          "<manifest xmlns:a='http://schemas.android.com/apk/res/android' package='p'><application "
                          "a:label='\xE4\xE0'/></manifest>");
    EXPECT_EQ(loadScenario(folder.write("s.yaml", "steps: []\napps: [{manifest: m.xml}]")).apps[0].label, "да");
}

TEST(Manifest, ExpandsNoEntity) {
    ScratchFolder folder;
    const Scenario read = fromManifest("<!DOCTYPE manifest [<!ENTITY x SYSTEM \"" + folder.write("other", "leaked") +
                                       "\">]>" + manifestWith(mainActivity, "o.p", R"(android:process="&x;")"));
    EXPECT_EQ(read.apps[0].process, "&x;");
    EXPECT_THAT(read.notes.messages, ElementsAre(HasSubstr("android:process is '&x;'")));
}

TEST(Manifest, AMistakeGivesLineAndCause) {
    std::string deep;
    for (int i = 0; i < 99; ++i) {
        deep.insert(0, "<a>").append("</a>");
    }
    const std::vector<std::pair<std::string, std::string>> mistakes = {
        {"<manifest>\n<application>\n</manifest>", "m.xml:3: this is not well-formed XML"},
        {"<resources/>", "m.xml:1: an AndroidManifest.xml begins with <manifest>, not <resources>"},
        {"<manifest/>", "m.xml:1: the manifest has no <application>"},
        {manifestWith(""), "under obj/ for .NET MAUI"},
        {manifestWith("<activity android:name='.A'><intent-fitler/></activity>"), "did you mean 'intent-filter'?"},
        {manifestWith("<activity android:name='.A' android:launchMode='singleTsak'/>"), "did you mean 'singleTask'?"},
        {manifestWith("<activity android:name='.A'/>"), "there is no icon to tap"},
        {manifestWith(mainActivity, "p", "android:enabled='false'"), "the application is disabled"},
        {manifestWith(deep), "m.xml:2: the nesting is deeper than the limit of 100 levels"},
    };
    for (const auto& mistake : mistakes) {
        EXPECT_THAT([&] { fromManifest(mistake.first); },
                    testing::ThrowsMessage<InputError>(HasSubstr(mistake.second)));
    }
}

TEST(Manifest, WhatAndroidWouldRefuseOrIgnoreRunsWithAWarning) {
    const auto inFilter = [](const std::string& content) {
        return "<activity android:name='.B'><intent-filter><action android:name='a'/>" + content +
               "</intent-filter></activity>";
    };
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"<activity/>", "not install this app: <activity> needs android:name"},
        {"<activity-alias android:name='.A'/>", "not install this app: <activity-alias> needs android:targetActivity"},
        {"<activity android:name='.B' android:process='remote'/>", "needs a '.', or a ':' in front"},
        {"<service android:name='.B' android:process=':2nd'/>", "must begin with a letter"},
        {"<receiver android:name='.B' android:process=':'/>", "a name must follow the ':'"},
        {"<activity android:name='.B' android:taskAffinity='a.b-c'/>", "android:taskAffinity is 'a.b-c'"},
        {"<activity-alias android:name='.A' android:targetActivity='B'/><activity android:name='.B'/>",
         "comes before its target"},
        {"<provider android:name='.B'/>", "<provider> needs android:authorities"},
        {"<meta-data android:name='k'/>", "<meta-data> needs android:value"},
        {inFilter("<category/>"), "<category> needs android:name"},
        {inFilter("<data android:mimeType='image'/>"), "the MIME type 'image'"},
        {inFilter("<data android:schema='x'/>"), "did you mean 'android:scheme'?"},
        {"<activity android:name='.B' android:nohistory='true'/>", "did you mean 'android:noHistory'?"},
        {"<activity android:name='.B' noHistory='true'/>", "ignores noHistory in <activity>"},
        {"<activity-alias android:name='.A' android:targetActivity='.Main' android:launchMode='singleTop'/>",
         "belongs on <activity>"},
        {"<receiver android:name='.B' android:exportd='true'/>", "did you mean 'android:exported'?"},
        {"<receiver/>", "not install this app: <receiver> needs android:name"},
        {"<service android:name='.B' android:configChanges='locale'/>", "belongs on <activity>"},
        {"<activty android:name='.B'/>", "did you mean 'activity'?"},
        {"<intent-filter/>", "ignores <intent-filter> in <application>"},
    };
    for (const auto& [component, warning] : cases) {
        const Scenario read = fromManifest(manifestWith(mainActivity + component));
        EXPECT_THAT(read.notes.messages, ElementsAre(testing::AllOf(HasSubstr("m.xml:2: "), HasSubstr(warning))));
        EXPECT_GT(android::run(read, 14).size(), 0);
    }
    EXPECT_THAT(fromManifest(manifestWith(mainActivity, "notes")).notes.messages,
                ElementsAre(HasSubstr("package is 'notes'")));
}

TEST(Manifest, WarningsAboutReleasesGoByItsSdkLevels) {
    const auto warningsWith = [](const std::string& levels) {
        std::string text = manifestWith(mainActivity);
        constexpr std::string_view usual = "android:targetSdkVersion='30'";
        return fromManifest(text.replace(text.find(usual), usual.size(), levels)).notes.messages;
    };
    EXPECT_THAT(warningsWith("android:targetSdkVersion='31'"), ElementsAre(HasSubstr("no android:exported")));
    EXPECT_THAT(warningsWith(""), ElementsAre(HasSubstr("no android:exported")));
    EXPECT_THAT(warningsWith("android:targetSdkVersion='22'"), ElementsAre(HasSubstr("it targets API 22")));
    EXPECT_THAT(warningsWith("android:minSdkVersion='29' android:targetSdkVersion='30'"),
                ElementsAre(HasSubstr("before API 29")));
}

TEST(Manifest, TakesOnlyWhatAndroidsParserTakes) {
    const Scenario read = fromManifest(manifestWith(mainActivity + std::string(R"(
        <activity android:name=".B" android:translucent="true" android:home="true" android:targetActivity=".Main">
          <intent-filter><category android:name="c"/></intent-filter>
        </activity>)")));
    EXPECT_EQ(read.apps[0].activities.at(1), Activity{.name = ".B"});
}

TEST(Manifest, KnowsTheFrameworksThemesByNameAndByNumber) {
    const auto isTranslucent = [](const std::string& theme) {
        return fromManifest(manifestWith(mainActivity, "o.p", "android:theme='" + theme + "'"))
            .apps[0]
            .activities[0]
            .translucent;
    };
    for (const char* theme :
         {"@android:style/Theme.Holo.Dialog", "@ref/0x01030010", "@android:01030055", "@0x0103000b"}) {
        EXPECT_TRUE(isTranslucent(theme)) << theme;
    }
    for (const char* theme :
         {"@android:style/Theme.Holo.DialogWhenLarge", "@ref/0x01030224", "@ref/0x7f030010", "@style/Theme.Dialog"}) {
        EXPECT_FALSE(isTranslucent(theme)) << theme;
    }
}

TEST(Manifest, ALaunchModeInMetaDataCountsOnReleasesThatHaveIt) {
    const std::string yaml = toYaml(fromManifest(manifestWith(R"(<activity android:name=".Other"/>
        <activity android:name=".Main" android:launchMode="singleTop">
        <meta-data android:name="android.activity.launch_mode" android:value="singleInstancePerTask"/>ICON</activity>)")));
    const Scenario read = parseScenario(yaml + "  - start: .Other\n  - start: .Main\n", "");
    const auto runsAs = [&](int release, std::string_view mode) {
        const trace::Trace trace = android::run(read, release);
        Scenario plain = read;
        plain.apps[0].activities[1].launchMode = valueNamed<LaunchMode>(mode).value();
        plain.apps[0].activities[1].fallbackLaunchMode.reset();
        std::ostringstream ours;
        std::ostringstream theirs;
        report::writeJson(ours, trace);
        report::writeJson(theirs, android::run(plain, release));
        return ours.str() == theirs.str();
    };
    EXPECT_TRUE(runsAs(14, "singleInstancePerTask"));
    EXPECT_FALSE(runsAs(14, "singleTop"));
    EXPECT_TRUE(runsAs(10, "singleTop"));
}

TEST(Manifest, AnEmptyOneIsCalledEmpty) {
    ScratchFolder folder;
    EXPECT_THAT([&] { loadScenario(folder.write("m.xml", "\n")); },
                testing::ThrowsMessage<InputError>(testing::EndsWith("m.xml: the file is empty")));
}

TEST(Manifest, AFiltersStringsAreLiteralAndKeepTheirPortsAndPaths) {
    const Scenario read = fromManifest(manifestWith(R"(<activity android:name=".Main" android:exported="true">ICON
        <intent-filter><action android:name="VIEW"/><action android:name="mine"/>
        <data android:host="a.org" android:port="81"/><data android:port="82" android:pathPattern=".*\\.pdf"/>
        </intent-filter></activity>)"));
    const IntentFilter filter = read.apps[0].activities[0].intentFilters.back();
    EXPECT_THAT(filter.actions, testing::ElementsAre("=VIEW", "mine"));
    EXPECT_THAT(filter.hosts, testing::ElementsAre("a.org:81"));
    EXPECT_THAT(filter.pathPatterns, testing::ElementsAre(R"(.*\.pdf)"));
}

} // namespace
} // namespace launchscope::scenario
