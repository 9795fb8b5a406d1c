#pragma once

#include "core/sim/recorder.h"
#include "core/sim/scheduler.h"
#include "core/sim/strand.h"
#include "core/sim/vocabulary.h"
#include "core/trace/trace.h"

#include <functional>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace launchscope::sim {

class Machine;

/// Keeps an operation's frames on the stack until it goes out of scope. A synchronous hop then replies.
class [[nodiscard]] Frame {
public:
    Frame(const Frame&) = delete;
    Frame& operator=(const Frame&) = delete;
    Frame(Frame&&) = delete;
    Frame& operator=(Frame&&) = delete;
    ~Frame();

    void reply(std::string result) { result_ = std::move(result); }

private:
    friend class Machine;

    /// Where the machine was before, and what it entered.
    struct Entry {
        const Operation* operation = nullptr;
        trace::ThreadId fromThread = trace::outsideThread;
        trace::ThreadId thread = trace::outsideThread;
        trace::StepId formerTop = trace::none;
        trace::StepId first = trace::none;
        trace::StepId count = 0;
        /// How many steps before `first` are the inside of the hop.
        trace::StepId inside = 0;
    };

    Frame(Machine& machine, const Entry& entry) : machine_(&machine), entry_(entry) {}

    Machine* machine_;
    Entry entry_;
    std::string result_;
};

/// Processes, threads, frames and queues. One job runs at a time, until it ends or waits, and a synchronous call nests
/// inside its caller, so a model is plain C++ that holds a Frame for each operation. All that happens goes into the
/// trace.
class Machine {
public:
    using Work = std::function<void()>;

    Machine(const Vocabulary& vocabulary, trace::Trace& trace);

    void setRecording(bool on) { recorder_.setRecording(on); }
    /// Opens a step of the scenario, and with it a phase.
    void beginAction(Op op, std::string_view label, std::string_view phaseGroup, std::string_view phase);
    void usePhases(std::string_view group) { recorder_.usePhases(group); }
    void runUntilIdle();
    [[nodiscard]] Millis now() const { return scheduler_.now(); }

    /// A process whose birth is not part of the trace.
    trace::ProcessId addProcess(std::string_view name, int pid);
    /// Likewise, with its main thread residing in the operation's frames.
    trace::ProcessId addProcess(Op op, std::string_view name, int pid);
    /// The child stays in the operation's frames for good, and goes on with `work` after `delay`.
    trace::ProcessId fork(Op op, std::string_view name, int pid, Millis delay, Work work);
    /// Its waiting jobs go with it. What `consequences` posts is caused by the Death step.
    void kill(Op op, trace::ProcessId process, std::string_view reason, const Work& consequences);
    [[nodiscard]] bool isAlive(trace::ProcessId process) const { return alive_[process]; }
    [[nodiscard]] trace::ProcessId currentProcess() const { return trace_->threads[current_].process; }

    Frame call(Op op, std::string_view label = {}, Values values = {});
    /// Whether the release has any frame for it.
    [[nodiscard]] bool hasFrames(Op op) const { return !(*vocabulary_)[op].frames.empty(); }
    /// A call in which nothing further is modelled.
    void leaf(Op op, std::string_view label = {}, Values values = {}) { const Frame frame = call(op, label, values); }
    /// Frames that never return, such as main and Looper.loop.
    void reside(Op op, Values values = {});
    /// Binder, oneway Binder or a socket, as the vocabulary says. Binder within one process is a plain call, and a
    /// hop without frames leaves no step.
    Frame send(Op op, trace::ProcessId target, std::string_view label = {}, Values values = {});
    /// An event that the process handles at once.
    Frame interrupt(Op op, trace::ProcessId target, std::string_view label = {}, Values values = {});
    /// Goes over to the process's main thread, with no step, while the current thread waits for it.
    Frame switchTo(trace::ProcessId target);

    /// Queues a message or an event. Where the release makes a plain call instead, `work` runs at once.
    JobId post(Op op, trace::ProcessId target, Work work, Millis delay = 0, Values values = {});
    /// The message runs at once, while the current thread waits for it, as with Handler.runWithScissors.
    void postAndWait(Op op, trace::ProcessId target, Work work);
    /// The process's main thread goes on with `work`, in the frame in which it resides.
    void resume(trace::ProcessId target, Millis delay, Work work);
    /// `work` runs on no thread of the device, so that nothing can hold it up.
    JobId later(Millis delay, Work work);
    void cancel(JobId id);
    [[nodiscard]] bool isWaiting(JobId id) const { return scheduler_.isWaiting(id); }
    /// The process's main thread takes no message for that long.
    void occupy(trace::ProcessId process, Millis duration) { scheduler_.occupy(mainThread(process), duration); }

