#include "core/android/engine.h"
#include "core/diagram/rows.h"
#include "core/lesson/library.h"
#include "core/lesson/plan.h"
#include "core/text/narrator.h"

#include <gmock/gmock.h>

#include <map>

namespace launchscope::lesson {

namespace {

using Answers = std::vector<std::string>;

Answers answersOf(const Lesson& lesson) {
    Answers answers;
    for (const PlannedStop& stop : planOf(lesson)) {
        if (stop.quiz) {
            answers.push_back(stop.quiz->choices.at(stop.quiz->right).english);
        }
    }
    return answers;
}

void expectBothLanguages(const Words& words) {
    EXPECT_FALSE(words.english.empty());
    EXPECT_TRUE(std::ranges::any_of(words.chinese, [](unsigned char byte) { return byte >= 0xE4; })) << words.english;
}

// The lessons explain these answers in prose. If the model comes to give another, that prose needs a second look.
TEST(Course, TheEngineGivesTheAnswersThatTheLessonsExplain) {
    const std::string gone = "It has no record any more";
    const std::map<std::string, Answers> explained{
        {"lesson-1", {"A socket", "A Binder call that waits"}},
        {"lesson-2", {"FallbackHome, in Settings", "Highest priority", gone}},
        {"lesson-3", {"com.example.mail · binder", "A Handler message", "Inbox.onStart"}},
        {"lesson-4", {"RESUMED", "STOPPED", "Inbox.onRestart", "Inbox.onCreate"}},
        {"lesson-5", {"MailProvider.onCreate", "MailApp.onCreate"}},
        {"lesson-6",
         {"Inbox › Search", "Both are finished, and a new Inbox is made", "Inbox › Message", "Inbox › Message",
          "Inbox"}},
        {"lesson-7", {"Inbox › Message › Inbox", "No, same intent"}},
        {"lesson-8", {"DESTROYED", "Message.onCreate"}},
        {"lesson-9", {"PAUSED", "STOPPED"}},
        {"lesson-10", {"INITIALIZING", gone, "Moves the task back"}},
        {"lesson-11", {"A Binder call that waits", "look up “activity” → servicemanager", "system_server · binder"}},
        {"lesson-12", {"Page is started without asking", "Inbox › Article", "RESUMED"}},
        {"lesson-13", {"Inbox's onResume", "com.example.mail · RenderThread", "finishDrawing → system_server"}},
        {"lesson-14", {"Inbox.onCreate", gone, "RESUMED"}},
        {"lesson-15", {"RESUMED", "Inbox.onDestroy", "Inbox.onConfigurationChanged"}},
        {"lesson-16", {"MailApp.onCreate", "People.onCreate", "com.example.contacts · binder"}},
    };
    ASSERT_EQ(builtInNames().size(), explained.size());
    EXPECT_EQ(builtInNames().back(), "lesson-16");
    for (const std::string& name : builtInNames()) {
        EXPECT_EQ(answersOf(loadLesson(name)), explained.at(name)) << name;
    }
}

TEST(Course, TheLateStopIsAskedAboutBeforeTheTimeoutAndExplainedByRelease) {
    const std::vector<PlannedStop> stops = planOf(loadLesson("lesson-9"));
    const trace::Trace late = android::run(*stops.at(1).scenario, 10);
    const diagram::Rows rows(late, stops.at(1).detail);
    const trace::StepId timeout = rows.stepAt(rows.rowOf(stops.at(1).quiz.value().step) + 1);
    EXPECT_EQ(late.operationOf(timeout), "idle.timeout");
    EXPECT_THAT(text::Narrator(late, text::Language::English).explanation(timeout), testing::HasSubstr("can delay"));

    const trace::Trace prompt = android::run(*stops.back().scenario, 11);
    EXPECT_THAT(text::Narrator(prompt, text::Language::English).explanation(stops.back().quiz.value().step),
                testing::HasSubstr("does not wait"));
}

TEST(Course, AStopThatSaysTheUserTapsHasTheTapInView) {
    int taps = 0;
    for (const std::string& name : builtInNames()) {
        for (const PlannedStop& stop : planOf(loadLesson(name))) {
            if (stop.text.english.find("taps the icon") != std::string::npos) {
                const trace::Trace trace = android::run(*stop.scenario, stop.release);
                const diagram::Rows rows(trace, stop.detail);
                const trace::StepId action = trace.actions.at(trace.actionOf(stop.step));
                EXPECT_EQ(trace.operationOf(action), "action.tap") << name;
                EXPECT_LE(rows.rowOf(stop.step) - rows.rowOf(action), 1) << name;
                ++taps;
            }
        }
    }
    EXPECT_GT(taps, 0);
}

TEST(Course, EveryStopHasARowAndWordsInBothLanguages) {
    for (const std::string& name : builtInNames()) {
        SCOPED_TRACE(name);
        const Lesson lesson = loadLesson(name);
        expectBothLanguages(lesson.title);
        expectBothLanguages(lesson.summary);
        for (const PlannedStop& stop : planOf(lesson)) {
            const trace::Trace trace = android::run(*stop.scenario, stop.release);
            EXPECT_TRUE(trace.steps.at(stop.step).isShownAt(stop.detail, stop.layers));
            expectBothLanguages(stop.text);
            if (stop.quiz) {
                EXPECT_GT(stop.quiz->step, stop.step);
                EXPECT_TRUE(trace.steps.at(stop.quiz->step).isShownAt(stop.detail, stop.layers));
                EXPECT_GE(stop.quiz->choices.size(), 3) << stop.quiz->question.english;
                expectBothLanguages(stop.quiz->question);
                expectBothLanguages(stop.quiz->why);
            }
        }
    }
}

} // namespace

} // namespace launchscope::lesson
