#include "tests/core/android/outcome.h"

namespace launchscope::android {

using testing::HasSubstr;
using trace::Field;

TEST_P(OnEveryRelease, OnlyAnActivityInAnotherProcessNeedsAFork) {
    EXPECT_EQ(play("start-same-process").steps("fork.app").size(), 1U);
    const Outcome other = play("start-other-process");
    EXPECT_EQ(other.placeOf("callback.onCreate"), "com.example.mail:viewer/main");
    EXPECT_EQ(other.tasks(), "Message:RESUMED Inbox:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, AnImplicitIntentGoesToItsOneMatchOrToTheChooser) {
    EXPECT_EQ(play("start-implicit").tasks(), "Page:RESUMED Inbox:STOPPED | Launcher:STOPPED");
    const Outcome chooser = play("start-chooser");
    EXPECT_EQ(chooser.device(Field::Choices, 1), "com.example.browser/.Page | com.example.reader/.Article");
    EXPECT_EQ(chooser.tasks(), "Article:RESUMED Inbox:STOPPED | Launcher:STOPPED");
}

TEST(ImplicitIntents, GiveTheirStepASubjectWhateverTheyHave) {
    const Outcome starts("steps: [{start: {action: VIEW}}, {start: {type: image/png}}, {start: {categories: X}}]", 14);
    EXPECT_TRUE(starts.has("action.start=act=VIEW"));
    EXPECT_TRUE(starts.has("action.start=typ=image/png"));
    EXPECT_TRUE(starts.has("action.start=cat=[X]"));
}

TEST(IntentFilters, TestActionCategoriesAndData) {
    const auto resolves = [](const std::string& filter, const std::string& intent) {
        return Outcome("apps: [{package: a.b, activities: [{name: .A, intentFilters: [{" + filter +
                           "}]}]}]\nsteps: [{start: {" + intent + "}}]",
                       14)
            .has("start.found=yes");
    };
    const std::string view = "actions: [VIEW], categories: [DEFAULT]";
    EXPECT_TRUE(resolves(view, "action: VIEW"));
    EXPECT_FALSE(resolves("actions: [VIEW]", "action: VIEW"));
    EXPECT_FALSE(resolves(view, "action: VIEW, categories: [BROWSABLE]"));
    EXPECT_FALSE(resolves(view, "action: VIEW, data: 'https://a.org'"));
    EXPECT_TRUE(
        resolves(view + ", schemes: [https], hosts: ['*.a.org']", "action: VIEW, data: 'https://www.a.org:1/x'"));
    EXPECT_FALSE(resolves(view + ", schemes: [https], hosts: [a.org]", "action: VIEW, data: 'https://b.org'"));
    EXPECT_TRUE(resolves(view + ", mimeTypes: ['image/*']", "action: VIEW, type: image/png, data: 'content://x/1'"));
    EXPECT_FALSE(resolves(view + ", mimeTypes: ['image/*']", "action: VIEW, type: text/plain"));
}

TEST_P(OnEveryRelease, AnotherAppsExplicitIntentMustMatchAFilterOnlyOn13) {
    const Outcome mismatch = play("start-filter-mismatch");
    EXPECT_EQ(mismatch.has("package.matchesFilter=no"), release() == 13);
    EXPECT_EQ(mismatch.device(Field::Toast), release() == 13 ? "ActivityNotFoundException" : "");
    EXPECT_THAT(mismatch.tasks(), testing::StartsWith(release() == 13 ? "Inbox:RESUMED" : "Page:RESUMED"));
}

TEST(IntentFilters, HoldAnExplicitIntentToTheirTestsUnlessItIsTheAppsOwn) {
    const auto reaches = [](const std::string& filter, const std::string& intent, const std::string& caller = "c.d") {
        return !Outcome("apps: [{package: c.d, activities: [{name: .C, launcher: true}]}, {package: a.b, activities: "
                        "[{name: .A, launcher: true}, {name: .B, exported: true, intentFilters: [" +
                            filter + "]}]}]\nsteps: [{tap: " + caller + "}, {start: {activity: a.b/.B" + intent + "}}]",
                        13)
                    .has("start.found=no");
    };
    const std::string view = "{actions: [VIEW]}";
    EXPECT_TRUE(reaches(view, ", action: VIEW")); // it needs no DEFAULT
    EXPECT_TRUE(reaches(view, ""));
    EXPECT_FALSE(reaches(view, ", action: EDIT"));
    EXPECT_FALSE(reaches(view, ", categories: [BROWSABLE]"));
    EXPECT_FALSE(reaches(view, ", data: 'https://a.org'"));
    EXPECT_TRUE(reaches(view + ", {actions: [EDIT]}", ", action: EDIT"));
    EXPECT_TRUE(reaches("", ", action: EDIT"));
    EXPECT_TRUE(reaches("{categories: [DEFAULT]}", ", action: EDIT"));

    EXPECT_TRUE(reaches(view, ", action: EDIT", "a.b"));
    EXPECT_TRUE(reaches(view, ", action: EDIT", "com.android.settings"));
    EXPECT_TRUE(reaches(view, ", action: EDIT, from: notification"));
    EXPECT_FALSE(reaches(view, ", action: EDIT, from: shell"));
}

TEST_P(OnEveryRelease, AnImplicitIntentFindsOnlyExportedActivitiesFrom14) {
    const Outcome own = play("start-implicit-private");
    EXPECT_EQ(own.has("package.exported=no"), release() >= 14);
    EXPECT_FALSE(own.has("package.best=noMatch"));
    EXPECT_EQ(own.device(Field::Toast), release() >= 14 ? "ActivityNotFoundException" : "");

    const auto sentBy = [](const std::string& caller) {
        return play(R"(
apps: [{package: a.b, activities: [{name: .A, launcher: true},
        {name: .Private, exported: false, intentFilters: {actions: VIEW, categories: DEFAULT}},
        {name: .Open, intentFilters: {actions: VIEW, categories: DEFAULT}}]}]
steps: [{tap: )" + caller +
                    "}, {start: {action: VIEW}}]")
            .tasks();
    };
    EXPECT_THAT(sentBy("a.b"), testing::StartsWith(release() >= 14 ? "Open:RESUMED" : "ResolverActivity:RESUMED"));
    EXPECT_THAT(sentBy("com.android.settings"), testing::StartsWith("ResolverActivity:RESUMED"));
}

TEST_P(OnEveryRelease, AFailedStartThrowsBeforeAnyRecordOrPause) {
    const Outcome missing = play("start-not-found");
    EXPECT_EQ(missing.placeOf("call.failed=ActivityNotFoundException"), "com.example.mail/main");
    const Outcome denied = play("start-not-exported");
    EXPECT_EQ(denied.placeOf("start.denied"), "system_server/binder");
    EXPECT_EQ(denied.device(Field::Toast), "SecurityException");
    for (const Outcome* failed : {&missing, &denied}) {
        EXPECT_EQ(failed->callbacks(), "");
        EXPECT_EQ(failed->steps("start.createRecord").size(), 1U);
    }
}

TEST_P(OnEveryRelease, AStartWithNoCallingActivityGetsATaskByAffinity) {
    EXPECT_EQ(play("start-from-shell").tasks(), "Inbox:RESUMED | Launcher:STOPPED");
    const Outcome notification = play("start-from-notification");
    EXPECT_TRUE(notification.inOrder({"flags.newTask=noCaller", "task.match=affinity"}));
    EXPECT_EQ(notification.tasks(), "Message:RESUMED Inbox:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, TheIconAddsASecondRootAfterTheInstallerUpTo10) {
    EXPECT_EQ(play("start-from-installer").tasks(),
              release() <= 10 ? "Inbox:RESUMED Message:STOPPED Inbox:STOPPED | Launcher:STOPPED"
                              : "Message:RESUMED Inbox:STOPPED | Launcher:STOPPED");
}

TEST_P(OnEveryRelease, AResultIsCancelledAcrossTasksAndCanBeForwarded) {
    const std::string apps =
        "apps: [{package: a.b, activities: [{name: .A, launcher: true}, {name: .B}, {name: .C}]}]\n";
    const Outcome across =
        play(apps + "steps: [{tap: a.b}, {start: {activity: .B, flags: [NEW_TASK], forResult: true}}]");
    EXPECT_TRUE(across.inOrder({"flags.resultAcrossTasks", "callback.onActivityResult", "callback.onCreate"}));

    const Outcome forwarded = play(apps + R"(steps: [{tap: a.b}, {start: {activity: .B, forResult: true}},
        {start: {activity: .C, flags: [FORWARD_RESULT]}}, finish, finish])");
    EXPECT_THAT(forwarded.callbacks(3), testing::Not(HasSubstr("onActivityResult")));
    EXPECT_THAT(forwarded.callbacks(4), HasSubstr("A.onActivityResult"));
}

TEST(Mistakes, NameTheLineAndTheNearestName) {
    const std::string apps = "apps: [{package: com.example.mail, activities: [{name: .Inbox, launcher: true}]}]\n";
    EXPECT_THAT(refusalOf(apps + "steps:\n  - home\n  - tap: com.example.mial", 14),
                testing::AllOf(HasSubstr("test.yaml:5:"), HasSubstr("'com.example.mail'")));
    EXPECT_THAT(refusalOf(apps + "steps: [{choose: com.example.mail}]", 14), HasSubstr("chooser is not showing"));
    EXPECT_THAT(refusalOf(apps + "steps: [{recents: '7'}]", 14), HasSubstr("it has none"));
    EXPECT_THAT(refusalOf(apps + "steps: [{kill: system_server}]", 14), HasSubstr("no app process"));
    EXPECT_THAT(refusalOf("boot", 7), HasSubstr("8, 9, 10, 11, 12, 13, 14, 15, 16"));

    const Outcome misspelt(apps + "steps: [{tap: com.example.mail}, {start: .Inbx}]", 14);
    ASSERT_EQ(misspelt.trace().warnings.size(), 1U);
    EXPECT_THAT(misspelt.trace().warnings.front().message, HasSubstr("'com.example.mail/.Inbox'"));
}

} // namespace launchscope::android
