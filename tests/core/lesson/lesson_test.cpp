#include "core/android/engine.h"
#include "core/lesson/library.h"
#include "core/lesson/plan.h"
#include "core/lesson/reader.h"
#include "core/scenario/input_error.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>

namespace launchscope::lesson {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// The stops begin on line 4.
std::vector<PlannedStop> planned(const std::string& stops, const std::string& scenario = "hot-start") {
    return planOf(parseLesson("scenario: " + scenario + "\nandroid: 14\nstops:\n" + stops, "l.yaml"));
}

std::string refusalOf(const std::string& stops, const std::string& scenario = "hot-start") {
    try {
        planned(stops, scenario);
    } catch (const scenario::InputError& error) {
        return error.what();
    }
    return "accepted";
}

/// The right one has a star.
std::vector<std::string> choicesOf(const std::string& stop, const std::string& scenario = "hot-start") {
    const Quiz quiz = planned(stop, scenario).front().quiz.value_or(Quiz());
    std::vector<std::string> choices;
    choices.reserve(quiz.choices.size());
    for (const Words& choice : quiz.choices) {
        choices.push_back((choices.size() == quiz.right ? "*" : "") + choice.english);
    }
    return choices;
}

std::string placeOf(const PlannedStop& stop) {
    const trace::Trace trace = android::run(*stop.scenario, stop.release);
    return std::to_string(trace.actionOf(stop.step) + 1) + ' ' + std::string(trace.methodOf(stop.step)->shortName());
}

TEST(Anchors, SearchOnwardUnlessTheyNameAStep) {
    const auto stops = planned("- {at: callback.onResume, text: a}\n"
                               "- {at: callback.onResume, text: b}\n"
                               "- {text: c}\n"
                               "- {at: {operation: callback.onResume, step: 1}, text: d}\n"
                               "- {at: {operation: callback.onStart, occurrence: 2}, text: e}\n"
                               "- {at: {operation: callback.onStop, label: Inbox}, android: 8, text: f}\n");
    std::vector<std::string> places;
    std::ranges::transform(stops, std::back_inserter(places), placeOf);
    EXPECT_THAT(places, ElementsAre("1 Inbox.onResume", "2 Launcher.onResume", "2 Launcher.onResume",
                                    "1 Inbox.onResume", "3 Inbox.onStart", "2 Inbox.onStop"));
    EXPECT_EQ(stops.back().release, 8);
}

TEST(Anchors, AStopIsShownInAsMuchDetailAsItNeeds) {
    using enum trace::Detail;
    const auto stops = planned("- {at: receive.launch, text: a}\n- {at: callback.onCreate, text: b}\n"
                               "- {detail: calls, text: c}\n- {at: callback.onStart, text: d}\n");
    std::vector<trace::Detail> levels;
    std::ranges::transform(stops, std::back_inserter(levels), &PlannedStop::detail);
    EXPECT_THAT(levels, ElementsAre(Threads, Overview, Calls, Calls));
}

TEST(Questions, TheAnswerFollowsTheScenario) {
    const std::string stop = "- {at: {operation: start.request, step: 4}, predict: stack}\n";
    const auto mail = [](const std::string& mode) {
        return "{apps: {package: a.b, activities: [{name: .A, launcher: true, launchMode: " + mode +
               "}, {name: .B}]}, steps: [{tap: a.b}, {start: .B}, home, {tap: a.b}]}";
    };
    EXPECT_THAT(choicesOf(stop, mail("standard")), testing::Contains("*A › B"));
    EXPECT_THAT(choicesOf(stop, mail("singleTask")), ElementsAre("*A", "A › A", "A › B", "A › B › A"));
}

TEST(Questions, OfferWhatElseTheTraceHas) {
    EXPECT_THAT(choicesOf("- {predict: {what: state, activity: FallbackHome}}\n", "boot"),
                ElementsAre("*It has no record any more", "PAUSED", "RESUMED", "STOPPED"));
    EXPECT_THAT(choicesOf("- {at: action.home, predict: {what: state, activity: Inbox}}\n"),
                ElementsAre("It has no record any more", "PAUSED", "*STOPPED", "STOPPING"));
    EXPECT_THAT(choicesOf("- {at: callback.onCreate, predict: callback}\n"),
                ElementsAre("Inbox.onResume", "*Inbox.onStart", "Launcher.onStart", "Launcher.onStop"));
    EXPECT_THAT(choicesOf("- {predict: {what: callback, at: callback.onCreate}}\n", "boot"),
                testing::IsSupersetOf({"*FallbackHome.onCreate", "Launcher.onCreate"}));
    EXPECT_THAT(choicesOf("- {at: send.pause, predict: hop}\n"), testing::Contains("*fork request → zygote"));
    EXPECT_THAT(choicesOf("- {predict: {what: decision, at: metrics.kind}}\n"), ElementsAre("*Cold", "Hot", "Warm"));
    EXPECT_THAT(choicesOf("- {predict: {what: decision, at: metrics.kind, choices: hot}}\n"),
                ElementsAre("*Cold", "Hot"));
}

TEST(LessonFile, OneLanguageStandsInForTheOther) {
    const auto stops = planned("- text: {zh: 你好}\n- text: {en: Hello, zh: 你好}\n");
    EXPECT_EQ(stops[0].text.in(text::Language::English), "你好");
    EXPECT_EQ(stops[1].text.in(text::Language::English), "Hello");
    EXPECT_EQ(stops[1].text.in(text::Language::Chinese), "你好");
}

TEST(LessonFile, MistakesNameTheirLineAndCause) {
    const std::vector<std::pair<std::string, std::string>> mistakes{
        {"- {txt: a}", "did you mean 'text'?"},
        {"- {at: action.tap}", "needs 'text' or 'predict'"},
        {"- {text: {cn: a}}", "no key 'cn'"},
        {"- {text: a, at: zygote.requst}", "did you mean 'zygote.request'?"},
        {"- {text: a, at: 12}", "no operation '12'"},
        {"- {text: a, at: {label: Inbox}}", "needs 'operation'"},
        {"- {text: a, at: {operation: callback.onStop, label: Inbx}}", "did you mean 'Inbox'?"},
        {"- {text: a, at: {operation: fork.app, step: 2}}", "does not occur in step 2"},
        {"- {text: a, at: {operation: fork.app, step: 9}}", "last is step 3"},
        {"- {text: a, at: {operation: fork.app, step: 0}}", "counting starts at 1"},
        {"- {text: a, at: {operation: fork.app, occurrence: 2}}", "1 of the 2 occurrences"},
        {"- {text: a, android: 7}", "Android 7 is not modelled"},
        {"- {text: a, scenario: cold-strat}", "did you mean 'cold-start'?"},
        {"- {text: a, scenario: {steps: [jump]}}", "unknown step 'jump'"},
        {"- {text: a, detail: thread}", "did you mean 'threads'?"},
        {"- {predict: calback}", "did you mean 'callback'?"},
        {"- {predict: state}", "needs 'activity'"},
        {"- {predict: {what: stack, activity: Inbox}}", "no key 'activity'"},
        {"- {predict: {what: state, activity: Inbx}}", "did you mean 'Inbox'?"},
        {"- {predict: {what: hop, process: zygot}}", "did you mean 'zygote'?"},
        {"- {predict: {what: decision, at: fork.app}}", "has no answer"},
        {"- {predict: {what: decision, at: metrics.kind, choices: [hott]}}", "did you mean 'hot'?"},
        {"- {predict: {what: decision, at: metrics.kind, choices: [cold]}}", "only one possible answer"},
        {"- {at: {operation: device.idle, step: 3}, predict: stack}", "nothing after this stop"},
    };
    for (const auto& [stop, cause] : mistakes) {
        EXPECT_THAT(refusalOf(stop + '\n'), testing::AllOf(testing::StartsWith("l.yaml:4: "), HasSubstr(cause)));
    }
    EXPECT_THAT(refusalOf(""), HasSubstr("at least one stop"));
    EXPECT_THAT(refusalOf("- text: a\nformat: 2\n"), HasSubstr("format 2 is not known"));
    std::string many;
    for (std::size_t count = 0; count <= maxStops; ++count) {
        many += "- text: a\n";
    }
    EXPECT_THAT(refusalOf(many), HasSubstr("limit of 200 stops"));
}

TEST(LessonFile, FindsItsScenarioBesideItAndIsToldFromOne) {
    testing_support::ScratchFolder folder;
    const std::string scenario = folder.write("class/s.yaml", "title: Mine\nandroid: 9\nsteps: [boot]\n");
    const std::string lesson =
        folder.write("class/l.yaml", "scenario: s.yaml\r\nstops:\r\n- text: \xC4\xE3\xBA\xC3\r\n");
    EXPECT_TRUE(isLesson(lesson));
    EXPECT_FALSE(isLesson(scenario));
    EXPECT_FALSE(isLesson("boot"));
    const PlannedStop stop = planOf(loadLesson(lesson)).front();
    EXPECT_EQ(stop.scenario->title, "Mine");
    EXPECT_EQ(stop.release, 9);
    EXPECT_EQ(stop.text.chinese, "你好");
}

TEST(Staging, AStopChoosesItsViewPointsAndAsksForThePhone) {
    const auto stops = planned("- {act: true, text: a}\n"
                               "- {at: fork.app, view: map, point: {lane: zygote, row: zygote.request, record: .Inbox, "
                               "field: token}, text: b}\n"
                               "- {at: action.home, act: true, text: c}\n");
    EXPECT_EQ(stops[0].errand.value_or(Errand()).prompt.english, "Tap Mail on the phone.");
    EXPECT_EQ(stops[1].view, 4);
    EXPECT_EQ(stops[1].pointing.record, "Inbox");
    EXPECT_EQ(android::run(*stops[1].scenario, 14).operationOf(stops[1].pointing.step), "zygote.request");
    EXPECT_EQ(stops[2].view, 0);
    EXPECT_EQ(stops[2].errand.value_or(Errand{.kind = {}}).kind, scenario::ActionKind::Home);
}

TEST(Staging, AStopAsksForTheKeysOnThePhonesEdge) {
    const auto stops = planned("- {at: action.rotate, act: true, text: a}\n"
                               "- {at: action.sleep, act: true, text: b}\n"
                               "- {at: action.wake, act: true, text: c}\n",
                               "{steps: [rotate, sleep, wake]}");
    EXPECT_THAT(stops[0].errand.value_or(Errand()).prompt.english, HasSubstr("Turn the phone"));
    EXPECT_THAT(stops[1].errand.value_or(Errand()).prompt.english, HasSubstr("screen off"));
    EXPECT_THAT(stops[2].errand.value_or(Errand()).prompt.english, HasSubstr("screen on"));
}

TEST(Staging, WhatCannotBeShownOrPressedIsRefusedWithItsLine) {
    for (const auto& [stop, cause] : std::vector<std::pair<std::string, std::string>>{
             {"{at: fork.app, act: true", "'act' needs a stop at an action"},
             {"{act: true, predict: hop", "either 'act' or 'predict'"},
             {"{point: {lane: zygot}", "no lane 'zygot'"},
             {"{point: {record: Outbox}", "no activity 'Outbox'"},
             {"{point: {field: colour}", "'colour'"},
             {"{point: {row: fork.app}", "comes after the stop"},
             {"{view: map, at: receive.launch", "the map shows only"},
             {"{view: globe", "'globe'"}}) {
        EXPECT_THAT(refusalOf("- " + stop + ", text: a}\n"), testing::AllOf(HasSubstr("l.yaml:4"), HasSubstr(cause)));
    }
}

TEST(Staging, ALessonMayWordItsOwnChoices) {
    EXPECT_THAT(
        choicesOf("- predict: {what: callback, choices: [Inbox.onCreate, {value: Launcher.onPause, text: Pause}]}\n"),
        ElementsAre("Inbox.onCreate", "*Pause"));
}

} // namespace

} // namespace launchscope::lesson
