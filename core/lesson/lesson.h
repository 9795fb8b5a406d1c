#pragma once

#include "core/scenario/scenario.h"
#include "core/text/words.h"
#include "core/trace/history.h"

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

/// A wrong answer to offer, or other words for the right one.
struct Choice {
    /// A decision's outcome, or a callback as its row names it.
    std::string value;
    /// Empty: the usual words for it.
    Words text;
};

struct Question {
    Topic topic = Topic::Callback;
    /// The step that has the answer. Unset: the next callback, hop or decision, or the end of the scenario step.
    std::optional<Anchor> at;
    /// For Callback and Hop: only one that runs in this process.
    std::string process;
    /// For State: the class of the activity.
    std::string activity;
    /// For Decision and Callback: what to offer beside the right one.
    std::vector<Choice> choices;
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
    std::optional<trace::Layers> layers;
};

/// What a stop draws the eye to. Any of it may be left out.
struct Pointer {
    /// A process, a thread or a class.
    std::string lane;
    /// At the stop or before it.
    std::optional<Anchor> row;
    /// The class of the activity whose record is shown.
    std::string record;
    /// Of that record.
    std::optional<trace::Field> field;
    int line = 0;
};

struct Stop {
    Setting setting;
    /// Unset: where the stop before was, or the start of a new run.
    std::optional<Anchor> at;
    Words text;
    std::optional<Question> question;
    /// As core/diagram/views.h numbers them. Unset: that of the level of detail.
    std::optional<int> view;
    Pointer pointer;
    /// The student takes the scenario step that the stop is at, on the phone.
    bool acts = false;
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
