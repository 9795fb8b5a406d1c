#include "core/scenario/input_error.h"
#include "core/scenario/reader.h"
#include "core/scenario/values.h"
#include "core/scenario/writer.h"

#include <gmock/gmock.h>

// How a scenario says what apps do by themselves, and the steps that go with that.
namespace launchscope::scenario {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<Action> stepsIn(const std::string& list) {
    return parseScenario("steps: " + list, "").steps;
}

void expectRefusals(const std::string& head, const std::vector<std::pair<std::string, std::string>>& mistakes) {
    for (const auto& mistake : mistakes) {
        EXPECT_THAT([&] { parseScenario(head + mistake.first, "s.yaml"); },
                    testing::ThrowsMessage<InputError>(HasSubstr(mistake.second)))
            << mistake.first;
    }
}

TEST(Callbacks, EachKeyOfAnAppIsRead) {
    const Scenario read = parseScenario(R"(device: {dontKeepActivities: true}
apps:
- package: p
  targetSdkVersion: 29
  onCreate: {busy: 20}
  activities:
  - name: .A
    noDisplay: true
    configChanges: orientation|screenSize
    onCreate: [{start: .B}, finish]
    onStart: {bindService: .S}
    onResume: {setResult: OK}
    onPause: recreate
    onStop: {unbindService: .S}
    onNewIntent: crash
  services: {name: .S, onCreate: {query: p.store}}
  receivers:
  - {name: .R, process: ":r", exported: false, enabled: false, directBootAware: true,
     intentFilters: {actions: BOOT_COMPLETED}, onReceive: {startService: .S}}
  providers: {name: .P, authorities: p.store;p.old, exported: true, onCreate: {broadcast: .R}}
steps: [])",
                                        "");
    using enum ActionKind;
    const App expected{.package = "p",
                       .activities = {{.name = ".A",
                                       .noDisplay = true,
                                       .configChanges = {"orientation", "screenSize"},
                                       .onCreate = {{Start, ".B"}, {Finish}},
                                       .onStart = {{BindService, ".S"}},
                                       .onResume = {{SetResult, "OK"}},
                                       .onPause = {{Recreate}},
                                       .onStop = {{UnbindService, ".S"}},
                                       .onNewIntent = {{Crash}}}},
                       .services = {{.name = ".S", .onCreate = {{Query, "p.store"}}}},
                       .providers = {{.name = ".P",
                                      .authorities = {"p.store", "p.old"},
                                      .exported = true,
                                      .onCreate = {{Broadcast, ".R"}}}},
                       .receivers = {{.name = ".R",
                                      .process = ":r",
                                      .exported = false,
                                      .enabled = false,
                                      .directBootAware = true,
                                      .intentFilters = {{.actions = {"BOOT_COMPLETED"}}},
                                      .onReceive = {{StartService, ".S"}}}},
                       .targetSdkVersion = 29,
                       .onCreate = {{Busy, "20"}}};
    ASSERT_THAT(read.apps, ElementsAre(expected));
    EXPECT_TRUE(read.device.dontKeepActivities);
    EXPECT_EQ(read.apps[0].activities[0].onPause[0].line.number, 13);
    EXPECT_EQ(read.apps[0].receivers[0].line.number, 18);
}

TEST(Callbacks, EachStepIsRead) {
    using enum ActionKind;
    EXPECT_THAT(stepsIn("[rotate, sleep, wake, recreate, recreate: .A, finish: .A, forceStop: p, wait: 500]"),
                ElementsAre(Action{Rotate}, Action{Sleep}, Action{Wake}, Action{Recreate}, Action{Recreate, ".A"},
                            Action{Finish, ".A"}, Action{ForceStop, "p"}, Action{Wait, "500"}));
    const StartOptions byA{.by = ".A"};
    EXPECT_THAT(
        stepsIn(
            "[start: {activity: .B, by: .A}, startService: {service: .S, by: .A}, bindService: {service: .S, by: .A},"
            " unbindService: {service: .S, by: .A}, query: {authority: a, by: .A}]"),
        ElementsAre(Action{Start, ".B", byA}, Action{StartService, ".S", byA}, Action{BindService, ".S", byA},
                    Action{UnbindService, ".S", byA}, Action{Query, "a", byA}));
    EXPECT_THAT(stepsIn("[startActivities: [{activity: p/.A, from: notification}, p/.B]]"),
                ElementsAre(Action{.kind = StartActivities,
                                   .starts = {{Start, "p/.A", {.from = Caller::Notification}}, {Start, "p/.B"}}}));
}

TEST(Callbacks, ABareBroadcastNamesAReceiverOrAnAction) {
    using enum ActionKind;
    EXPECT_THAT(
        stepsIn("[broadcast: .R, broadcast: p/q.R, broadcast: p.PING, broadcast: {receiver: q.R, from: shell}]"),
        ElementsAre(Action{Broadcast, ".R"}, Action{Broadcast, "p/q.R"}, Action{Broadcast, "", {.action = "p.PING"}},
                    Action{Broadcast, "q.R", {.from = Caller::Shell}}));
}

