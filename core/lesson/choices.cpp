#include "core/lesson/choices.h"

#include "core/lesson/anchors.h"
#include "core/lesson/answer.h"
#include "core/lesson/reader.h"
#include "core/scenario/input_error.h"
#include "core/scenario/values.h"
#include "core/text/narrator.h"
#include "core/trace/names.h"
#include "core/trace/snapshot.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <ranges>

namespace launchscope::lesson {

namespace {

using text::Catalog;
using text::Language;
using trace::Field;
using trace::StepId;
using trace::StepKind;

class ChoiceWriter {
public:
    ChoiceWriter(const Question& question, const trace::Trace& trace, StepId answer, trace::Detail detail,
                 const std::string& origin)
        : question_(&question), trace_(&trace), answer_(answer), detail_(detail), origin_(&origin) {}

    std::vector<Words> write() && {
        switch (question_->topic) {
        case Topic::Callback:
            if (!question_->choices.empty()) {
                offerNamedCallbacks();
                break;
            }
            // Whose onCreate comes next is as much the question as which callback does.
            offerSteps([&](StepId step) {
                return trace_->steps[step].callback &&
                       trace_->methodOf(step)->bareName() == trace_->methodOf(answer_)->bareName();
            });
            [[fallthrough]];
        case Topic::Hop:
            offerSteps([&](StepId step) { return couldAnswer(*question_, *trace_, step, detail_); });
            break;
        case Topic::Mechanism:
            for (const StepKind kind : {trace_->steps[answer_].kind, StepKind::Binder, StepKind::Oneway,
                                        StepKind::Socket, StepKind::Message}) {
                offer(text::words(fmt::format("lesson.mechanism.{}", trace::nameOf(kind))));
            }
            break;
        case Topic::Thread:
            offerThreads();
            break;
        case Topic::Decision:
            offerOutcomes();
            break;
        case Topic::State:
            offerStates();
            break;
        case Topic::Stack:
            offerStacks();
            break;
        }
        return std::move(choices_);
    }

private:
    [[noreturn]] void fail(const Words& cause) const { throw scenario::InputError(*origin_, question_->line, cause); }

    /// Two choices that read alike in either language could not be told apart.
    void offer(Words choice) {
        const auto readsAlike = [&](const Words& other) {
            return other.english == choice.english || other.chinese == choice.chinese;
        };
        if (choices_.size() < maxChoices && std::ranges::none_of(choices_, readsAlike)) {
            choices_.push_back(std::move(choice));
        }
    }

    /// Going on from the answer, and round to the start.
    template <class Wanted>
    void offerSteps(const Wanted& isWanted) {
        for (StepId offset = 0; offset < trace_->size() && choices_.size() < maxChoices; ++offset) {
            const StepId step = (answer_ + offset) % trace_->size();
            if (!isWanted(step)) {
                continue;
            }
            offer(trace_->steps[step].callback ? text::untranslated(callbackAt(step))
                                               : inBothLanguages([&](Language language) {
                                                     return text::Narrator(*trace_, language).caption(step) + " → " +
                                                            trace_->processOf(step).name;
                                                 }));
        }
    }

    /// The lesson's own words for a value, if it has any.
    [[nodiscard]] Words worded(std::string_view value, const Words& usual) const {
        const auto own = std::ranges::find(question_->choices, value, &Choice::value);
        return own == question_->choices.end() || own->text.empty() ? usual : own->text;
    }

    /// Without what it receives, as lessons name it. That could also give the answer away.
    [[nodiscard]] std::string callbackAt(trace::StepId step) const {
        return std::string(trace_->methodOf(step)->shortName());
    }

    void offerNamedCallbacks() {
        const std::string right = callbackAt(answer_);
        offer(worded(right, text::untranslated(right)));
        for (const Choice& choice : question_->choices) {
            offer(worded(choice.value, text::untranslated(choice.value)));
        }
    }

    /// Those of the step's process, and then those of the process whose message led to it.
    void offerThreads() {
        const auto offerThread = [&](trace::ThreadId id) {
            const trace::Thread& thread = trace_->threads[id];
            offer(text::untranslated(trace_->processes[thread.process].name + " · " + thread.name));
        };
        offerThread(trace_->steps[answer_].thread);
        for (StepId step = answer_; step != trace::none && trace_->steps[step].thread != trace::outsideThread;) {
            std::ranges::for_each(trace_->processOf(step).threads | std::views::take(2), offerThread);
            const trace::Step& at = trace_->steps[step];
            step = at.isHop() ? at.cause : at.parent;
        }
    }

    /// The catalogue explains each outcome that a decision has, so it serves as the list of them.
    void offerOutcomes() {
        const auto offerOutcome = [&](std::string_view outcome) {
            offer(worded(outcome, text::words(fmt::format("outcome.{}", outcome))));
        };
        const Catalog& catalog = Catalog::of(Language::English);
        const std::string entry = fmt::format("op.{}.", trace_->operationOf(answer_));
        const std::string prefix = entry + "text=";
        std::vector<std::string_view> outcomes;
        for (const std::string_view key : catalog.entries() | std::views::keys) {
            if (key.starts_with(prefix) && key.find('@') == std::string_view::npos) {
                outcomes.push_back(key.substr(prefix.size()));
            }
        }
        const std::string_view right = trace_->labelOf(answer_);
        offerOutcome(right);
        for (const auto& [wanted, own] : question_->choices) {
            const bool yesOrNo = wanted == "yes" || wanted == "no";
            if (!yesOrNo && std::ranges::find(outcomes, wanted) == outcomes.end()) {
                fail(text::words("error.lesson.noOutcome", {{"outcome", scenario::quotedForMessage(wanted)},
                                                            {"advice", scenario::adviceFor(wanted, outcomes)}}));
            }
            offerOutcome(wanted);
        }
        if (!question_->choices.empty()) {
            return;
        }
        const auto askedWith = [&](std::string_view outcome) {
            return catalog.find(fmt::format("{}ask={}", entry, outcome));
        };
        for (const std::string_view outcome : outcomes) {
            if (askedWith(outcome) == askedWith(right)) {
                offerOutcome(outcome);
            }
        }
        if (choices_.size() == 1 && (right == "yes" || right == "no")) {
            offerOutcome(right == "yes" ? "no" : "yes");
        }
    }

