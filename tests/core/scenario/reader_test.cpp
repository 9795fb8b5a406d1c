#include "core/scenario/reader.h"

#include "core/scenario/input_error.h"

#include <gmock/gmock.h>

namespace launchscope::scenario {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Scenario parse(const std::string& text) {
    return parseScenario(text, "s.yaml");
}

std::string errorOf(const std::string& text) {
    try {
        parse(text);
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

std::string repeated(const std::string& text, std::size_t times) {
    std::string all;
    for (std::size_t i = 0; i < times; ++i) {
        all += text;
    }
    return all;
}

TEST(Reader, ReadsEachPartOfAScenario) {
    const Scenario read = parse(R"(format: 1
title: Mail
android: 10
device: {lockScreen: true, without: [com.android.settings]}
apps:
  - package: com.example.mail
    activities:
      - {name: .Inbox, launcher: true, launchMode: singleTask, taskAffinity: ""}
      - name: .Message
        exported: false
        intentFilters: [{actions: [VIEW], schemes: [mail], priority: -3}]
    services: [{name: .Sync, process: ":sync"}]
    providers: [{name: .Store, initOrder: 7}]
faults:
  - {kind: pauseTimeout, package: com.example.mail, times: 2, after: 1}
steps:
  - boot
  - tap: com.example.mail
  - start: {activity: .Message, flags: [NEW_TASK, CLEAR_TOP], data: "mail://1", from: shell}
  - start: .Inbox
  - recents: 12
)");
    const App mail = {
        .package = "com.example.mail",
        .activities = {{.name = ".Inbox", .launcher = true, .launchMode = LaunchMode::SingleTask, .taskAffinity = ""},
                       {.name = ".Message",
                        .intentFilters = {{.actions = {"VIEW"}, .schemes = {"mail"}, .priority = -3}},
                        .exported = false}},
        .services = {{.name = ".Sync", .process = ":sync"}},
        .providers = {{.name = ".Store", .initOrder = 7}}};
    const StartOptions intent = {.data = "mail://1", .flags = flag::newTask | flag::clearTop, .from = Caller::Shell};
    EXPECT_EQ(read.title, "Mail");
    EXPECT_EQ(read.android, 10);
    EXPECT_EQ(read.device, (DeviceSettings{.without = {"com.android.settings"}, .lockScreen = true}));
    EXPECT_THAT(read.apps, ElementsAre(mail));
    EXPECT_THAT(read.faults, ElementsAre(Fault{FaultKind::PauseTimeout, "com.example.mail", 2, 1}));
    ASSERT_THAT(read.steps, ElementsAre(Action{ActionKind::Boot}, Action{ActionKind::Tap, "com.example.mail"},
                                        Action{ActionKind::Start, ".Message", intent},
                                        Action{ActionKind::Start, ".Inbox"}, Action{ActionKind::Recents, "12"}));
    EXPECT_EQ(read.apps[0].activities[1].line.number, 9);
    EXPECT_EQ(read.steps[2].line.number, 19);
}

TEST(Reader, TakesFlagsAsPeopleWriteThem) {
    for (const std::string flags : {"[new_task, Clear_Top]", "FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TOP",
                                    "NEW_TASK|CLEAR_TOP", "'newTask, clearTop'", "0x14000000", "335544320"}) {
        EXPECT_EQ(parse("steps: [{start: {activity: .A, flags: " + flags + "}}]").steps[0].start.flags,
                  flag::newTask | flag::clearTop)
            << flags;
    }
}

TEST(Reader, OtherSpellingsGiveTheSameScenario) {
    const Scenario clean = parse("android: 8\napps: [{package: p, activities: [{name: .A, launchMode: singleTop, "
                                 "noHistory: true}]}]\nsteps: [home]");
    for (const char* text : {
             "android: 8.0  \napps:\n- package: p \n  activities:\n  - android:name: .A\n"
             "    android:launchMode: SINGLETOP\n    NoHistory: \"True\"\nsteps:\n- Home:\n",
             "---\ntitle:\nandroid: Android 8\napps: {package: p, activities: {<<: {name: .B, noHistory: yes}, name: "
             ".A, "
             "launch_mode: single_top}}\nsteps: home\n---\n",
             "{\n\t\"android\": 8,\n\t\"apps\": [{\"package\":\"p\",\"activities\":[{\"name\":\".A\","
             "\"launchMode\":\"singleTop\",\"noHistory\":true}]}],\n\t\"steps\": [\"home\"]\n}",
         }) {
        EXPECT_EQ(parse(text), clean) << text;
    }
}

TEST(Reader, JoinsTheHalvesOfAJsonEscape) {
    EXPECT_EQ(parse(R"({"title": "\u542f\ud83d\ude00\\ud83d", "steps": []})").title, "启😀\\ud83d");
}

TEST(Reader, AnAliasRepeatsItsAnchor) {
    const Action open = {ActionKind::Tap, "p"};
    EXPECT_THAT(parse("steps: [&open {tap: p}, back, *open]").steps, ElementsAre(open, Action{ActionKind::Back}, open));
}

TEST(Reader, AMistakeGivesFileLineCauseAndTheNearestName) {
    const std::string app = "steps: []\napps:\n- package: p\n  activities:\n  - ";
    const std::vector<std::pair<std::string, std::string>> mistakes = {
        {"", "s.yaml: the file is empty"},
        {"title: x", "s.yaml:1: a scenario needs 'steps'"},
        {"title: x\nstpes: []", "s.yaml:2: a scenario has no key 'stpes'; did you mean 'steps'?"},
        {"novelty: 1\nformat: 2", "s.yaml:2: format 2 is not known"},
        {"steps: []\nandroid: 8.1", "s.yaml:2: android: expected a major release"},
        {"steps: []\nSteps: []", "s.yaml:2: 'Steps' is already given on line 1"},
        {"steps:\n- boot\n- tpa: p", "s.yaml:3: unknown step 'tpa'; did you mean 'tap'?"},
        {"steps:\n- levitate", "expected one of: boot, unlock, tap"},
        {"steps:\n- tap:p", "s.yaml:2: unknown step 'tap:p'; a space is needed after ':'"},
        {"steps:\n- tap：p", "'：' is full-width"},
        {"steps:\n- tap", "s.yaml:2: 'tap' needs to say what it acts on"},
        {"steps:\n- tap: [a, b]", "s.yaml:2: 'tap' must be a single value"},
        {"steps:\n- back: 2", "s.yaml:2: 'back' takes no value"},
        {"steps:\n- start: .A\n  flags: [NEW_TASK]", "s.yaml:3: 'flags' is a second key in one step"},
        {"steps:\n- start: {flags: NEW_TASK}", "s.yaml:2: a start step needs an 'activity'"},
        {"steps:\n- start: {activity: .A, flags: [FLAG_ACTIVITY_NEW_TAKS]}", "did you mean 'NEW_TASK'?"},
        {"steps:\n- start: {activity: .A, flags: 0x10000001}", "the bits 0x00000001"},
        {"steps:\n- start: {activity: .A, flags: 10200000}", "needs its 0x"},
        {"steps: []\nfaults: [{kind: slowPause, package: p, times: 0}]", "s.yaml:2: 'times' must be 1 or more"},
        {"steps: []\napps:\n- {package: p}\n- {package: p}", "s.yaml:4: 'p' is already installed on line 3"},
        {app + "{name: .A, launchMode: singelTask}",
         "s.yaml:5: launchMode: unknown value 'singelTask'; did you mean 'singleTask'?"},
        {app + "{name: .A, launcher: maybe}", "s.yaml:5: launcher: expected true or false"},
        {app + "{name: .A, priority: 99999999999}", "s.yaml:5: priority: expected a whole number"},
        {app + "{name: .A, taskAffinity: }", "s.yaml:5: 'taskAffinity' has no value"},
        {app + "{launcher: true}", "s.yaml:5: an activity needs 'name'"},
        {app + ".A", "s.yaml:5: an activity is written as 'key: value' pairs"},
        {app + "{name: p/.A}", "s.yaml:5: the name 'p/.A' has a '/'"},
        {app + "{name: .A}\n  - {name: p.A}", "s.yaml:6: 'p.A' is already declared on line 5"},
        {app + "{name: .Main}\n  - {name: .B, targetActivity: .Mian}", "did you mean '.Main'?"},
        {"steps:\n\t- boot", "s.yaml:2: this line is indented with a tab"},
        {"steps:\n\u00A0\u00A0- boot", "s.yaml:2: this line is indented with a no-break"},
        {"steps: [boot\ntitle: x", "a bracket is not closed"},
        {"title: {en: Why?, zh: 为什么}", "text with one of ? [ ] { } needs quotes"},
        {"title: {zh: 为什么, en: Why?}", "text with one of ? [ ] { } needs quotes"},
        {"steps: []\ntitle: \"open\n", "s.yaml:2: a quote is not closed"},
        {"steps: []\ntitle: !important x", "s.yaml:2: text that begins with '!' must be in quotes"},
        {"steps: []\n---\nsteps: []", "s.yaml:3: a second YAML document"},
        {"```yaml\nsteps: []\n```", "s.yaml:1: the ``` lines"},
        {"steps: []\ntitle:\u00A0x\nandroid: 8", "followed by a no-break space"},
        {"{steps: []},", "s.yaml:1: unexpected ','"},
    };
    for (const auto& [text, message] : mistakes) {
        EXPECT_THAT(errorOf(text), HasSubstr(message)) << text;
    }
}

TEST(Reader, TakesTheLimitOfStepsAndNoMore) {
    const std::string full = "steps:\n" + repeated("- back\n", maxSteps);
    EXPECT_EQ(parse(full).steps.size(), maxSteps);
    EXPECT_EQ(errorOf(full + "- back"), "s.yaml:10002: there are more than the limit of 10000 steps");
}

TEST(Reader, RefusesRunawayInput) {
    EXPECT_THAT(errorOf(std::string((8 << 20) + 1, '#')), HasSubstr("limit of 8 MiB"));
    EXPECT_THAT(errorOf(std::string(101, '[') + std::string(101, ']')), HasSubstr("limit of 100 levels"));
    EXPECT_THAT(errorOf(std::string(1 << 20, '[')), HasSubstr("limit of 100 levels"));
    EXPECT_THAT(errorOf(repeated("- ", 200) + "x"), HasSubstr("limit of 100 levels"));
    EXPECT_THAT(errorOf("steps: &loop [*loop]"), HasSubstr("refers to something that contains it"));

    std::string bomb = "a: &a [" + std::string(1000, 'x') + "]\n";
    for (char name = 'b'; name <= 'z'; ++name) {
        const std::string previous = {'*', static_cast<char>(name - 1), ','};
        bomb += std::string{name, ':', ' ', '&', name} + " [" + repeated(previous, 9) + "]\n";
    }
    EXPECT_THAT(errorOf(bomb), HasSubstr("aliases expand to more than"));
}

} // namespace
} // namespace launchscope::scenario