    /// The call that `hop` holds takes that long. Both its threads are blocked meanwhile, and the others run.
    void linger(const Frame& hop, Millis duration);

    /// From now on, a job of its main thread may call the next three. Each such job costs a Strand.
    void allowWaits(trace::ProcessId process) { mayWait_.insert(process); }
    /// Blocks that main thread, and the thread that serves its call if it is in one. False if the time ran out.
    /// If the process dies meanwhile, the job is unwound.
    bool wait(Millis limit = forever);
    [[nodiscard]] Millis timeInJob() const;
    /// Unwinds the job. The thread then runs `work` in the handler's frames, and takes no job ever again.
    [[noreturn]] void throwUncaught(Op handler, Work work, Values values = {});
    /// Ends the wait of its main thread, if there is one.
    void wake(trace::ProcessId process);

    /// Records a decision, and returns it.
    bool decide(Op op, bool yes, Values values = {});
    void choose(Op op, std::string_view outcome, Values values = {});
    /// Nothing, on a release that has no such line.
    void log(Op op, Values values = {});
    void raise(Op op, std::string_view exception, Values values = {});
    /// A step that only says how things stand.
    void remark(Op op, std::string_view label, Values values = {});

    trace::EntityId create(trace::EntityKind kind);
    void set(trace::EntityId entity, trace::Field field, std::string_view value);
    void remove(trace::EntityId entity);

private:
    friend class Frame;

    struct Stack {
        trace::StepId top = trace::none;
        /// The topmost frame that never returns. Messages run on it.
        trace::StepId base = trace::none;
    };

    struct Waiter {
        std::unique_ptr<Strand> strand;
        Millis began = 0;
        /// The one on which it last stopped.
        trace::ThreadId thread = trace::outsideThread;
        JobId alarm;
        bool isWoken = false;
    };

    [[nodiscard]] trace::ThreadId mainThread(trace::ProcessId process) const;
    trace::ThreadId threadNamed(trace::ProcessId process, std::string_view name);
    /// The Binder pool grows when its threads are blocked.
    trace::ThreadId freeThread(trace::ProcessId process, std::string_view name);
    [[nodiscard]] trace::StepId sender() const;
    Frame::Entry enter(const Operation& operation, trace::StepKind kind, trace::ThreadId thread, trace::StepId cause,
                       const Subject& subject);
    trace::StepId recordInside(const Operation& hop, trace::ThreadId thread);
    void endInside(const Frame::Entry& entry);
    void leave(const Frame::Entry& entry, std::string_view result);
    void settle(const Frame::Entry& entry, const Subject& subject);
    void addEarlierFrames(trace::ThreadId thread, const Operation& operation, const Subject& subject);
    void markIdle(trace::ThreadId thread);
    trace::StepId mark(const Operation& operation, trace::StepKind kind, const Subject& subject, bool key = true);
    trace::StepId stepForChange();
    void run(const Job& job);
    void dispatch(Job job);
    void proceed(trace::ProcessId process);
    void goOn(trace::ProcessId process);
    void release(trace::ProcessId process);
    void abandonJobOf(trace::ProcessId process);

    const Vocabulary* vocabulary_;
    trace::Trace* trace_;
    Recorder recorder_;
    Scheduler scheduler_;
    std::vector<Stack> stacks_;
    std::vector<bool> alive_;
    /// The fields of each live record, so that finding one unchanged needs no search through its history.
    std::unordered_map<trace::EntityId, std::vector<std::pair<trace::Field, trace::TextId>>> fields_;
    trace::ThreadId current_ = trace::outsideThread;
    std::set<trace::ProcessId> mayWait_;
    /// The process whose Strand has the turn.
    trace::ProcessId running_ = trace::none;
    /// Last, because a job that is unwound still uses all the others.
    std::map<trace::ProcessId, Waiter> underWay_;
};

} // namespace launchscope::sim
