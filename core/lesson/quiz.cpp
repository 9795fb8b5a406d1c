#include "core/lesson/quiz.h"

#include "core/lesson/anchors.h"
#include "core/lesson/answer.h"
#include "core/lesson/choices.h"
#include "core/lesson/reader.h"
#include "core/scenario/input_error.h"
#include "core/text/narrator.h"

#include <fmt/format.h>

#include <algorithm>

namespace launchscope::lesson {

namespace {

/// A question about records has to say which moment it means.
std::string_view variantOf(const Question& question) {
    if (question.topic == Topic::State || question.topic == Topic::Stack) {
        return question.at ? "After" : "";
    }
    return question.process.empty() ? "" : "In";
}

Words usualQuestion(const Question& question, const trace::Trace& trace, trace::StepId answer) {
    const std::string key = fmt::format("lesson.ask.{}{}", nameOf(question.topic), variantOf(question));
    return inBothLanguages([&](text::Language language) {
        const text::Narrator narrator(trace, language);
        if (question.topic == Topic::Decision) {
            return narrator.condition(answer);
        }
        return narrator.catalog().text(key, {{"process", question.process},
                                             {"activity", simpleClassName(question.activity)},
                                             {"step", narrator.caption(answer)}});
    });
}

} // namespace

Quiz quizFor(const Question& question, const trace::Trace& trace, trace::StepId here, trace::Detail detail,
             const std::string& origin) {
    Quiz quiz{.step = answerAfter(question, trace, here, detail, origin), .why = question.why};
    quiz.detail = std::max(detail, trace.steps[quiz.step].level());
    quiz.question = question.text.empty() ? usualQuestion(question, trace, quiz.step) : question.text;
    quiz.choices = choicesFor(question, trace, quiz.step, quiz.detail, origin);
    if (quiz.choices.size() < 2) {
        throw scenario::InputError(origin, question.line, text::words("error.lesson.oneAnswer"));
    }
    const Words right = quiz.choices.front();
    std::ranges::sort(quiz.choices, {}, &Words::english);
    quiz.right = static_cast<std::size_t>(std::ranges::find(quiz.choices, right) - quiz.choices.begin());
    return quiz;
}

} // namespace launchscope::lesson
