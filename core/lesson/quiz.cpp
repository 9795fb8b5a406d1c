#include "core/lesson/quiz.h"

#include "core/lesson/anchors.h"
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

template <class Write>
Words inBothLanguages(const Write& write) {
    return {.english = write(Language::English), .chinese = write(Language::Chinese)};
}

Words fromCatalog(const std::string& key, Catalog::Values values = {}) {
    return inBothLanguages([&](Language language) { return Catalog::of(language).text(key, values); });
}

Words untranslated(std::string_view name) {
    return {.english = std::string(name), .chinese = std::string(name)};
}

bool crossesProcesses(StepKind kind) {
    return kind == StepKind::Binder || kind == StepKind::Oneway || kind == StepKind::Socket || kind == StepKind::Fork;
}

/// Each topic offers its right answer first, and then wrong ones, the most tempting first.
class QuizWriter {
public:
    QuizWriter(const Question& question, const trace::Trace& trace, const std::string& origin)
        : question_(&question), trace_(&trace), origin_(&origin) {}

    Quiz write(StepId here, trace::Detail detail) && {
        quiz_.detail = detail;
        quiz_.step = answerStepAfter(here);
        quiz_.detail = std::max(detail, trace_->steps[quiz_.step].detail);
        quiz_.question = question_->text.empty() ? usualQuestion() : question_->text;
        quiz_.why = question_->why;
        offerChoices();
        if (quiz_.choices.size() < 2) {
            fail("there is only one possible answer, so there is nothing to predict");
        }
        const Words right = quiz_.choices.front();
        std::ranges::sort(quiz_.choices, {}, &Words::english);
        quiz_.right = static_cast<std::size_t>(std::ranges::find(quiz_.choices, right) - quiz_.choices.begin());
        return std::move(quiz_);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        throw scenario::InputError(*origin_, question_->line, cause);
    }

    [[nodiscard]] bool isAboutRecords() const {
        return question_->topic == Topic::State || question_->topic == Topic::Stack;
    }

    [[nodiscard]] bool suitsTopic(StepId id) const {
        const trace::Step& step = trace_->steps[id];
        if (!question_->process.empty() && trace_->processOf(id).name != question_->process) {
            return false;
        }
        switch (question_->topic) {
        case Topic::Callback:
            return step.callback;
        case Topic::Hop:
            return crossesProcesses(step.kind);
        case Topic::Mechanism:
            return crossesProcesses(step.kind) || step.kind == StepKind::Message;
        case Topic::Thread:
            return step.entersFrame();
        case Topic::Decision:
            return step.kind == StepKind::Branch;
        default:
            return true;
        }
    }

    /// Only what the learner can see counts as coming next.
    [[nodiscard]] bool isCandidate(StepId step) const {
        return trace_->steps[step].detail <= quiz_.detail && suitsTopic(step);
    }

    [[nodiscard]] StepId answerStepAfter(StepId here) const {
        const std::string_view topic = nameOf(question_->topic);
        StepId step = here + 1;
        if (const std::optional<Anchor>& at = question_->at) {
            step = locate(*at, *trace_, step, *origin_);
            if (!suitsTopic(step)) {
                fail(fmt::format("{} has no answer to a '{}' question", scenario::quotedForMessage(at->operation),
                                 topic));
            }
        } else if (isAboutRecords()) {
            step = trace_->lastStepOfAction(trace_->actionOf(std::min(step, trace_->size() - 1)));
        } else {
            while (step < trace_->size() && !isCandidate(step)) {
                ++step;
            }
        }
        if (step <= here || step >= trace_->size()) {
            fail(fmt::format("nothing after this stop answers a '{}' question{}", topic, adviceOnProcess()));
        }
        return step;
    }

    [[nodiscard]] std::string adviceOnProcess() const {
        std::vector<std::string_view> names;
        for (const trace::Process& process : trace_->processes | std::views::drop(1)) {
            names.emplace_back(process.name);
        }
        const std::string& wanted = question_->process;
        return wanted.empty() || std::ranges::find(names, wanted) != names.end()
                   ? std::string()
                   : "; there is no process " + scenario::quotedForMessage(wanted) + scenario::adviceOn(wanted, names);
    }

    [[nodiscard]] Words usualQuestion() const {
        const std::string key =
            fmt::format("lesson.ask.{}{}", nameOf(question_->topic), question_->process.empty() ? "" : "In");
        return inBothLanguages([&](Language language) {
            const text::Narrator narrator(*trace_, language);
            if (question_->topic == Topic::Decision) {
                return narrator.condition(quiz_.step);
            }
            return narrator.catalog().text(key, {{"process", question_->process},
                                                 {"activity", simpleClassName(question_->activity)},
                                                 {"step", narrator.caption(quiz_.step)}});
        });
    }

    /// Two choices that read alike in either language could not be told apart.
    void offer(Words choice) {
        const auto readsAlike = [&](const Words& other) {
            return other.english == choice.english || other.chinese == choice.chinese;
        };
        if (quiz_.choices.size() < maxChoices && std::ranges::none_of(quiz_.choices, readsAlike)) {
            quiz_.choices.push_back(std::move(choice));
        }
    }

