#include "core/sim/machine.h"

// The part of Machine that queues jobs and runs them.
namespace launchscope::sim {

namespace {

/// A shorter delay only puts racing threads in their usual order, and is not shown.
constexpr Millis shortestTimeout = 50;

} // namespace

JobId Machine::post(Op op, trace::ProcessId target, Work work, Millis delay, Values values) {
    const Operation& operation = (*vocabulary_)[op];
    if (operation.mechanism == Mechanism::Call) {
        const Frame frame = call(op, {}, values);
        work();
        return {};
    }
    if (!alive_[target]) {
        return {};
    }
    Job job{.thread = freeThread(target, operation.thread),
            .operation = &operation,
            .subject = recorder_.subject(operation.what, values),
            .cause = sender(),
            .work = std::move(work)};
    if (operation.mechanism == Mechanism::Post && recorder_.recording()) {
        job.post = mark(operation, trace::StepKind::Post, job.subject, false);
        job.message = create(trace::EntityKind::Message);
        set(job.message, trace::Field::Name, operation.what);
        set(job.message, trace::Field::Process, trace_->processes[target].name);
        set(job.message, trace::Field::Thread, operation.thread);
        if (delay >= shortestTimeout) {
            set(job.message, trace::Field::Delay, std::to_string(delay));
        }
    }
    return scheduler_.add(std::move(job), delay);
}

void Machine::postAndWait(Op op, trace::ProcessId target, Work work) {
    if (const std::optional<Job> job = scheduler_.remove(post(op, target, std::move(work)))) {
        run(*job);
    }
}

void Machine::resume(trace::ProcessId target, Millis delay, Work work) {
    scheduler_.add({.thread = mainThread(target), .work = std::move(work)}, delay);
}

JobId Machine::later(Millis delay, Work work) {
    return scheduler_.add({.work = std::move(work)}, delay);
}

void Machine::cancel(JobId id) {
    if (const std::optional<Job> job = scheduler_.remove(id); job && job->message != trace::none) {
        remove(job->message);
    }
}

void Machine::runUntilIdle() {
    while (std::optional<Job> job = scheduler_.next()) {
        dispatch(std::move(*job));
    }
}

void Machine::linger(const Frame& hop, Millis duration) {
    const Millis end = now() + duration;
    scheduler_.occupy(hop.entry_.fromThread, duration);
    scheduler_.occupy(hop.entry_.thread, duration);
    while (std::optional<Job> job = scheduler_.next(end)) {
        dispatch(std::move(*job));
    }
    scheduler_.advanceTo(end);
}

void Machine::run(const Job& job) {
    if (job.operation == nullptr) {
        const Frame there = switchTo(trace_->threads[job.thread].process);
        job.work();
        if (alive_[currentProcess()]) {
            markIdle(job.thread);
        }
        return;
    }
    const auto kind = job.operation->mechanism == Mechanism::Post ? trace::StepKind::Message : trace::StepKind::Input;
    const Frame::Entry entry = enter(*job.operation, kind, job.thread, job.cause, job.subject);
    const Frame frame(*this, entry);
    if (job.post != trace::none) {
        trace_->steps[job.post].peer = entry.first;
        trace_->steps[entry.first].peer = job.post;
        fields_.erase(job.message);
        trace_->history.remove(job.message, entry.first);
    }
    job.work();
}

} // namespace launchscope::sim
