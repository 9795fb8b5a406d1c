#pragma once

#include "core/sim/recorder.h"
#include "core/trace/history.h"

#include <compare>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <set>
#include <unordered_map>
#include <vector>

namespace launchscope::sim {

using Millis = std::uint32_t;
inline constexpr Millis forever = std::numeric_limits<Millis>::max();

/// Identifies a job for as long as it waits. The default stands for none.
struct JobId {
    std::uint64_t sequence = 0;

    auto operator<=>(const JobId&) const = default;
};

/// Something that a thread will do.
struct Job {
    trace::ThreadId thread = trace::outsideThread;
    /// The frames that it enters; null if the thread just goes on where it was.
    const Operation* operation = nullptr;
    Subject subject;
    trace::StepId cause = trace::none;
    trace::StepId post = trace::none;
    /// Its record among the pending messages.
    trace::EntityId message = trace::none;
    std::function<void()> work;
};

/// The virtual clock, and the jobs of all threads in the order in which they will run: by time, then first come.
class Scheduler {
public:
    [[nodiscard]] Millis now() const { return now_; }

    JobId add(Job job, Millis delay);
    [[nodiscard]] bool isWaiting(JobId id) const { return due_.contains(id.sequence); }
    /// Nothing if it has run or been removed.
    std::optional<Job> remove(JobId id);
    [[nodiscard]] std::vector<JobId> jobsOf(trace::ThreadId thread) const;
    /// The thread takes no job for that long.
    void occupy(trace::ThreadId thread, Millis duration) { busyUntil_[thread] = now_ + duration; }

    /// Likewise until it is unblocked.
    void block(trace::ThreadId thread) { blocked_.insert(thread); }
    void unblock(trace::ThreadId thread) { blocked_.erase(thread); }
    [[nodiscard]] bool isBlocked(trace::ThreadId thread) const { return blocked_.contains(thread); }
    /// Takes the next job that is due before `limit`, and moves the clock to it.
    std::optional<Job> next(Millis limit = forever);
    void advanceTo(Millis time) { now_ = time; }

private:
    Millis now_ = 0;
    std::uint64_t lastSequence_ = 0;
    std::map<std::pair<Millis, JobId>, Job> jobs_;
    std::unordered_map<std::uint64_t, Millis> due_;
    std::unordered_map<trace::ThreadId, Millis> busyUntil_;
    std::set<trace::ThreadId> blocked_;
};

} // namespace launchscope::sim