    void offerChoices() {
        switch (question_->topic) {
        case Topic::Callback:
            // Whose onCreate comes next is as much the question as which callback does.
            offerSteps([&](StepId step) {
                return trace_->steps[step].callback &&
                       trace_->methodOf(step)->bareName() == trace_->methodOf(quiz_.step)->bareName();
            });
            [[fallthrough]];
        case Topic::Hop:
            offerSteps([&](StepId step) { return isCandidate(step); });
            break;
        case Topic::Mechanism:
            for (const StepKind kind : {trace_->steps[quiz_.step].kind, StepKind::Binder, StepKind::Oneway,
                                        StepKind::Socket, StepKind::Message}) {
                offer(fromCatalog(fmt::format("lesson.mechanism.{}", trace::nameOf(kind))));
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
    }

    /// Going on from the answer, and round to the start.
    template <class Wanted>
    void offerSteps(const Wanted& isWanted) {
        for (StepId offset = 0; offset < trace_->size() && quiz_.choices.size() < maxChoices; ++offset) {
            const StepId step = (quiz_.step + offset) % trace_->size();
            if (!isWanted(step)) {
                continue;
            }
            offer(inBothLanguages([&](Language language) {
                const std::string caption = text::Narrator(*trace_, language).caption(step);
                return trace_->steps[step].callback ? caption : caption + " → " + trace_->processOf(step).name;
            }));
        }
    }

    /// Those of the step's process, and then those of the process whose message led to it.
    void offerThreads() {
        const auto offerThread = [&](trace::ThreadId id) {
            const trace::Thread& thread = trace_->threads[id];
            offer(untranslated(trace_->processes[thread.process].name + " · " + thread.name));
        };
        offerThread(trace_->steps[quiz_.step].thread);
        for (StepId step = quiz_.step; step != trace::none && trace_->steps[step].thread != trace::outsideThread;) {
            std::ranges::for_each(trace_->processOf(step).threads | std::views::take(2), offerThread);
            const trace::Step& at = trace_->steps[step];
            step = at.isHop() ? at.cause : at.parent;
        }
    }

    /// The catalogue explains each outcome that a decision has, so it serves as the list of them.
    void offerOutcomes() {
        const auto offerOutcome = [&](std::string_view outcome) {
            offer(fromCatalog(fmt::format("outcome.{}", outcome)));
        };
        const Catalog& catalog = Catalog::of(Language::English);
        const std::string entry = fmt::format("op.{}.", trace_->operationOf(quiz_.step));
        const std::string prefix = entry + "text=";
        std::vector<std::string_view> outcomes;
        for (const std::string_view key : catalog.entries() | std::views::keys) {
            if (key.starts_with(prefix) && key.find('@') == std::string_view::npos) {
                outcomes.push_back(key.substr(prefix.size()));
            }
        }
        const std::string_view right = trace_->labelOf(quiz_.step);
        offerOutcome(right);
        for (const std::string& wanted : question_->choices) {
            const bool yesOrNo = wanted == "yes" || wanted == "no";
            if (!yesOrNo && std::ranges::find(outcomes, wanted) == outcomes.end()) {
                fail("this decision has no outcome " + scenario::quotedForMessage(wanted) +
                     scenario::adviceOn(wanted, outcomes));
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
        if (quiz_.choices.size() == 1 && (right == "yes" || right == "no")) {
            offerOutcome(right == "yes" ? "no" : "yes");
        }
    }

    /// The records as the window shows them at the answer's row, which stands for the hidden steps after it too.
    [[nodiscard]] trace::Snapshot recordsAtAnswer() const {
        StepId settled = quiz_.step;
        while (settled + 1 < trace_->size() && trace_->steps[settled + 1].detail > quiz_.detail) {
            ++settled;
        }
        return {*trace_, settled};
    }

    void offerStates() {
        const std::string_view wanted = simpleClassName(question_->activity);
        std::vector<std::string_view> names;
        const trace::Entity* newest = nullptr;
        const trace::Snapshot records = recordsAtAnswer();
        const std::vector<trace::EntityId> alive = records.all(trace::EntityKind::Activity);
        std::string_view state;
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
                newest = &entity;
                state = std::ranges::find(alive, id) == alive.end() ? state : records.value(id, Field::State);
            }
        }
        if (newest == nullptr) {
            fail("no activity " + scenario::quotedForMessage(wanted) + " is ever started" +
                 scenario::adviceOn(wanted, names));
        }
        const Words gone = fromCatalog("lesson.noRecord");
        offer(state.empty() ? gone : untranslated(state));
        offer(gone);
        if (state.empty()) {
            // Its own last states, such as DESTROYED, would be half right.
            for (const std::string_view living : {"STOPPED", "PAUSED", "RESUMED"}) {
                offer(untranslated(living));
            }
        }
        for (const trace::Change& change : newest->changes | std::views::reverse) {
            if (change.field == Field::State) {
                offer(untranslated(trace_->texts[change.value]));
            }
        }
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

    /// The wrong ones are what the same task held before, and those with one more instance on top.
    void offerStacks() {
        const auto offerStack = [&](const Stack& stack) {
            offer(untranslated(fmt::format("{}", fmt::join(stack, " › "))));
        };
        const Stack right = frontStack(recordsAtAnswer());
        if (right.empty()) {
            fail("no task holds an activity at that step");
        }
        std::vector<Stack> stacks{right};
        for (std::size_t action = trace_->actionOf(quiz_.step); action > 0 && stacks.size() < maxChoices; --action) {
            Stack earlier = frontStack({*trace_, trace_->lastStepOfAction(action - 1)});
            if (!earlier.empty() && earlier.front() == right.front()) {
                stacks.push_back(std::move(earlier));
            }
        }
        std::ranges::for_each(stacks, offerStack);
        for (Stack& stack : stacks) {
            stack.push_back(right.back());
            offerStack(stack);
        }
    }

    const Question* question_;
    const trace::Trace* trace_;
    const std::string* origin_;
    Quiz quiz_;
};

} // namespace

Quiz quizFor(const Question& question, const trace::Trace& trace, StepId here, trace::Detail detail,
             const std::string& origin) {
    return QuizWriter(question, trace, origin).write(here, detail);
}

} // namespace launchscope::lesson
