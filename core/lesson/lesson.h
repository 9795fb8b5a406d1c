#pragma once

#include "core/scenario/scenario.h"
#include "core/text/words.h"
#include "core/trace/step.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

/// A lesson as its file has it. plan.h ties it to the steps of a trace.
namespace launchscope::lesson {

using text::inBothLanguages;
using text::Words;

/// Names a step by what it does, so that it is found again when the scenario or the model changes.
struct Anchor {
    std::string operation;
    /// The step's label, or the class whose callback it is. Empty: any.
    std::string label;
    /// The scenario step to look in, from 1. Unset: look onward from the stop before.
    std::optional<int> step;
    int occurrence = 1;
    int line = 0;
};

/// What there is to predict.
enum class Topic : std::uint8_t { Callback, Hop, Mechanism, Thread, Decision, State, Stack };

struct Question {
    Topic topic = Topic::Callback;
    /// The step that has the answer. Unset: the next callback, hop or decision, or the end of the scenario step.
    std::optional<Anchor> at;
    /// For Callback and Hop: only one that runs in this process.
    std::string process;
    /// For State: the class of the activity.
    std::string activity;
    /// For Decision: the outcomes to offer beside the right one.
    std::vector<std::string> choices;
    /// Empty: the topic's usual question.
    Words text;
    /// Shown with the answer.
    Words why;
    int line = 0;
};

struct ScenarioSource {
    /// A built-in name, or a path from the lesson's folder. Empty if the scenario is `written` out in the lesson.
    std::string name;
    scenario::Scenario written;
    int line = 0;
};

/// Each part that is set holds from here on.
struct Setting {
    std::optional<ScenarioSource> scenario;
    std::optional<int> android;
    std::optional<trace::Detail> detail;
};

struct Stop {
    Setting setting;
    /// Unset: where the stop before was, or the start of a new run.
    std::optional<Anchor> at;
    Words text;
    std::optional<Question> question;
    int line = 0;
};

struct Lesson {
    /// The file's path or the built-in name.
    std::string origin;
    Words title;
    Words summary;
    /// It always has a scenario.
    Setting setting;
    /// Never empty.
    std::vector<Stop> stops;
    scenario::Notes notes;
};

} // namespace launchscope::lesson
