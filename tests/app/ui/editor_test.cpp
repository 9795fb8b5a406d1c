#include "app/ui/conversions.h"
#include "app/ui/editing/new_steps.h"
#include "tests/app/ui/workbench.h"

namespace launchscope::ui {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

namespace {

WindowOptions actingMail() {
    constexpr std::string_view text = R"(
apps:
  - package: com.example.mail
    activities:
      - {name: .Inbox, launcher: true}
      - name: .Message
        onNewIntent: [{startActivities: [.Inbox, com.example.mail/.Inbox]}, {query: com.example.mail}, {busy: 5}]
    services: [{name: .Sync}]
    providers: [{name: .Store, authorities: com.example.mail}]
steps: [{tap: com.example.mail}]
)";
    return {.scenario = scenario::parseScenario(text, "mail"), .release = 10};
}

const scenario::App& firstApp(Workspace& workspace) {
    return workspace.document()->scenario().apps.front();
}

} // namespace

TEST(Editor, AChangedLaunchModeChangesTheOutcomeAtOnce) {
    Workspace workspace(mail());
    goToEnd(workspace);
    EXPECT_THAT(column(frontTask(workspace), "title"), ElementsAre("Message", "Inbox"));
    workspace.editor()->set("app/0/activity/0", "launchMode", "singleTask");
    EXPECT_THAT(column(frontTask(workspace), "title"), ElementsAre("Inbox"));
}

TEST(Editor, AnEditKeepsThePlace) {
    Workspace workspace(mail());
    workspace.playback()->seekRow(9);
    const std::string caption = textOf(workspace.narration(), "caption");
    workspace.editor()->set("app/0/activity/1", "process", ":reader");
    EXPECT_TRUE(workspace.document()->modified());
    EXPECT_EQ(workspace.playback()->row(), 9);
    EXPECT_EQ(textOf(workspace.narration(), "caption"), caption);
}

TEST(Editor, NewNamesReachTheSteps) {
    Workspace workspace(mail());
    workspace.editor()->set("app/0", "package", "org.post");
    workspace.editor()->set("app/0/activity/1", "name", ".Letter");
    EXPECT_EQ(workspace.document()->scenario().steps[0].target, "org.post");
    EXPECT_EQ(workspace.document()->scenario().steps[1].target, ".Letter");
}

TEST(Editor, RefusesWhatCouldNotBeOpenedAgain) {
    Workspace workspace(mail());
    workspace.editor()->set("app/0/activity/1", "name", "");
    EXPECT_TRUE(workspace.notices()->error());
    EXPECT_FALSE(workspace.document()->modified());
}

TEST(Editor, ARenamedComponentOrAuthorityIsFollowedIntoCallbacks) {
    Workspace workspace(actingMail());
    Editor& editor = *workspace.editor();
    editor.set("app/0/activity/0", "name", ".List");
    editor.set("app/0/provider/0", "authorities", "mail.extra;com.example.mail");
    editor.set("app/0", "package", "org.post");
    const scenario::Script& script = firstApp(workspace).activities[1].onNewIntent;
    EXPECT_EQ(script[0].starts[0].target, ".List");
    EXPECT_EQ(script[0].starts[1].target, "org.post/.List");
    EXPECT_EQ(script[1].target, "com.example.mail");
    editor.set("app/0/provider/0", "authorities", "org.post.store, mail.extra");
    EXPECT_EQ(firstApp(workspace).activities[1].onNewIntent[1].target, "org.post.store");
}

TEST(Editor, AddsAndRemovesEachKindOfPart) {
    WindowOptions options = mail();
    options.scenario.steps.resize(1);
    Workspace workspace(options);
    for (const auto& [line, option, added] :
         {std::tuple("app", "", "app/1"),
          {"app/0/activity", "", "app/0/activity/2"},
          {"app/0/component", "service", "app/0/service/0"},
          {"app/0/component", "receiver", "app/0/receiver/0"},
          {"app/0/component", "provider", "app/0/provider/0"},
          {"app/0/activity/1:content", "intent-filter", "app/0/activity/1:filter/0"},
          {"app/0:onCreate:step", "busy", "app/0:onCreate"},
          {"fault", "", "fault/0"},
          {"step", "home", "step/1"}}) {
        workspace.editor()->add(QString(line) + "/add", option);
        EXPECT_TRUE(workspace.document()->modified()) << added << ": " << textOf(workspace.notices(), "text");
        workspace.editor()->remove(added);
        EXPECT_FALSE(workspace.document()->modified()) << added;
    }
}

TEST(Editor, AnEmptyCallbackShowsOnlyOnceItIsPicked) {
    Workspace workspace(actingMail());
    Editor& editor = *workspace.editor();
    editor.setActive(true);
    editor.toggle("app/0/provider/0");
    EXPECT_THAT(column(*editor.parts(), "title"), Not(Contains("onCreate")));
    editor.add("app/0/provider/0:content/add", "onCreate");
    EXPECT_THAT(column(*editor.parts(), "title"), Contains("onCreate"));
    EXPECT_FALSE(workspace.document()->modified());

    const std::vector<std::string> keys = column(*editor.parts(), "key");
    const auto row = std::ranges::find(keys, "app/0/provider/0:onCreate:step/add") - keys.begin();
    EXPECT_EQ(editor.parts()->value(static_cast<int>(row), "options").toStringList().join(u' '),
              "start startActivities startService bindService unbindService broadcast busy crash");
}

