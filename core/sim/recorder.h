#pragma once

#include "core/sim/vocabulary.h"
#include "core/trace/trace.h"

#include <initializer_list>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace launchscope::sim {

struct Value {
    std::string_view name;
    std::string_view text;
};

/// Read at once, so they may view temporaries.
using Values = std::initializer_list<Value>;

/// The label and arguments of a step, in the trace's own pool, so that they can wait in a queue.
struct Subject {
    trace::TextId label = trace::emptyText;
    std::vector<trace::Argument> arguments;
};

/// Writes the trace: it gives each step its operation, method, level of detail and phase.
class Recorder {
public:
    Recorder(const Vocabulary& vocabulary, trace::Trace& trace);

    /// While it is off, no step is written, and records change "before the trace".
    void setRecording(bool on) { recording_ = on; }
    [[nodiscard]] bool recording() const { return recording_; }

    Subject subject(std::string_view label, Values values);
    /// The next step begins a phase, and later operations begin the ones that they have for `group`.
    void beginPhases(std::string_view group, std::string_view first);
    void usePhases(std::string_view group) { phaseGroup_ = group; }

    /// The caller has set the step's kind, place and links. Only a key step keeps the subject.
    trace::StepId append(trace::Step step, const Operation& operation, const Subject& subject);
    /// A frame in the app's own code takes its class from the argument "class".
    trace::MethodId method(const Operation& operation, std::size_t frame, const Subject& subject);

    trace::MethodId innerMethod(const Operation& hop, std::size_t frame);

    [[nodiscard]] trace::StepId lastStep() const { return trace_->steps.empty() ? trace::none : trace_->size() - 1; }

private:
    /// An operation's ids in this trace, found when it first occurs.
    struct Ids {
        trace::TextId name = trace::none;
        std::vector<trace::MethodId> methods;
        std::vector<trace::MethodId> innerMethods;
    };

    trace::MethodId intern(const trace::Method& method);
    [[nodiscard]] trace::Detail levelOf(const trace::Step& step, const Operation& operation) const;
    void beginPhaseOf(const Operation& operation);

    trace::Trace* trace_;
    bool recording_ = true;
    std::vector<Ids> ids_;
    std::unordered_map<std::string, trace::MethodId> methods_;
    std::string phaseGroup_;
    std::size_t firstPhaseOfAction_ = 0;
};

} // namespace launchscope::sim
