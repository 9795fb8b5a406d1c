#pragma once

#include "core/trace/history.h"
#include "core/trace/step.h"
#include "core/trace/text_pool.h"

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace launchscope::trace {

struct Method {
    /// As a Java stack trace spells it. A native frame has no dot.
    std::string name;
    /// In the SDK sources; empty for native code and for apps.
    std::string file;
    int line = 0;
    /// The AIDL interface by which Binder calls reach it; mostly empty.
    std::string aidl;

    /// "ActivityThread$H.handleMessage": without the package.
    [[nodiscard]] std::string_view shortName() const;
    /// "handleMessage"
    [[nodiscard]] std::string_view bareName() const;
};

/// One life of a process. If it dies and starts again, that is another Process with the same name.
struct Process {
    std::string name;
    int pid = 0;
    /// Its Fork step; `none` if it is older than the trace.
    StepId born = none;
    /// Its Death step; `none` if it outlives the trace, and 0 if it died before it.
    StepId died = none;
    /// The main thread first.
    std::vector<ThreadId> threads;
};

struct Thread {
    std::string name;
    ProcessId process = outsideProcess;
    /// Frames that were on its stack before the trace began, bottom first. They have no steps.
    std::vector<MethodId> earlierFrames;
};

struct Argument {
    TextId name = emptyText;
    TextId value = emptyText;
};

/// A run of steps with one purpose. Phases cover the trace, and none spans two actions.
struct Phase {
    std::string key;
    StepId first = 0;
};

/// Something in the scenario that ran, but is probably not what its author meant.
struct Warning {
    std::size_t action = 0;
    /// In English.
    std::string message;
    std::string chinese;
};

/// The line of a device's log that a step stands for.
struct Measurement {
    std::uint64_t line = 0;
    /// Since the launch's first line, or since the kernel started. Unset if the log does not tell.
    std::optional<std::int64_t> ms;
    /// "tag: message"
    std::string text;
};

/// A way in which releases behave differently, as it stands on one of them.
struct TraitState {
    bool holds = false;
    /// The oldest release from which it has been so.
    int since = 0;
};

/// All that a run produced. The engine only appends to it, and everyone else only reads it.
struct Trace {
    int android = 0;
    /// By name, for the words that depend on them.
    std::map<std::string, TraitState, std::less<>> traits;
    /// The classes that nest around an ActivityRecord: root, display, area, stack and task. "none" if there is no such.
    std::map<std::string, std::string, std::less<>> containers;
    std::vector<Step> steps;
    std::vector<Argument> arguments;
    std::vector<Method> methods;
    std::vector<Process> processes;
    std::vector<Thread> threads;
    std::vector<Phase> phases;
    /// The Action step of each scenario step.
    std::vector<StepId> actions;
    std::vector<Warning> warnings;
    History history;
    TextPool texts;
    /// Empty unless the run follows a log. Two buffers may each have a line for one step.
    std::multimap<StepId, Measurement> measured;

    [[nodiscard]] StepId size() const { return static_cast<StepId>(steps.size()); }

    [[nodiscard]] std::string_view operationOf(StepId step) const { return texts[steps[step].operation]; }
    [[nodiscard]] std::string_view labelOf(StepId step) const { return texts[steps[step].label]; }
    /// Null for a step that enters no frame.
    [[nodiscard]] const Method* methodOf(StepId step) const;
    /// Such as "IActivityTaskManager"; empty for a step that is no hop over Binder.
    [[nodiscard]] std::string_view interfaceOf(StepId step) const;
    [[nodiscard]] const Thread& threadOf(StepId step) const { return threads[steps[step].thread]; }
    [[nodiscard]] const Process& processOf(StepId step) const { return processes[threadOf(step).process]; }
    [[nodiscard]] std::span<const Argument> argumentsOf(StepId step) const;
    [[nodiscard]] std::optional<std::string_view> argumentOf(StepId step, std::string_view name) const;

    /// The hop whose inside the step is part of; the step itself if it is not in the Binder layer.
    [[nodiscard]] StepId hopOf(StepId step) const;

    [[nodiscard]] std::size_t actionOf(StepId step) const;
    [[nodiscard]] StepId lastStepOfAction(std::size_t action) const;
    [[nodiscard]] std::size_t phaseOf(StepId step) const;
    [[nodiscard]] StepId lastStepOfPhase(std::size_t phase) const;

    /// The frames on the step's thread, top first; the step itself is among them if it enters one.
    [[nodiscard]] std::vector<StepId> stackAt(StepId step) const;
};

} // namespace launchscope::trace
