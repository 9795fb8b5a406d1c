#include "core/sim/machine.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

namespace launchscope::sim {

using trace::none;
using trace::ProcessId;
using trace::StepId;
using trace::StepKind;
using trace::ThreadId;

Frame::~Frame() {
    machine_->leave(entry_, result_);
}

Machine::Machine(const Vocabulary& vocabulary, trace::Trace& trace)
    : vocabulary_(&vocabulary), trace_(&trace), recorder_(vocabulary, trace) {
    addProcess("user", 0);
}

void Machine::beginAction(Op op, std::string_view label, std::string_view phaseGroup, std::string_view phase) {
    recorder_.beginPhases(phaseGroup, phase);
    trace_->actions.push_back(mark((*vocabulary_)[op], StepKind::Action, recorder_.subject(label, {})));
}

ProcessId Machine::addProcess(std::string_view name, int pid) {
    const auto process = static_cast<ProcessId>(trace_->processes.size());
    trace_->processes.push_back({.name = std::string(name), .pid = pid});
    alive_.push_back(true);
    threadNamed(process, "main");
    return process;
}

ProcessId Machine::addProcess(Op op, std::string_view name, int pid) {
    const ProcessId process = addProcess(name, pid);
    addEarlierFrames(mainThread(process), (*vocabulary_)[op], {});
    return process;
}

void Machine::addEarlierFrames(ThreadId thread, const Operation& operation, const Subject& subject) {
    for (std::size_t i = 0; i < operation.frames.size(); ++i) {
        trace_->threads[thread].earlierFrames.push_back(recorder_.method(operation, i, subject));
    }
}

ProcessId Machine::fork(Op op, std::string_view name, int pid, Millis delay, Work work) {
    const ProcessId child = addProcess(name, pid);
    const Subject subject = recorder_.subject(name, {{"pid", std::to_string(pid)}});
    const StepId cause = current_ == trace::outsideThread ? none : sender();
    const Frame::Entry entry = enter((*vocabulary_)[op], StepKind::Fork, mainThread(child), cause, subject);
    trace_->processes[child].born = entry.first;
    settle(entry, subject);
    current_ = entry.fromThread;
    if (work) {
        resume(child, delay, std::move(work));
    }
    return child;
}

void Machine::kill(Op op, ProcessId process, std::string_view reason, const Work& consequences) {
    abandonJobOf(process);
    const Frame there = switchTo(process);
    const StepId death = mark((*vocabulary_)[op], StepKind::Death, recorder_.subject(reason, {}));
    trace_->processes[process].died = death == none ? 0 : death; // unrecorded, so before the first step
    alive_[process] = false;
    for (const ThreadId thread : trace_->processes[process].threads) {
        for (const JobId job : scheduler_.jobsOf(thread)) {
            cancel(job);
        }
    }
    consequences();
}

Frame Machine::call(Op op, std::string_view label, Values values) {
    return {*this, enter((*vocabulary_)[op], StepKind::Call, current_, none, recorder_.subject(label, values))};
}

void Machine::reside(Op op, Values values) {
    const Subject subject = recorder_.subject({}, values);
    settle(enter((*vocabulary_)[op], StepKind::Call, current_, none, subject), subject);
}

Frame Machine::send(Op op, ProcessId target, std::string_view label, Values values) {
    const Operation& operation = (*vocabulary_)[op];
    if (target == currentProcess() || operation.frames.empty()) {
        return call(op, label, values);
    }
    const Subject subject = recorder_.subject(label, values);
    const std::string_view usual = operation.mechanism == Mechanism::Socket ? "main" : "binder";
    const ThreadId thread = freeThread(target, operation.thread.empty() ? usual : operation.thread);
    if (operation.mechanism == Mechanism::Socket) {
        return {*this, enter(operation, StepKind::Socket, thread, sender(), subject)};
    }
    const StepKind kind = operation.mechanism == Mechanism::Oneway ? StepKind::Oneway : StepKind::Binder;
    const StepId inside = recorder_.recording() ? recordInside(operation, thread) : 0;
    Frame::Entry entry = enter(operation, kind, thread, sender(), subject);
    entry.inside = inside;
    return {*this, entry};
}

/// These frames stay off the stacks, so that a hop's cause is its sender whether they are shown or not.
StepId Machine::recordInside(const Operation& hop, ThreadId thread) {
    std::array tops{stacks_[current_].top, stacks_[thread].base};
    for (std::size_t i = 0; i < hop.inside.size(); ++i) {
        const InnerFrame& frame = hop.inside[i];
        StepId& top = tops.at(frame.arrived ? 1 : 0);
        const StepId step = recorder_.append({.indirect = frame.name.indirect,
                                              .key = frame.key,
                                              .thread = frame.arrived ? thread : current_,
                                              .method = recorder_.innerMethod(hop, i),
                                              .parent = top,
                                              .timeMs = now()},
                                             vocabulary_->operations()[frame.operation], {});
        top = frame.leaf ? top : step;
    }
    return static_cast<StepId>(hop.inside.size());
}

/// The sender of a oneway call is done once the driver has it.
void Machine::endInside(const Frame::Entry& entry) {
    const std::vector<InnerFrame>& frames = entry.operation->inside;
    const StepId begin = entry.first - entry.inside;
    const auto sent = static_cast<StepId>(std::ranges::count(frames, false, &InnerFrame::arrived));
    for (StepId i = 0; i < entry.inside; ++i) {
        const bool waits = frames[i].arrived || entry.operation->mechanism != Mechanism::Oneway;
        if (!frames[i].leaf) {
            trace_->steps[begin + i].last = waits ? recorder_.lastStep() : begin + sent - 1;
        }
    }
}

Frame Machine::interrupt(Op op, ProcessId target, std::string_view label, Values values) {
    const Operation& operation = (*vocabulary_)[op];
    const ThreadId thread = freeThread(target, operation.thread);
    return {*this, enter(operation, StepKind::Input, thread, sender(), recorder_.subject(label, values))};
}

Frame Machine::switchTo(ProcessId target) {
    const ThreadId thread = mainThread(target);
    const ThreadId from = std::exchange(current_, thread);
    return {*this, {.fromThread = from, .thread = thread, .formerTop = stacks_[thread].top}};
}

ThreadId Machine::mainThread(ProcessId process) const {
    return trace_->processes[process].threads.front();
}

ThreadId Machine::threadNamed(ProcessId process, std::string_view name) {
    std::vector<ThreadId>& threads = trace_->processes[process].threads;
    for (const ThreadId thread : threads) {
        if (trace_->threads[thread].name == name) {
            return thread;
        }
    }
    threads.push_back(static_cast<ThreadId>(trace_->threads.size()));
    trace_->threads.push_back({.name = std::string(name), .process = process});
    stacks_.emplace_back();
    return threads.back();
}

StepId Machine::sender() const {
    if (current_ == trace::outsideThread) {
        return trace_->actions.empty() ? none : trace_->actions.back();
    }
    const ProcessId process = currentProcess();
    return alive_[process] ? stacks_[current_].top : trace_->processes[process].died;
}

Frame::Entry Machine::enter(const Operation& operation, StepKind kind, ThreadId thread, StepId cause,
                            const Subject& subject) {
    if (!alive_[trace_->threads[thread].process]) {
        throw std::logic_error(operation.name + " would run in a dead process");
    }
    Stack& stack = stacks_[thread];
    Frame::Entry entry{.operation = &operation, .fromThread = current_, .thread = thread, .formerTop = stack.top};
    current_ = thread;
    if (!recorder_.recording() || operation.frames.empty()) {
        return entry;
    }
    const bool arrives = kind != StepKind::Call;
    if (arrives) {
        stack.top = stack.base;
    }
    entry.first = trace_->size();
    entry.count = static_cast<StepId>(operation.frames.size());
    // A hop is known by the frame at which it arrives, and a call by the frame that it leads to.
    const std::size_t key = arrives ? 0 : operation.frames.size() - 1;
    for (std::size_t i = 0; i < operation.frames.size(); ++i) {
        const FrameName& frame = operation.frames[i];
        const StepKind stepKind = i == 0 ? kind : StepKind::Call;
        stack.top = recorder_.append({.kind = stepKind,
                                      .indirect = frame.indirect && stepKind == StepKind::Call,
                                      .key = i == key,
                                      .callback = frame.method.name.starts_with('.'),
                                      .thread = thread,
                                      .method = recorder_.method(operation, i, subject),
                                      .parent = stack.top,
                                      .cause = i == 0 ? cause : none,
                                      .timeMs = now()},
                                     operation, subject);
    }
    return entry;
}

void Machine::leave(const Frame::Entry& entry, std::string_view result) {
    Stack& stack = stacks_[entry.thread];
    // A thread that has settled in a loop meanwhile stays there.
    const bool settled = stack.base != none && (entry.formerTop == none || stack.base > entry.formerTop);
    stack.top = settled ? stack.base : entry.formerTop;
    current_ = entry.fromThread;
    for (StepId i = 0; i < entry.count; ++i) {
        trace_->steps[entry.first + i].last = recorder_.lastStep();
    }
    if (entry.count == 0) {
        return;
    }
    endInside(entry);
    const StepKind kind = trace_->steps[entry.first].kind;
    if (kind == StepKind::Binder || kind == StepKind::Socket) {
        const StepId reply = recorder_.append({.kind = StepKind::Reply,
                                               .thread = current_,
                                               .parent = stacks_[current_].top,
                                               .cause = entry.first,
                                               .peer = entry.first,
                                               .timeMs = now()},
                                              *entry.operation, recorder_.subject(result, {}));
        trace_->steps[entry.first].peer = reply;
    }
}

/// Makes frames that have just been entered resident.
void Machine::settle(const Frame::Entry& entry, const Subject& subject) {
    if (!recorder_.recording()) {
        addEarlierFrames(entry.thread, *entry.operation, subject);
        return;
    }
    for (StepId i = 0; i < entry.count; ++i) {
        trace_->steps[entry.first + i].resident = true;
    }
    stacks_[entry.thread].base = stacks_[entry.thread].top;
    markIdle(entry.thread);
}

void Machine::markIdle(ThreadId thread) {
    for (StepId frame = stacks_[thread].base; frame != none; frame = trace_->steps[frame].parent) {
        trace_->steps[frame].last = recorder_.lastStep();
    }
}

} // namespace launchscope::sim