TEST(Callbacks, ConfigChangesAndResultsAreTakenAsPeopleWriteThem) {
    for (const std::string names : {"[uiMode, locale]", "UI_MODE | locale", "'uimode, Locale'"}) {
        const Scenario read =
            parseScenario("steps: []\napps: {package: p, activities: {name: .A, configChanges: " + names + "}}", "");
        EXPECT_THAT(read.apps.at(0).activities.at(0).configChanges, ElementsAre("uiMode", "locale")) << names;
    }
    EXPECT_EQ(parseResultCode("Activity.RESULT_OK"), -1);
    EXPECT_EQ(parseResultCode("canceled"), 0);
    EXPECT_EQ(parseResultCode("FIRST_USER"), 1);
    EXPECT_EQ(parseResultCode("42"), 42);
}

TEST(Callbacks, AMistakeInAStepGivesLineAndCause) {
    expectRefusals(
        "steps:\n- home\n- ",
        {
            {"wait: soon", "s.yaml:3: wait: 'soon' is not a number of milliseconds from 1 to 86400000"},
            {"wait: 0", "s.yaml:3: wait: '0' is not a number of milliseconds"},
            {"busy: 1.5", "s.yaml:3: busy: '1.5' is not a number of milliseconds"},
            {"busy: 86400001", "s.yaml:3: busy: '86400001' is not a number of milliseconds"},
            {"busy", "s.yaml:3: 'busy' needs to say"},
            {"setResult: CANCELLED", "s.yaml:3: setResult: unknown value 'CANCELLED'; did you mean 'CANCELED'?"},
            {"rotate: left", "s.yaml:3: 'rotate' takes no value"},
            {"bindService: {by: .A}", "s.yaml:3: 'bindService' needs to say"},
            {"bindService: {service: .S, flags: NEW_TASK}", "s.yaml:3: a 'bindService' step has no key 'flags'"},
            {"start: {activity: .B, from: shell, by: .A}", "s.yaml:3: 'start' has two callers"},
            {"broadcast: {from: shell}", "s.yaml:3: 'broadcast' needs to say"},
            {"broadcast: {action: A, from: notification}",
             "s.yaml:3: a broadcast comes from an activity or from the shell"},
            {"startActivities: []", "s.yaml:3: 'startActivities' needs to say"},
            {"startActivities: [.A, '']", "s.yaml:3: this item has no value"},
            {"startActivities:\n  - .A\n  - {activity: .B, by: .C}",
             "s.yaml:5: the starts of 'startActivities' have one caller"},
            {"startActivities: [{activity: .A, from: shell}]", "s.yaml:3: the starts of 'startActivities'"},
            {"startActivities: [{activity: .A, forResult: true}]", "s.yaml:3: the starts of 'startActivities'"},
        });
}

TEST(Callbacks, AMistakeInAnAppGivesLineAndCause) {
    expectRefusals(
        "steps: []\napps:\n- package: p\n  ",
        {
            {"targetSdkVersion: -1", "s.yaml:4: targetSdkVersion is an API level"},
            {"activities:\n  - name: .A\n    configChanges: locale|orientaton",
             "s.yaml:6: configChanges: unknown value 'orientaton'; did you mean 'orientation'?"},
            {"activities:\n  - name: .A\n    onStop:\n    - finish\n    - home",
             "s.yaml:8: 'home' cannot stand in this callback, which can take: start, startService, finish"},
            {"onCreate: finish", "s.yaml:4: 'finish' cannot stand in this callback"},
            {"services: {name: .S, onCreate: {setResult: OK}}", "s.yaml:4: 'setResult' cannot stand in this callback"},
            {"providers: {name: .P, onCreate: {query: a}}", "s.yaml:4: 'query' cannot stand in this callback"},
            {"onCreate: {start: {activity: .A, by: .B}}", "s.yaml:4: in a callback the component itself calls"},
            {"onCreate: {startActivities: {activity: .A, from: notification}}",
             "s.yaml:4: in a callback the component itself calls"},
            {"receivers: {name: .R, onReceive: {start: {activity: .A, forResult: true}}}",
             "s.yaml:4: only an activity can start another for a result"},
            {"activities:\n  - {name: .A}\n  - {name: .B, targetActivity: .A, onResume: finish}",
             "s.yaml:6: an alias has no code of its own"},
            {"receivers: {process: x}", "s.yaml:4: a receiver needs 'name'"},
            {"receivers:\n  - {name: .R}\n  - {name: p.R}", "s.yaml:6: 'p.R' is already declared on line 5"},
        });
}

TEST(Callbacks, AreWrittenAsAPersonWould) {
    const std::string text = R"(format: 1
apps:
  - package: p
    activities:
      - name: .Splash
        noDisplay: true
        onCreate:
          - start: .Inbox
          - finish
      - {name: .Inbox, configChanges: [orientation, screenSize]}
steps:
  - broadcast: {receiver: .Boot, from: shell}
  - startActivities:
      - {activity: p/.Splash, from: notification}
      - p/.Inbox
  - wait: 500
)";
    EXPECT_EQ(toYaml(parseScenario(text, "")), text);
}

} // namespace
} // namespace launchscope::scenario