    /// The records as the window shows them at the answer's row, which stands for the hidden steps after it too.
    [[nodiscard]] trace::Snapshot recordsAtAnswer() const {
        StepId settled = answer_;
        while (settled + 1 < trace_->size() && !trace_->steps[settled + 1].isShownAt(detail_, {})) {
            ++settled;
        }
        return {*trace_, settled};
    }

    /// The records of the question's activity, oldest first.
    [[nodiscard]] std::vector<trace::EntityId> recordsOfActivity() const {
        const std::string_view wanted = simpleClassName(question_->activity);
        std::vector<std::string_view> names;
        std::vector<trace::EntityId> records;
        for (trace::EntityId id = 0; id < trace_->history.size(); ++id) {
            const trace::Entity& entity = trace_->history.entity(id);
            if (entity.kind != trace::EntityKind::Activity) {
                continue;
            }
            const auto name = simpleClassName(trace_->texts[entity.valueAt(Field::Component, trace_->size() - 1)]);
            if (std::ranges::find(names, name) == names.end()) {
                names.push_back(name);
            }
            if (name == wanted) {
                records.push_back(id);
            }
        }
        if (records.empty()) {
            fail(text::words("error.lesson.neverStarted", {{"activity", scenario::quotedForMessage(wanted)},
                                                           {"advice", scenario::adviceFor(wanted, names)}}));
        }
        return records;
    }

    void offerStates() {
        const std::vector<trace::EntityId> own = recordsOfActivity();
        const trace::Snapshot records = recordsAtAnswer();
        const std::vector<trace::EntityId> alive = records.all(trace::EntityKind::Activity);
        const auto newest = std::find_first_of(own.rbegin(), own.rend(), alive.begin(), alive.end());
        const std::string_view state = newest == own.rend() ? std::string_view() : records.value(*newest, Field::State);
        const Words gone = text::words("lesson.noRecord");
        offer(state.empty() ? gone : text::untranslated(state));
        offer(gone);
        offer(text::untranslated("STOPPED"));
        // Of a record that is gone, the last states, such as DESTROYED, would be half right.
        if (!state.empty()) {
            offer(text::untranslated(stateBefore(*newest, state)));
        }
        for (const std::string_view usual : {"PAUSED", "RESUMED"}) {
            offer(text::untranslated(usual));
        }
    }

    /// The last state other than `state` that the record had by the answer; `state` if there is none.
    [[nodiscard]] std::string_view stateBefore(trace::EntityId record, std::string_view state) const {
        for (const trace::Change& change : trace_->history.entity(record).changes | std::views::reverse) {
            if (change.field == Field::State && change.step <= answer_ && trace_->texts[change.value] != state) {
                return trace_->texts[change.value];
            }
        }
        return state;
    }

    using Stack = std::vector<std::string_view>;

    /// Root first.
    [[nodiscard]] static Stack frontStack(const trace::Snapshot& records) {
        Stack stack;
        if (const std::vector<trace::EntityId> tasks = records.tasks(); !tasks.empty()) {
            for (const trace::EntityId activity : records.activitiesOf(tasks.front())) {
                stack.insert(stack.begin(), simpleClassName(records.value(activity, Field::Component)));
            }
        }
        return stack;
    }

    /// The wrong ones are what the same task held before, its top in a task of its own, and those with one more
    /// instance on top.
    void offerStacks() {
        const auto offerStack = [&](const Stack& stack) {
            offer(text::untranslated(fmt::format("{}", fmt::join(stack, " › "))));
        };
        const Stack right = frontStack(recordsAtAnswer());
        if (right.empty()) {
            fail(text::words("error.lesson.noTasks"));
        }
        std::vector<Stack> stacks{right};
        for (std::size_t action = trace_->actionOf(answer_); action > 0 && stacks.size() < maxChoices; --action) {
            Stack earlier = frontStack({*trace_, trace_->lastStepOfAction(action - 1)});
            if (!earlier.empty() && earlier.front() == right.front()) {
                stacks.push_back(std::move(earlier));
            }
        }
        std::ranges::for_each(stacks, offerStack);
        offerStack({right.back()});
        for (Stack& stack : stacks) {
            stack.push_back(right.back());
            offerStack(stack);
        }
    }

    const Question* question_;
    const trace::Trace* trace_;
    StepId answer_;
    trace::Detail detail_;
    const std::string* origin_;
    std::vector<Words> choices_;
};

} // namespace

std::vector<Words> choicesFor(const Question& question, const trace::Trace& trace, StepId answer, trace::Detail detail,
                              const std::string& origin) {
    return ChoiceWriter(question, trace, answer, detail, origin).write();
}

} // namespace launchscope::lesson
