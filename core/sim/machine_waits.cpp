#include "core/sim/machine.h"

#include <stdexcept>
#include <utility>

// The part of Machine that lets a main thread stop in the middle of a job.
namespace launchscope::sim {

namespace {

/// What an uncaught exception of the model's carries to the top of its thread.
struct Uncaught {
    Job handler;
};

} // namespace

void Machine::dispatch(Job job) {
    const trace::ProcessId process = trace_->threads[job.thread].process;
    if (job.operation == nullptr || !mayWait_.contains(process) || job.thread != mainThread(process)) {
        run(job);
        return;
    }
    const auto work = [this, message = std::move(job)] {
        std::optional<Job> handler;
        try {
            run(message);
        } catch (const Uncaught& thrown) {
            handler = thrown.handler;
        }
        if (handler) {
            run(*handler);
            scheduler_.block(message.thread);
        }
    };
    underWay_[process] = {.strand = std::make_unique<Strand>(work), .began = now()};
    proceed(process);
}

void Machine::proceed(trace::ProcessId process) {
    const trace::ThreadId from = current_;
    running_ = process;
    if (underWay_.at(process).strand->proceed()) {
        underWay_.erase(process);
    }
    running_ = trace::none;
    current_ = from;
}

bool Machine::wait(Millis limit) {
    const trace::ProcessId process = running_;
    if (process == trace::none) {
        throw std::logic_error("a job waits in a process that was not allowed to");
    }
    Waiter& waiter = underWay_.at(process);
    waiter.thread = current_;
    waiter.isWoken = false;
    scheduler_.block(mainThread(process));
    scheduler_.block(current_);
    if (limit != forever) {
        waiter.alarm = later(limit, [this, process] { goOn(process); });
    }
    const trace::ThreadId here = current_;
    waiter.strand->yield();
    current_ = here;
    return waiter.isWoken;
}

void Machine::wake(trace::ProcessId process) {
    if (const auto found = underWay_.find(process); found != underWay_.end() && process != running_) {
        cancel(found->second.alarm);
        found->second.isWoken = true;
        found->second.alarm = later(0, [this, process] { goOn(process); });
    }
}

void Machine::goOn(trace::ProcessId process) {
    release(process);
    proceed(process);
}

void Machine::release(trace::ProcessId process) {
    const Waiter& waiter = underWay_.at(process);
    cancel(waiter.alarm);
    scheduler_.unblock(mainThread(process));
    scheduler_.unblock(waiter.thread);
}

void Machine::abandonJobOf(trace::ProcessId process) {
    if (underWay_.contains(process)) {
        const trace::ThreadId from = current_;
        release(process);
        underWay_.erase(process);
        current_ = from;
    }
}

Millis Machine::timeInJob() const {
    return now() - underWay_.at(running_).began;
}

void Machine::throwUncaught(Op handler, Work work, Values values) {
    throw Uncaught{{.thread = current_,
                    .operation = &(*vocabulary_)[handler],
                    .subject = recorder_.subject({}, values),
                    .cause = sender(),
                    .work = std::move(work)}};
}

trace::ThreadId Machine::freeThread(trace::ProcessId process, std::string_view name) {
    trace::ThreadId thread = threadNamed(process, name);
    for (int number = 2; name == "binder" && scheduler_.isBlocked(thread); ++number) {
        thread = threadNamed(process, "binder " + std::to_string(number));
    }
    return thread;
}

} // namespace launchscope::sim
