#include "core/android/engine.h"
#include "core/lesson/library.h"
#include "core/lesson/plan.h"
#include "core/trace/names.h"

#include <gmock/gmock.h>

#include <sstream>

namespace launchscope::lesson {

namespace {

Lesson releasedFormat1() {
    return loadLesson(LAUNCHSCOPE_RELEASED "/format-1.yaml");
}

/// The app, release and level, the scenario step and operation that it stops at, and the right answer.
std::string outlineOf(const PlannedStop& stop) {
    const trace::Trace trace = android::run(*stop.scenario, stop.release);
    std::ostringstream outline;
    outline << stop.scenario->apps.at(0).package << ' ' << stop.release << ' ' << trace::nameOf(stop.detail) << ", "
            << trace.actionOf(stop.step) + 1 << ' ' << trace.operationOf(stop.step) << ": "
            << stop.quiz.value().choices.at(stop.quiz->right).english;
    return outline.str();
}

TEST(ReleasedLesson, Format1FindsEveryStopAndAnswer) {
    std::vector<std::string> outlines;
    std::ranges::transform(planOf(releasedFormat1()), std::back_inserter(outlines), outlineOf);
    EXPECT_THAT(outlines,
                testing::ElementsAre("com.example.mail 10 overview, 1 action.tap: startActivity(Inbox) → system_server",
                                     "com.example.mail 10 overview, 1 callback.onCreate: Inbox.onStart",
                                     "com.example.mail 10 overview, 2 action.back: It has no record any more",
                                     "com.example.mail 14 overview, 2 action.back: Moves the task back",
                                     "org.notes 14 threads, 2 start.request: List › Note",
                                     "org.notes 14 threads, 1 callback.onResume: List.onPause",
                                     "org.clock 14 calls, 1 action.tap: A socket",
                                     "org.clock 14 calls, 1 action.tap: org.clock · main",
                                     "org.clock 14 calls, 3 start.request: Hot"));
}

TEST(ReleasedLesson, Format1KeepsItsWordsAndChoices) {
    const Lesson lesson = releasedFormat1();
    EXPECT_EQ(lesson.title, (Words{"Every key", "所有的键"}));
    EXPECT_EQ(lesson.summary, (Words{"One text for both languages", "One text for both languages"}));
    EXPECT_THAT(lesson.notes.messages, testing::IsEmpty());

    const std::vector<PlannedStop> stops = planOf(lesson);
    EXPECT_EQ(stops.front().text.in(text::Language::English), "只有中文");
    EXPECT_EQ(stops.at(2).quiz.value().question, (Words{"What is left?", "还剩下什么？"}));
    EXPECT_EQ(stops.at(2).quiz.value().why.english, "Back finishes a root activity.");
    EXPECT_EQ(stops.back().text, (Words{"The last stop", "最后一站"}));
    EXPECT_EQ(stops.back().quiz.value().choices.size(), 2);
}

} // namespace

} // namespace launchscope::lesson