TEST(Editor, OffersEveryKindOfStep) {
    EXPECT_THAT(stepKindsFor({}), testing::UnorderedElementsAreArray(qs(scenario::namesOf<scenario::ActionKind>())));
}

TEST(Editor, ACallbackTakesEachStepThatItIsOfferedAndMovesIt) {
    Workspace workspace(mail());
    const QStringList kinds = stepKindsFor({.actor = scenario::Actor::Activity});
    for (const QString& kind : kinds) {
        workspace.editor()->add("app/0/activity/1:onNewIntent:step/add", kind);
    }
    ASSERT_EQ(std::ssize(firstApp(workspace).activities[1].onNewIntent), kinds.size());
    workspace.editor()->move("app/0/activity/1:onNewIntent:step/0", false);
    EXPECT_EQ(firstApp(workspace).activities[1].onNewIntent[1].target, ".Inbox");
}

TEST(Editor, ListsAreTypedAsInAManifest) {
    Workspace workspace(mail());
    Editor& editor = *workspace.editor();
    editor.set("app/0/activity/1", "configChanges", "orientation|screensize");
    editor.add("app/0/activity/1:content/add", "intent-filter");
    editor.set("app/0/activity/1:filter/0", "schemes", " http,https ");
    editor.set("app/0/activity/1:filter/0", "paths", "/a,b, /c d");
    const scenario::Activity& message = firstApp(workspace).activities[1];
    EXPECT_THAT(message.configChanges, ElementsAre("orientation", "screenSize"));
    EXPECT_THAT(message.intentFilters.at(0).schemes, ElementsAre("http", "https"));
    EXPECT_THAT(message.intentFilters.at(0).paths, ElementsAre("/a,b", "/c d"));
}

TEST(Editor, ABadValueIsRefusedInTheReadersWords) {
    Workspace workspace(actingMail());
    for (const auto& [part, name, value, cause] :
         {std::tuple("app/0", "targetSdkVersion", "Q", "'Q'"),
          {"app/0/activity/0", "configChanges", "orientaton", "did you mean 'orientation'"},
          {"app/0/activity/1:onNewIntent:step/2", "milliseconds", "long", "busy: "}}) {
        workspace.editor()->set(part, name, value);
        EXPECT_THAT(textOf(workspace.notices(), "text"), HasSubstr(cause));
        EXPECT_FALSE(workspace.document()->modified());
    }
}

TEST(Editor, TheCallerOfSeveralStartsStaysWithTheFirst) {
    Workspace workspace(mail());
    Editor& editor = *workspace.editor();
    editor.add("step/add", "startActivities");
    editor.add("step/4:start/add");
    editor.set("step/4:start/1", "activity", "com.example.mail/.Message");
    editor.set("step/4", "from", "notification");
    editor.move("step/4:start/1", true);
    editor.remove("step/4:start/1");
    const scenario::Script& starts = workspace.document()->scenario().steps.back().starts;
    ASSERT_EQ(starts.size(), 1U) << textOf(workspace.notices(), "text");
    EXPECT_EQ(starts[0].target, "com.example.mail/.Message");
    EXPECT_EQ(starts[0].start.from, scenario::Caller::Notification);
}

TEST(Editor, ARefusalNamesTheStepAndNoLine) {
    Workspace workspace(mail());
    workspace.editor()->remove("app/0");
    EXPECT_THAT(textOf(workspace.notices(), "text"),
                testing::StartsWith("That change was not made. Scenario step 1: "));
    workspace.editor()->set("app/0/activity/0", "name", ".Message");
    EXPECT_EQ(textOf(workspace.notices(), "text"), "That change was not made. '.Message' is already declared");
}

TEST(Editor, AStepOfAnotherKindStartsWithATargetThatRuns) {
    Workspace workspace(actingMail());
    workspace.editor()->add("step/add", "home");
    for (const char* kind :
         {"tap",   "start",  "startService", "back",      "finish",          "recents",     "swipe",
          "kill",  "rotate", "recreate",     "setResult", "startActivities", "bindService", "broadcast",
          "query", "sleep",  "wait",         "busy",      "crash",           "forceStop"}) {
        workspace.editor()->set("step/1", "step", kind);
        EXPECT_EQ(scenario::nameOf(workspace.document()->scenario().steps.back().kind), kind)
            << textOf(workspace.notices(), "text");
    }
}

TEST(Editor, SaysWhenBookmarksGoWithAStep) {
    Workspace workspace(mail());
    goToEnd(workspace);
    workspace.bookmarks()->mark("the end");
    workspace.editor()->remove("step/3");
    EXPECT_THAT(textOf(workspace.notices(), "text"), HasSubstr("Bookmarks went"));
    workspace.document()->undo();
    workspace.bookmarks()->remove(0);
    EXPECT_EQ(textOf(workspace.notices(), "text"), "");
}

TEST(Editor, KeepsTheLastStep) {
    Workspace workspace(mail());
    for (const char* step : {"step/3", "step/2", "step/1", "step/0"}) {
        workspace.editor()->remove(step);
    }
    EXPECT_EQ(workspace.document()->scenario().steps.size(), 1U);
    EXPECT_TRUE(workspace.notices()->error());
}

} // namespace launchscope::ui
